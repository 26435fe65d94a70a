import { namesOf, uncapitalize } from '../names.ts'
import type { Block } from '../schema.ts'
import { braced, imports, indent, lines, paragraphs } from './code.ts'
import {
  type Column,
  isWriteOnly,
  type Kind,
  referencesOf,
  type Resource,
  variable,
} from './resource.ts'

const UUID = "'0f8fad5b-d9cb-469f-a165-70867728950e'"

/** What a test types, and what it then expects in the database if that is a plain value. */
const SAMPLES: Record<Exclude<Kind, 'enum' | 'references'>, [typed: string, stored?: string]> = {
  string: ["'Example'", "'Example'"],
  text: ["'Some text.'", "'Some text.'"],
  int: ['42', '42'],
  bigint: ['9007199254740993n', '9007199254740993n'],
  float: ['1.5', '1.5'],
  decimal: ["'19.99'"],
  boolean: ['true', 'true'],
  uuid: [UUID, UUID],
  datetime: ["'2030-01-31T09:30'", "new Date('2030-01-31T09:30Z')"],
  date: ["'2030-01-31'", "new Date('2030-01-31')"],
  json: [`'{"size": 3}'`, '{ size: 3 }'],
  bytes: ["new File(['abc'], 'abc.txt')"],
  password: ["'a long password'"],
}

function sampleOf({
  kind,
  optional,
  values,
  reference,
  maxLength = 10,
}: Column): [string, string?] {
  const same = (code: string): [string, string] => [code, code]
  if (reference) return same(`${variable(reference.relation, 'Row')}.${reference.key}`)
  if (values) return same(`'${values[0]}'`)
  if (kind === 'string' && maxLength < 10) return same("'A'")
  return kind === 'boolean' && optional ? ["'Yes'", 'true'] : SAMPLES[kind as keyof typeof SAMPLES]
}

/** The required foreign keys of a model, each with the statements that make a row to point to. */
function parentsOf(
  model: Block,
  blocks: Block[],
  above: Block[] = [],
): { setUp: string[]; keys: string[] } {
  const setUp: string[] = []
  const keys: string[] = []
  for (const [name, { relation, model: target, key }] of referencesOf(model, blocks)) {
    const optional = model.fields.find((field) => field.name === name)!.type.endsWith('?')
    if (optional || above.some((other) => other.name === target.name)) continue
    const row =
      above.length === 0
        ? variable(relation, 'Row')
        : `${uncapitalize(model.name)}${namesOf(relation).pascal}`
    const further = parentsOf(target, blocks, [...above, model])
    setUp.push(...further.setUp, `const ${row} = await ${factory(target, further.keys)}`)
    keys.push(`${name}: ${row}.${key}`)
  }
  return { setUp: [...new Set(setUp)], keys }
}

const factory = (model: Block, keys: string[]): string =>
  `app.factory.${uncapitalize(model.name)}.create(${keys.length > 0 ? `{ ${keys.join(', ')} }` : ''})`

const byLabel = ({ label }: Column, value: string): string =>
  `${label.includes(' ') ? `'${label}'` : label}: ${value}`

const test = (name: string, ...body: (string | false)[]): string =>
  lines(`test('${name}', async () => {`, indent(paragraphs(...body)), '})')

export function testFile(resource: Resource, blocks: Block[]): string {
  const { names, model, delegate, path, columns, guarded } = resource
  const { setUp, keys } = parentsOf(model, blocks)
  const a = `${/^([aeio]|u(?!s|ni))/.test(names.human) ? 'an' : 'a'} ${names.human}`
  const visitor = 'app.client({ followRedirects: true })'
  const client = `const client = ${guarded ? `await ${visitor}.signIn({ role: 'user' })` : visitor}`
  // The factory leaves text empty, which the form would refuse.
  const texts = columns
    .filter(
      ({ kind, optional, unique }) =>
        (kind === 'string' || kind === 'text') && !optional && !unique,
    )
    .map(({ name, maxLength = 3 }) => `${name}: '${'Old'.slice(0, maxLength)}'`)
  const make = `add${names.pascal}()`
  const creation =
    [...texts, ...keys].length > 0
      ? braced(`return app.factory.${delegate}.create(`, [...texts, ...keys], ')', 2)
      : `return ${factory(model, [])}`
  const existing = `const { id } = await ${make}`

  const filled = columns.filter(({ reference, optional }) => !reference || !optional)
  const typed = (some: Column[]): string[] =>
    some.map((column) => byLabel(column, sampleOf(column)[0]))
  function stored(some: Column[]): string | false {
    const entries = some.flatMap((column) =>
      sampleOf(column)[1] ? `${column.name}: ${sampleOf(column)[1]}` : [],
    )
    return (
      entries.length > 0 &&
      braced(`expect(await app.db.${delegate}.findFirst()).toMatchObject(`, entries, ')', 2)
    )
  }
  const stable = filled.filter((column) => !column.reference && !isWriteOnly(column))
  const edited = stable.slice(0, 1)
  const needed = columns.find(({ kind, optional }) => !optional && kind !== 'boolean')

  return `${paragraphs(
    lines(imports('autumn-web/test', 'TestApp'), imports('vitest', 'expect', 'test')),
    'const app = await TestApp.create()',
    lines(
      `${setUp.length > 0 ? 'async ' : ''}function ${make} {`,
      indent(lines(...setUp, creation)),
      '}',
    ),
    test(
      `creates ${a}`,
      lines(client, ...setUp),
      lines(
        braced(`const created = await client.submit('${path}/new', `, typed(filled), ')', 2),
        `created.assertOk().assertBodyContains('${names.title} created.').assertAccessible()`,
        stored(filled),
      ),
    ),
    needed &&
      test(
        'refuses an empty form',
        client,
        lines(
          `const refused = await client.submit('${path}/new', { ${byLabel(needed, needed.kind === 'bytes' ? '[]' : "''")} })`,
          'refused.assertStatus(422).assertAccessible()',
          `expect(await app.db.${delegate}.count()).toBe(0)`,
        ),
      ),
    test(
      `updates ${a}`,
      lines(client, existing),
      lines(
        braced(
          `const saved = await client.submit(\`${path}/\${id}/edit\`, `,
          typed(edited),
          ')',
          2,
        ).replace(', {})', ", {}, { button: 'Save' })"),
        `saved.assertOk().assertBodyContains('${names.title} updated.')`,
        stored(edited),
      ),
    ),
    test(
      `deletes ${a}`,
      lines(client, existing),
      lines(
        `const list = await client.submit(\`${path}/\${id}/delete\`, {}, { button: 'Delete' })`,
        `list.assertOk().assertBodyContains('No ${names.plural.human} yet.')`,
        `const gone = await client.get(\`${path}/\${id}\`)`,
        'gone.assertStatus(404)',
      ),
    ),
    test(
      `lists ${names.plural.human} a page at a time`,
      `for (let count = 0; count < 26; count++) await ${make}`,
      lines(
        `const list = await app.client().get('${path}?page=2')`,
        "list.assertOk().assertBodyContains('Page 2 of 2').assertAccessible()",
      ),
    ),
    guarded &&
      test(
        'asks a visitor to sign in before any change',
        existing,
        lines(
          `for (const path of ['${path}/new', \`${path}/\${id}/edit\`, \`${path}/\${id}/delete\`]) {`,
          "  const response = await app.client().get(path).header('accept', 'text/html')",
          '  response.assertRedirect(/\\/login/)',
          '}',
        ),
      ),
  )}\n`
}
