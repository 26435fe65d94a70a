import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { makeApp } from '../../../../../../e2e/support/apps.ts'
import { editApp, ModuleEditor } from './module-editor.ts'
import { defineGenerator, runGenerator } from './generator.ts'
import { Plan } from './plan.ts'
import { addBlock, addField, SCHEMA_FILE } from './schema.ts'

function contents(root) {
  const entries = readdirSync(root, { withFileTypes: true }).filter(
    ({ name }) => name !== 'node_modules',
  )
  return entries.map((entry) => {
    const path = join(root, entry.name)
    return [entry.name, entry.isDirectory() ? contents(path) : readFileSync(path, 'latin1')]
  })
}
const read = (root, path) => readFileSync(join(root, path), 'utf8')

const sample = defineGenerator({
  name: 'sample',
  description: '',
  example: 'autumn generate sample',
  flags: { fail: { type: 'boolean', description: '' } },
  plan(plan, { flags }) {
    plan.create('app/deep/new.ts', 'new\n')
    plan.create('own.ts', 'generated\n')
    editApp(plan, (app) => app.addToChain('createApp', 'use(timing)'))
    if (flags.fail) plan.step({ path: 'x', run: () => Promise.reject(new Error('It broke.')) })
  },
})

describe('a plan', () => {
  const files = { 'own.ts': 'mine\n', 'app/app.ts': 'export default createApp()\n' }

  test.each([
    [[], /own\.ts\nPass --force/],
    [['--force', '--fail'], /It broke.\nNothing was written/],
    [
      ['--force', '--dryrun'],
      /Unknown option '--dryrun'. The options are --fail, --dry-run, --force/,
    ],
    [['--force', 'extra'], /Unexpected argument "extra"/],
  ])('with %j writes nothing', async (args, message) => {
    const root = makeApp(undefined, files)
    const before = contents(root)
    await expect(runGenerator(sample, args, root)).rejects.toThrow(message)
    expect(contents(root)).toEqual(before)
  })

  test('is listed by a dry run, made by --force, and the same the second time', async () => {
    const root = makeApp(undefined, files)
    const before = contents(root)
    const outcomes = async (...args) =>
      (await runGenerator(sample, args, root)).slice(0, 3).map((line) => line.trim().split(' ')[0])
    expect(await outcomes('--dry-run')).toEqual(['create', 'conflict', 'update'])
    expect(contents(root)).toEqual(before)
    expect(await outcomes('--force')).toEqual(['create', 'overwrite', 'update'])
    expect(await outcomes()).toEqual(['keep', 'keep', 'keep'])
    expect(read(root, 'app/app.ts')).toBe('export default createApp().use(timing)\n')
  })

  test('keeps a byte order mark and line ends, and refuses what it cannot keep', async () => {
    const root = makeApp(undefined, { [SCHEMA_FILE]: '\uFEFFmodel A {\r\n  id Int\r\n}\r\n' })
    const plan = new Plan(root)
    addField(plan, 'A', ['at', 'Int'])
    await plan.apply()
    expect(read(root, SCHEMA_FILE)).toBe('\uFEFFmodel A {\r\n  id Int\r\n  at Int\r\n}\r\n')
    writeFileSync(join(root, SCHEMA_FILE), '// Café', 'latin1')
    expect(() => new Plan(root).read(SCHEMA_FILE)).toThrow('Save it as UTF-8')
  })
})

test('the schema gains lines in place, in any of its files, and loses none', () => {
  const user = (added = '') =>
    `// model Post {}\nmodel User {\n\tid      Int    @id\n\tprefs   Json   @default("{}") // a } brace${added}\n\n\t@@map("users")\n}`
  const plan = new Plan(
    makeApp(undefined, { 'prisma/models/user.prisma': user(), [SCHEMA_FILE]: '// Ours' }),
  )
  for (let run = 0; run < 2; run++) {
    addField(plan, 'user', ['age', 'Int?', '@unique'])
    addBlock(plan, 'model Post {\n}')
    addBlock(plan, 'model User {\n}')
  }
  expect(plan.read('prisma/models/user.prisma')).toBe(user('\n\tage     Int?   @unique'))
  expect(plan.read(SCHEMA_FILE)).toBe('// Ours\n\nmodel Post {\n}\n')
})

describe('app.ts', () => {
  function registered(text) {
    const app = new ModuleEditor('app/app.ts', text)
    app.addImport('admin', 'autumn-web/admin')
    app.addImport('PostAdmin', './admin/post.ts')
    if (!app.calls('admin')) app.addToChain('createApp', "plugin(admin().requireRole('admin'))")
    app.addToChain('admin', 'register(PostAdmin)')
    return app.text
  }

  test("is edited in the user's style, once", () => {
    const once = registered(`import { createApp as make } from "autumn-web"; // 🍂
import { timing } from "./timing";

// Not createApp().plugin(admin().register(PostAdmin))
const app = make()
    .use(timing) // slow
    .use(other);
export default app;
`)
    expect(once).toBe(`import { createApp as make } from "autumn-web"; // 🍂
import { admin } from "autumn-web/admin";
import { timing } from "./timing";
import { PostAdmin } from "./admin/post.ts";

// Not createApp().plugin(admin().register(PostAdmin))
const app = make()
    .use(timing) // slow
    .use(other)
    .plugin(admin().requireRole("admin").register(PostAdmin));
export default app;
`)
    expect(registered(once)).toBe(once)
  })

  test.each([
    ['export default createApp(', /has a syntax error/],
    ['export default other()', /does not call createApp\(\)/],
    ["import { admin } from './mine.ts'", /already imports admin from .\/mine.ts/],
  ])('%s is refused', (text, message) => {
    expect(() => registered(text)).toThrow(message)
  })
})
