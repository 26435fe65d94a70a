// A folder outside the checkout, and commands that see nothing of the workspace.
import {
  chmodSync,
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  symlinkSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join, resolve } from 'node:path'
import { type Env, run } from '../support/processes.ts'

export const REPOSITORY = resolve(import.meta.dirname, '../..')

// What the package manager that runs these tests says of itself and of this workspace.
const OF_THE_RUN =
  /^(NODE_PATH|INIT_CWD|CI|PW_.*|TEST_.*|pnpm_(?!config_(registry|store)).*|npm_(?!config_).*|npm_config_(user_agent|local_prefix|package|call))$/i

export interface Outside {
  folder: string
  /** As a user's shell has it: the machine's own Node, whichever version that is. */
  env: Env
  /** Runs a shell command, and fails unless it succeeds. */
  sh(command: string, cwd: string, options?: { env?: Env; input?: string }): Promise<string>
}

export async function goOutside(): Promise<Outside> {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'autumn-install-')))
  chmodSync(folder, 0o755)
  const env: Env = {
    ...Object.fromEntries(
      Object.keys(process.env).flatMap((name) =>
        OF_THE_RUN.test(name) ? [[name, undefined]] : [],
      ),
    ),
    PATH: process.env
      .PATH!.split(delimiter)
      .filter((entry) => !entry.includes('node_modules'))
      .join(delimiter),
    npm_config_prefer_offline: 'true',
    pnpm_config_prefer_offline: 'true',
    npm_config_audit: 'false',
    npm_config_fund: 'false',
    npm_config_update_notifier: 'false',
  }
  const sh: Outside['sh'] = async (command, cwd, options = {}) => {
    const { code, output } = await run('sh', ['-c', command], {
      cwd,
      input: options.input ?? '',
      env: { ...env, ...options.env },
    })
    if (code !== 0) throw new Error(`${command} ended with ${code}:\n${output}`)
    return output
  }
  // npx keeps what it installs for good, so it gets a cache that shares only the downloads.
  const downloads = join(
    (await sh('npm config get cache', folder)).trim().split('\n').at(-1)!,
    '_cacache',
  )
  env.npm_config_cache = join(folder, 'npm-cache')
  mkdirSync(downloads, { recursive: true })
  mkdirSync(env.npm_config_cache)
  symlinkSync(downloads, join(env.npm_config_cache, '_cacache'))
  return { folder, env, sh }
}

/** A git repository of the files as they are now, committed or not. */
export async function gitUrl({ folder, sh }: Outside): Promise<string> {
  const copy = join(folder, 'repository')
  const listed = await sh('git ls-files -z --cached --others --exclude-standard', REPOSITORY)
  for (const file of listed
    .split('\0')
    .filter((name) => name && existsSync(join(REPOSITORY, name))))
    cpSync(join(REPOSITORY, file), join(copy, file))
  await sh(
    'git init -q && git add -A && git -c user.name=Test -c user.email=test@example.com -c commit.gpgsign=false commit -qm Copy',
    copy,
  )
  return `git+file://${copy}`
}
