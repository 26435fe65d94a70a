import { get_dmmf } from '@prisma/prisma-schema-wasm'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseSchema } from './parse.ts'
import { declaresModels } from './read.ts'

const DATASOURCE = 'datasource db {\n  provider = "postgresql"\n}\n'
const DECOYS = [
  'model X {',
  '}',
  '@id @unique',
  '@default(now())',
  '//',
  '/*',
  '"',
  '\\',
  "it's",
  '🍂',
]

const decoy = fc.array(fc.constantFrom(...DECOYS), { maxLength: 3 }).map((parts) => parts.join(' '))
const gap = fc.constantFrom(' ', '\t', '   ', '\u00A0')
const comment = fc.oneof(
  fc.constant(''),
  decoy.map((text) => `// ${text}`),
  decoy.map((text) => `/// ${text}`),
  decoy.map((text) => `/* ${text}\n${text} */`),
)
const declaration = fc.oneof(
  fc.constantFrom(
    'Int',
    'Int ? @unique',
    'Int[] @default([1, -2])',
    'String@unique@db.VarChar (12)',
    'DateTime @default( now() ) @db.Date',
    'Level []',
    'Level @default(model)',
  ),
  decoy.map((text) => `String? @default(${JSON.stringify(text)})`),
)
const fields = fc.uniqueArray(
  fc.tuple(fc.constantFrom('a', 'model', 'enum', 'url', 'größe', 'b_2'), gap, declaration, comment),
  { selector: ([name]) => name },
)
const schemas = fc
  .tuple(fields, comment, comment, fc.constantFrom('\n', '\r\n', '\r'))
  .map(([rows, above, inside, lineEnd]) =>
    `${DATASOURCE}${above}
enum Level {
  model @map("}")
  HIGH
}
model Post {
  id Int @id
  ${inside}
${rows.map(([name, space, type, note]) => `${space}${name}${space}${type} ${note}\n`).join('')}
  parent   Post?  @relation("fields: [id]", references: [id], fields: [parentId])
  parentId Int?
  children Post[] @relation("fields: [id]")
  @@index([parentId(sort: Desc)])
}
`.replaceAll('\n', lineEnd),
  )

test('it reads a valid schema as Prisma does', () => {
  fc.assert(
    fc.property(schemas, (source) => {
      const { datamodel } = JSON.parse(get_dmmf(JSON.stringify({ prismaSchema: [['a', source]] })))
      const { blocks, errorAt } = parseSchema(source)
      expect(errorAt).toBeUndefined()
      expect(blocks.map(({ name }) => name)).toEqual(['db', 'Level', 'Post'])
      expect(blocks[1].fields).toMatchObject(
        datamodel.enums[0].values.map(({ name }) => ({ name })),
      )
      const ours = blocks[2].fields.map(({ name, type, optional, list, attributes }) => {
        const args = (wanted) => attributes.find((each) => each.name === wanted)?.args
        const native = attributes.find((each) => each.name.startsWith('db.'))
        const keys = args('relation')?.find((each) => each.name === 'fields')?.value.items
        return [
          [name, type, !optional, list, Boolean(args('id')), Boolean(args('unique'))],
          native && [native.name.slice(3), native.args.map(({ value }) => value.text)],
          type === 'String' && args('default')?.[0].value.text,
          keys?.map(({ text }) => text) ?? [],
        ]
      })
      const prismas = datamodel.models[0].fields.map((field) => [
        [field.name, field.type, field.isRequired, field.isList, field.isId, field.isUnique],
        field.nativeType ?? undefined,
        field.type === 'String' && field.default,
        field.relationFromFields ?? [],
      ])
      expect(ours).toEqual(prismas)
    }),
    { numRuns: 300 },
  )
})

test('it throws for no text', () => {
  const piece = fc.constantFrom(...'{}()[]@:,=?"\n ', 'model A {', 'a', '//', '/*')
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 30, size: 'max' }), (pieces) => {
      expect(parseSchema(pieces.join('')).blocks).toBeInstanceOf(Array)
    }),
    { numRuns: 2000 },
  )
})

test.each([
  [`${DATASOURCE}/*\nmodel Post {\n}\n*/`, false],
  ['enum Kind {\n  model\n  view\n}', false],
  ['/* Ours. */ model Post {\n}', true],
  ['view Post {\n}', true],
  ['model Post', true],
])('whether %j needs Prisma', (source, needed) =>
  expect(declaresModels([['a', source]])).toBe(needed),
)
