import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { publint } from 'publint'
import { formatMessage } from 'publint/utils'
import { expect, test } from 'vitest'
import { appName, isSupported } from '../../packages/autumn-web/src/tools/cli/new/manifest.ts'
import { loadConfig } from '../../packages/autumn-web/src/core/config/load.ts'
import { sections } from '../../packages/autumn-web/src/server/runtime/sections.ts'
import { autumn, writeFiles } from '../support/apps.ts'
import { REPOSITORY } from './outside.ts'

const folder = mkdtempSync(join(process.env.E2E_FOLDER!, 'new-'))
const read = (path: string) => readFileSync(join(folder, path), 'utf8')

test('writes an app, whose commented settings are all real', async () => {
  mkdirSync(join(folder, "Ada's Café/.git"), { recursive: true })
  const { code, output } = await autumn(folder, ['new', "Ada's Café"], {
    env: { npm_config_user_agent: 'pnpm/12.0.0' },
  })
  expect(output).toContain(`cd 'Ada'\\''s Café'\n  pnpm install`)
  expect(code).toBe(0)
  const root = join(folder, "Ada's Café")
  const { name, dependencies, devDependencies } = JSON.parse(read("Ada's Café/package.json"))
  expect(name).toBe('ada-s-cafe')
  expect(devDependencies.node).toBeUndefined()
  const tarball = dependencies['autumn-web'].replace('file:', '')
  for (const file of [tarball, '.gitignore', '.dockerignore', '.github/workflows/ci.yml'])
    expect(existsSync(join(root, file)), file).toBe(true)

  const toml = read("Ada's Café/autumn.toml").replaceAll(/^# (\[|\w+ = )/gm, '$1')
  writeFiles(root, { 'autumn.toml': toml })
  const { values, warnings } = await loadConfig({ root, env: {}, defaultProfile: 'dev', sections })
  expect(warnings).toEqual([])
  expect(values).toMatchObject({
    server: { prestop_grace_secs: 5 },
    telemetry: { service_name: 'ada-s-cafe' },
    session: { backend: 'redis' },
  })
})

test('pins Node 24 on an older Node, and says so', async () => {
  const older = `--import=data:text/javascript,if(process.argv[2]===\`new\`)Object.defineProperty(process.versions,\`node\`,{value:\`20.20.0\`})`
  const { output } = await autumn(folder, ['new', 'old'], { env: { NODE_OPTIONS: older } })
  expect(output).toMatch(/Node 20\.20\.0.*pins node@24/)
  expect(JSON.parse(read('old/package.json')).devDependencies.node).toBe('^24')
  expect(['22.9.0', '22.12.1', '22.13.0', '100.0.0'].map(isSupported)).toEqual([
    false,
    false,
    true,
    true,
  ])
})

test.each([
  [['full'], 'is not empty (notes.txt)'],
  [['full/notes.txt'], 'is a file'],
  [['full/notes.txt/below'], 'cannot be created (ENOTDIR)'],
  [['two', 'words'], 'Name one folder'],
  [[], 'Name the folder'],
])('refuses %j, and changes nothing', async (args, message) => {
  writeFiles(folder, { 'full/notes.txt': 'mine' })
  const { code, output } = await autumn(folder, ['new', ...args])
  expect(output).toContain(message)
  expect(code).toBe(1)
  expect(readdirSync(join(folder, 'full'))).toEqual(['notes.txt'])
  expect(read('full/notes.txt')).toBe('mine')
})

test('leaves nothing behind when it fails', async () => {
  const { output } = await autumn(folder, ['new', 'deep/app'], { env: { PATH: '' } })
  expect(output).toContain('could not pack')
  expect(existsSync(join(folder, 'deep'))).toBe(false)
})

test('any folder gives a name that is safe in the files', () => {
  expect(['日本語', '.My_App.', '<b>{x}</b>'].map(appName)).toEqual(['app', 'my-app', 'b-x-b'])
})

test.each(['autumn-web', 'create-autumn'])('publint finds nothing in %s', async (name) => {
  const { messages, pkg } = await publint({
    pkgDir: join(REPOSITORY, 'packages', name),
    pack: 'npm',
  })
  expect(messages.map((message) => formatMessage(message, pkg))).toEqual([])
})
