// A plugin package that uses every part of the contract. e2e/install installs it with real package managers.
import { cpSync, existsSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { TestApp } from 'autumn-web/test'
import { expect, onTestFinished, test } from 'vitest'
import { autumn, buildApp, makeApp, startApp, writeFiles } from '../support/apps.ts'

const NAME = 'autumn-plugin-reports'
const INSTALLED = `node_modules/${NAME}`

function appWithPlugin(files = {}) {
  const root = makeApp(undefined, {
    'package.json': JSON.stringify({ type: 'module', dependencies: { [NAME]: '1.0.0' } }),
    'autumn.toml': '[reports]\npath = "/figures"',
    'app/routes/index.tsx': 'export default () => <h1>Home</h1>',
    'app/reports/sales.ts': 'export default () => "42 sold"',
    'app/reports/_shared.ts': 'throw new Error("This is no report.")',
  })
  cpSync(join(import.meta.dirname, '../fixtures', NAME), join(root, INSTALLED), { recursive: true })
  writeFiles(root, files)
  return root
}

async function linkTo(root, name) {
  const { output } = await autumn(root, ['reports', 'run', name, '--link'])
  return /^\/figures\S+/m.exec(output)?.[0] ?? expect.fail(output)
}

test('its command is listed, checked and run, and its service closes', async () => {
  const root = appWithPlugin()
  expect((await autumn(root, ['--help'])).output).toMatch(/reports.*Work with the app’s reports/)
  const ran = await autumn(root, ['reports', 'run', 'sales'])
  expect(ran).toMatchObject({ code: 0, output: expect.stringContaining('42 sold') })
  expect(ran.output).toContain('The archive closed after 1 runs.')
  expect(await autumn(root, ['reports', 'run', 'sales', '--lnk'])).toEqual({
    code: 1,
    output: "Unknown option '--lnk'. `autumn reports run` takes --link, --profile.\n",
  })
  expect(await autumn(root, ['reports', 'run', 'costs'])).toEqual({
    code: 1,
    output: 'There is no report "costs". Add app/reports/costs.ts.\n',
  })
})

test('the doctor runs its checks, and `autumn routes` its setup and types', async () => {
  const root = appWithPlugin()
  const { output } = await autumn(root, ['doctor', '--checklist', '--profile', 'dev'])
  expect(output).toMatch(/pass +reports +Reports: 1\./)
  expect(output).toMatch(/fail +checklist\.reports +Results are kept in memory/)
  expect((await autumn(root, ['routes'])).output).toMatch(/\/figures\/\[name\] +GET +plugin/)
  expect(existsSync(join(root, '.autumn/reports.d.ts'))).toBe(true)
})

test('in development its folder is followed, and a watched file restarts the app', async () => {
  const root = appWithPlugin()
  const link = await linkTo(root, 'sales')
  const dev = await startApp(root, 'dev')
  onTestFinished(() => dev.stop())
  const read = async (path) => (await fetch(dev.url + path)).json()
  expect(await read(link)).toEqual({ result: '42 sold', deliver: true, stamp: 'dev' })
  expect(await read('/figures/sales?signature=guess')).toMatchObject({ status: 403 })

  writeFiles(root, { 'reports.txt': 'changed' })
  await expect
    .poll(async () => (await read('/live'), dev.log()))
    .toContain('The archive closed after 1 runs.')

  writeFiles(root, { 'app/reports/by-year/costs.ts': 'export default () => "7 spent"' })
  const added = await linkTo(root, 'costs')
  await expect.poll(() => read(added)).toMatchObject({ result: '7 spent' })
  rmSync(join(root, 'app/reports/by-year'), { recursive: true })
  await expect.poll(() => read(added)).toMatchObject({ status: 404 })
})

test('a build holds the folder and none of the tools, and the command runs against it', async () => {
  const root = await buildApp(appWithPlugin())
  rmSync(join(root, 'app'), { recursive: true })
  const built = readdirSync(join(root, 'dist/rsc'), { recursive: true }).filter((name) =>
    name.endsWith('.js'),
  )
  const code = built.map((name) => readFileSync(join(root, 'dist/rsc', name), 'utf8')).join()
  expect(code).toContain('42 sold')
  expect(code).not.toMatch(/Run a report|Apply pending migrations/)

  const link = await linkTo(root, 'sales')
  const server = await startApp(root)
  onTestFinished(() => server.stop())
  expect(await (await fetch(server.url + link)).json()).toMatchObject({
    result: '42 sold',
    stamp: 'build',
  })
  expect(server.log()).toMatch(/second replica, set: .*reports\.archive = "redis"/)
  await server.stop()
  expect(server.log()).toContain('The archive closed after 1 runs.')
})

test('TestApp has its member and its settings, and resets it', async () => {
  await using app = await TestApp.create({ root: appWithPlugin() })
  const response = await app.client().get(app.reports.link('sales'))
  expect(response.json()).toMatchObject({ result: '42 sold', deliver: false })
  expect(app.reports.runs).toEqual(['sales'])
  await app.reset()
  expect(app.reports.runs).toEqual([])
})

test.for([
  ['throw new Error("Broken.")', `The tools of ${NAME} (./tools.js) cannot be loaded: Broken.`],
  ['export const folder = {}', 'have no default export'],
  ['export default { folder: { path: "app/x", entry: "./index.js" } }', 'need a folder.entry'],
  ['export default { commands: { reports: {} } }', 'must load "reports" on demand'],
  [
    'export default { folder: { path: "app/report" }, commands: { reports: () => import("./command.js") } }',
    'They name: app/jobs, app/report.',
  ],
  ['export default { command: {} }', 'have a part "command"'],
  ['export default { folder: { path: "../elsewhere" } }', 'need a folder.path inside the app'],
  [
    'export default { commands: { migrate() {} } }',
    `Both autumn-web and ${NAME} have a command "migrate"`,
  ],
  ['export default { commands: { reports: async () => ({}) } }', 'needs a default export with run'],
])('tools that are wrong are named: %s', async ([code, words]) => {
  const root = appWithPlugin({ [`${INSTALLED}/tools.js`]: code, 'autumn.toml': '' })
  const { code: exit, output } = await autumn(root, ['reports', 'run', 'sales'])
  expect([exit, output]).toEqual([1, expect.stringContaining(words)])
  expect(output).not.toContain('    at ')
})

test('an app that has installed the plugin, and does not use it, passes its tests', async () => {
  const root = appWithPlugin()
  rmSync(join(root, 'app/reports'), { recursive: true })
  await expect(TestApp.create({ root })).rejects.toThrow(
    'If it belongs to a plugin, add the plugin',
  )
  rmSync(join(root, 'autumn.toml'))
  await using app = await TestApp.create({ root })
  ;(await app.client().get('/')).assertBodyContains('Home')
})

test('a member of TestApp cannot be taken twice', async () => {
  const root = appWithPlugin({
    [`${INSTALLED}/test-kit.js`]: 'export default { members: () => ({ mail: [] }) }',
  })
  await expect(TestApp.create({ root })).rejects.toThrow(`${NAME} adds "mail" to TestApp`)
})
