// Each framework's copy of the workload, installed and built outside the workspace.
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { type Env, run } from '../support/processes.ts'

export interface Contender {
  name: string
  folder: string
  packages: Record<string, string>
  /** Arguments of `node`. */
  build: string[]
  start: string[]
  dev?: string[]
}

const WORK = join(tmpdir(), 'autumn-bench')
const VITE = 'node_modules/vite/bin/vite.js'
const NEXT = 'node_modules/next/dist/bin/next'
const react = { react: '19.3.1', 'react-dom': '19.3.1' }
const vite = { ...react, vite: '^8.4.4' }

export const QUIET: Env = {
  NEXT_TELEMETRY_DISABLED: '1',
  DO_NOT_TRACK: '1',
  CHECKPOINT_DISABLE: '1',
  HOST: '127.0.0.1',
}

export const autumn: Contender = {
  name: 'Autumn',
  folder: 'autumn',
  packages: { ...vite, zod: '^4' },
  build: [VITE, 'build'],
  start: ['server'],
  dev: [VITE, 'dev', '--host', '127.0.0.1'],
}
export const next: Contender = {
  name: 'Next.js',
  folder: 'next',
  packages: {
    ...react,
    next: '16.5.2',
    zod: '^4',
    '@prisma/client': '~7.10',
    '@prisma/adapter-pg': '~7.10',
  },
  build: [NEXT, 'build'],
  start: [NEXT, 'start', '-H', '127.0.0.1'],
  dev: [NEXT, 'dev', '-H', '127.0.0.1'],
}
const waku: Contender = {
  name: 'Waku',
  folder: 'waku',
  packages: { ...react, waku: '1.0.0-rc.5', 'react-server-dom-webpack': '19.3.1' },
  build: ['node_modules/waku/cli.js', 'build'],
  start: ['dist/serve-node.js'],
}
const reactRouter: Contender = {
  name: 'React Router',
  folder: 'react-router',
  packages: {
    ...vite,
    isbot: '^5',
    ...Object.fromEntries(
      ['react-router', '@react-router/dev', '@react-router/node', '@react-router/serve'].map(
        (name) => [name, '8.5.5'],
      ),
    ),
  },
  build: ['node_modules/.bin/react-router', 'build'],
  start: ['node_modules/.bin/react-router-serve', 'build/server/index.js'],
}
export const bare: Contender = {
  name: 'Bare React',
  folder: 'bare',
  packages: vite,
  build: [VITE, 'build', '--ssr', 'server.jsx'],
  start: ['dist/server.js'],
}
export const contenders: Contender[] = [autumn, next, waku, reactRouter, bare]

export const rootOf = (contender: Contender): string => join(WORK, contender.folder)

export async function mustRun(
  command: string,
  args: string[],
  cwd: string,
  env: Env = {},
): Promise<string> {
  const { code, output } = await run(command, args, { cwd, env: { ...QUIET, ...env } })
  if (code !== 0) throw new Error(`${command} ${args.join(' ')} failed in ${cwd}:\n${output}`)
  return output
}

/** Lays out a contender's files afresh, and installs what is missing. Autumn comes from its tarball. */
export async function install(contender: Contender): Promise<void> {
  const root = rootOf(contender)
  mkdirSync(root, { recursive: true })
  for (const folder of ['app', 'prisma'])
    rmSync(join(root, folder), { recursive: true, force: true })
  cpSync(join(import.meta.dirname, 'apps', contender.folder), root, { recursive: true })
  cpSync(join(import.meta.dirname, 'workload'), join(root, 'workload'), { recursive: true })
  const manifest = join(root, 'package.json')
  const wanted = JSON.stringify({ private: true, type: 'module', dependencies: contender.packages })
  const installed =
    existsSync(join(root, 'package-lock.json')) && readFileSync(manifest, 'utf8') === wanted
  writeFileSync(manifest, wanted)
  const npm = ['install', '--no-audit', '--no-fund', '--prefer-offline', '--ignore-scripts']
  if (contender === autumn) {
    const packed = await mustRun(
      'npm',
      ['pack', '--silent', '--ignore-scripts', '--pack-destination', root],
      join(import.meta.dirname, '../../packages/autumn-web'),
    )
    rmSync(join(root, 'node_modules/autumn-web'), { recursive: true, force: true })
    await mustRun('npm', [...npm, `./${packed.trim().split('\n').at(-1)}`], root)
  } else if (!installed) {
    await mustRun('npm', npm, root)
  }
}

export async function build(contender: Contender): Promise<void> {
  await mustRun(process.execPath, contender.build, rootOf(contender))
}
