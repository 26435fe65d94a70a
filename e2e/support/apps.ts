import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { type Env, launch, type Process, run, until } from './processes.ts'

const E2E = resolve(import.meta.dirname, '..')
export const VITE = join(E2E, 'node_modules/vite/bin/vite.js')
export const AUTUMN = join(E2E, '../packages/autumn-web/bin/autumn.js')

export type Files = Record<string, string>

const BASICS: Files = {
  'package.json': '{ "private": true, "type": "module" }',
  'server.js': `import { serve } from 'autumn-web/server'\nawait serve()\n`,
  'vite.config.ts': `import { autumn } from 'autumn-web/vite'\nexport default { plugins: [autumn()] }\n`,
}

export function writeFiles(root: string, files: Files): void {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true })
    writeFileSync(join(root, name), content)
  }
}

/**
 * An app of the test's own: a copy of `e2e/fixtures/<fixture>` if one is named, with `files` on top.
 * `package.json`, `server.js` and `vite.config.ts` are supplied where they are missing.
 */
export function makeApp(fixture?: string, files: Files = {}): string {
  const root = mkdtempSync(join(process.env.E2E_FOLDER!, `${basename(fixture ?? 'app')}-`))
  writeFiles(root, BASICS)
  const filter = (path: string) =>
    !['node_modules', 'dist', '.autumn', '.env'].includes(basename(path))
  if (fixture) cpSync(resolve(E2E, 'fixtures', fixture), root, { recursive: true, filter })
  writeFiles(root, files)
  // A folder of its own, so that each app has its own Vite cache.
  mkdirSync(join(root, 'node_modules'))
  symlinkSync(join(E2E, '../packages/autumn-web'), join(root, 'node_modules/autumn-web'))
  return root
}

export async function buildApp(root: string, env?: Env): Promise<string> {
  const { code, output } = await run(process.execPath, [VITE, 'build'], { cwd: root, env })
  if (code !== 0) throw new Error(`The build failed:\n${output}`)
  return root
}

/** A copy of a fixture with its build, which is made once for all tests of the run. */
export async function builtFixture(fixture: string): Promise<string> {
  const lock = join(process.env.E2E_FOLDER!, `built-${basename(fixture)}`)
  const note = join(lock, 'result')
  if (mkdirSync(lock, { recursive: true })) {
    const result = await buildApp(makeApp(fixture)).catch((error: Error) => error.message)
    writeFileSync(note, result)
  }
  const built = await until(
    () => existsSync(note) && readFileSync(note, 'utf8'),
    `the build of ${fixture}`,
    170_000,
  )
  if (!built || !existsSync(built)) throw new Error(String(built))
  const root = makeApp(built)
  cpSync(join(built, 'dist'), join(root, 'dist'), { recursive: true })
  return root
}

export interface RunningApp extends Process {
  root: string
  /** Without a slash at the end. */
  url: string
}

/** Starts `node server` on a build, or `vite dev`, on a free loopback port. */
export async function startApp(
  root: string,
  mode: 'dev' | 'build' = 'build',
  env: Env = {},
): Promise<RunningApp> {
  const args =
    mode === 'dev' ? [VITE, 'dev', '--host', '127.0.0.1', '--port', env.PORT ?? '0'] : ['server']
  const started = launch(process.execPath, args, {
    cwd: root,
    env: { HOST: '127.0.0.1', PORT: '0', ...env },
  })
  const [, port] = await started.waitFor(/(?:Local: +|Listening on )http:\/\/[\w.]+:(\d+)/)
  return { ...started, root, url: `http://127.0.0.1:${port}` }
}

/** Runs the `autumn` command in an app. */
export function autumn(root: string, args: string[], options: { env?: Env; input?: string } = {}) {
  return run(process.execPath, [AUTUMN, ...args], { cwd: root, ...options })
}
