import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { compileSchema } from './compile.ts'

function project(files) {
  const root = mkdtempSync(join(tmpdir(), 'schema-'))
  onTestFinished(() => rmSync(root, { recursive: true }))
  for (const [name, content] of Object.entries<any>(files)) {
    mkdirSync(dirname(join(root, 'prisma', name)), { recursive: true })
    writeFileSync(join(root, 'prisma', name), content)
  }
  return root
}

const SCHEMA = `generator client {
  provider = "prisma-client-js"
}
datasource db {
  provider = "postgresql"
  url      = env("DATABASE_URL")
}
model Shop {
  id   Int    @id
  kind String @default("café")
}`

test.each([
  ['as it is', SCHEMA],
  ['with a BOM and CRLF', `\uFEFF${SCHEMA.replaceAll('\n', '\r\n')}`],
  ['in UTF-16', Buffer.from(`\uFEFF${SCHEMA}`, 'utf16le')],
  [
    'below an old datasource in a comment',
    `/*\ndatasource db {\n  provider = "mysql"\n}\n*/\n${SCHEMA}`,
  ],
  ['with a brace in a comment', SCHEMA.replace('  url', '/*\n}\n*/\n  url')],
  ['with no datasource', SCHEMA.slice(SCHEMA.indexOf('model'))],
])('an older project’s schema is read %s', (_, content) => {
  const root = project({ 'schema.prisma': content, 'generated/schema.prisma': SCHEMA })
  expect(compileSchema(root).models).toMatchObject([
    { name: 'Shop', fields: [{ name: 'id' }, { default: { value: 'café' } }] },
  ])
})

test('no schema, or an empty one, has no models', () => {
  expect(compileSchema(project({})).models).toEqual([])
  expect(compileSchema(project({ 'schema.prisma': '' })).models).toEqual([])
})

test('a change is seen, and the types of a removed model go', () => {
  const root = project({ 'schema.prisma': SCHEMA })
  compileSchema(root)
  writeFileSync(join(root, 'prisma/schema.prisma'), SCHEMA.replace('Shop', 'Store'))
  expect(compileSchema(root).models[0].name).toBe('Store')
  const typed = (name) => existsSync(join(root, `.autumn/prisma/models/${name}.ts`))
  expect([typed('Shop'), typed('Store')]).toEqual([false, true])
})

test.each([
  [SCHEMA.replace('postgresql', 'mysql'), /"mysql", but Autumn works with PostgreSQL only/],
  [SCHEMA.replace('String', 'Strung'), /Strung[^]*prisma\/schema\.prisma:10/],
  [Buffer.from(SCHEMA, 'latin1'), /prisma\/schema\.prisma:10 is not UTF-8/],
])('a mistake is named: %#', (content, message) => {
  expect(() => compileSchema(project({ 'schema.prisma': content }))).toThrow(message)
})
