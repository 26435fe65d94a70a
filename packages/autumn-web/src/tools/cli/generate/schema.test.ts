// Every generator reads a schema, and the app's modules, the same however they are laid out.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { makeApp } from '../../../../../../e2e/support/apps.ts'
import { compileSchema } from '../../../features/db/schema/compile.ts'
import admin from './admin/index.ts'
import auth from './auth.ts'
import model from './model.ts'
import { Plan } from './plan.ts'
import scaffold from './scaffold/index.ts'
import { SCHEMA_FILE } from './schema.ts'

const TIER = 'enum Tier {\n  FREE\n  PAID\n}\n'
const USER = `model User {
  id    Int    @id @default(autoincrement())
  posts Post[]
}
`
const POST = `model Post {
  id       Int     @id @default(autoincrement())
  title    String  @db.VarChar(20)
  note     String? @default("café")
  tier     Tier
  author   User    @relation(fields: [authorId], references: [id])
  authorId Int
}
`
const SCHEMA = TIER + USER + POST
const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')

/** Runs a generator without its migration, which needs a database. */
async function generate(root, generator, command = '') {
  const plan = new Plan(root, { force: true })
  plan.step = () => {}
  const [name, ...tokens] = command.split(' ')
  const flags = { hidden: [], readonly: [], password: [], select: [], exclude: [] }
  await generator.plan(plan, { name, tokens, flags })
  return plan.apply()
}
const read = (root, path) => readFileSync(join(root, path), 'utf8')

async function generateAll(files) {
  const root = makeApp(undefined, files)
  await generate(root, auth)
  await generate(root, model, 'Comment post:references')
  await generate(root, admin, 'Post')
  await generate(root, scaffold, 'Post')
  const { models } = compileSchema(root)
  return [
    ...['app/actions/posts.ts', 'app/routes/posts/_form.tsx', 'tests/post-admin.test.ts'].map(
      (path) => read(root, path),
    ),
    Object.fromEntries(models.map(({ name, fields }) => [name, fields.map((each) => each.name)])),
  ]
}

test.each([
  ['in one file of another name', { 'prisma/post.prisma': SCHEMA }],
  [
    'over files and folders',
    { [SCHEMA_FILE]: USER, 'prisma/a/b/post.prisma': POST, 'prisma/x.prisma/tier.prisma': TIER },
  ],
  ['with a BOM and CRLF', { [SCHEMA_FILE]: `\uFEFF${SCHEMA.replaceAll('\n', '\r\n')}` }],
  ['with mixed line ends', { [SCHEMA_FILE]: TIER + USER.replaceAll('\n', '\r\n') + POST }],
  ['in UTF-16', { 'prisma/post.prisma': utf16(SCHEMA) }],
  [
    'with comments that look like code',
    { [SCHEMA_FILE]: `/*\nmodel Post {\n}\n*/\n${SCHEMA.replaceAll('\n', ' // } @id @unique\n')}` },
  ],
  [
    'with strings that look like code',
    { [SCHEMA_FILE]: SCHEMA.replace('café', '@id @unique @db.Text fields: [title] model A {}') },
  ],
  [
    'with unusual spaces',
    { [SCHEMA_FILE]: SCHEMA.replace('String? ', 'String ?').replace('(20', ' ( 20') },
  ],
])('a schema %s gives the same code', async (_, files) => {
  expect(await generateAll(files)).toEqual(await generateAll({ [SCHEMA_FILE]: SCHEMA }))
})

test.each([utf16, (text) => utf16(text).swap16()])('UTF-16 stays UTF-16 (%#)', async (encode) => {
  const root = makeApp(undefined, { [SCHEMA_FILE]: encode(SCHEMA) })
  await generate(root, model, 'User age:Int?')
  expect(readFileSync(join(root, SCHEMA_FILE))).toEqual(
    encode(SCHEMA.replace('Post[]\n', 'Post[]\n  age   Int?\n')),
  )
})

test('a native type has the name of the datasource as its prefix', async () => {
  const root = makeApp(undefined, {
    'prisma/a.prisma': 'datasource pg {\nprovider = "postgresql"\n}',
  })
  await generate(root, scaffold, 'Post body:Text')
  expect(compileSchema(root).models[0].fields[1].nativeType.name).toBe('Text')
  expect(read(root, 'app/routes/posts/_form.tsx')).toContain('<TextArea')
})

test('a model that is not closed is named, and not taken for missing', async () => {
  const root = makeApp(undefined, { 'prisma/post.prisma': TIER + POST.replace('}', '') })
  await expect(generate(root, admin, 'Post')).rejects.toThrow('prisma/post.prisma:5 has a bracket')
})

test.each([
  ["import { auth as plugin } from 'autumn-web/auth'", true],
  ["import { signIn /* {} */ } from 'autumn-web/auth'", true],
  ["import * as all from 'autumn-web/auth'", true],
  ["export { auth } from 'autumn-web/auth'", true],
  ["// import { auth } from 'autumn-web/auth'", false],
  ["const sample = `import { auth } from 'autumn-web/auth'`", false],
  ["import { hashPassword as auth } from 'autumn-web/auth'", false],
])('with %s, whether a scaffold needs a sign-in', async (code, guarded) => {
  const root = makeApp(undefined, { [SCHEMA_FILE]: SCHEMA, 'app/chart.js/users.ts': code })
  await generate(root, scaffold, 'Post')
  expect(read(root, 'app/actions/posts.ts').includes('requireUser()')).toBe(guarded)
})

test("comments and strings in app.ts are not taken for the admin's set-up", async () => {
  const decoys = `/*
import { old } from 'old'
admin({ path: '/old' }).requireRole('old')
*/
export const hint = '.register(PostAdmin)'
`
  const start = "import { createApp } from 'autumn-web'\n"
  const root = makeApp(undefined, {
    [SCHEMA_FILE]: SCHEMA,
    'app/app.ts': `${start}${decoys}export default createApp()\n`,
  })
  await generate(root, admin, 'Post')
  expect(read(root, 'app/app.ts')).toContain(`  .register(PostAdmin)\n${decoys}`)
  expect(read(root, 'tests/post-admin.test.ts')).toMatch(/'\/admin\/posts'[^]*role: 'admin'/)

  const options = "{ actor: () => ({ id: 1, name: 'Ada' }), path: '/office' }"
  const app = read(root, 'app/app.ts').replace('admin()', `admin(${options})`)
  writeFileSync(join(root, 'app/app.ts'), app)
  await generate(root, admin, 'Post')
  expect(read(root, 'tests/post-admin.test.ts')).toContain("'/office/posts'")
})
