import { type ChildProcess, spawn, type StdioOptions } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import {
  chmodSync,
  closeSync,
  existsSync,
  lchownSync,
  mkdirSync,
  openSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { join } from 'node:path'
import { SetupError } from '../../../plugin/index.ts'
import { readIfPresent, replaceFile } from '../files.ts'
import { MAJOR_VERSION, SERVER_USER } from './binaries.ts'

/** `server.json`, beside the data directory. */
export interface Settings {
  format: 1
  /** Tells this server's process from any other. */
  id: string
  password: string
  port?: number
}

export const ROLE = 'autumn'

/**
 * The folder's inode. It tells the folder from a copy, whose files still name the original's
 * processes.
 */
export const identityOf = (home: string): string => String(statSync(home, { bigint: true }).ino)

export const dataFolder = (home: string): string => join(home, 'data')

function readSettings(home: string): Settings | undefined {
  const text = readIfPresent(join(home, 'server.json'))
  return text === undefined ? undefined : JSON.parse(text)
}

export function writeSettings(home: string, settings: Settings): void {
  replaceFile(join(home, 'server.json'), JSON.stringify(settings), 0o600)
}

// The user `nobody` may be unable to traverse root's folders. But a child process enters its
// working directory before it drops root, and `/proc/self/cwd` reaches that directory without
// traversing others.
const THROUGH_PROC = SERVER_USER !== undefined && process.platform === 'linux'

/** Runs one of PostgreSQL's programs on a data directory. */
export function runOn(
  data: string,
  program: string,
  args: string[],
  stdio: StdioOptions,
): ChildProcess {
  const { uid, gid } = statSync(data)
  return spawn(program, ['-D', THROUGH_PROC ? '/proc/self/cwd' : data, ...args], {
    ...(SERVER_USER && { uid, gid }),
    cwd: data,
    stdio,
    windowsHide: true,
    // The server must not inherit the app's secrets or its `PG…` variables.
    env: { PATH: process.env.PATH, SystemRoot: process.env.SystemRoot, LC_ALL: 'C', TZ: 'UTC' },
  })
}

function chownToServerUser(path: string): void {
  if (SERVER_USER) lchownSync(path, SERVER_USER.uid, SERVER_USER.gid)
}

async function initialise(home: string, programs: string, durable: boolean): Promise<Settings> {
  const random = (bytes: number): string => randomBytes(bytes).toString('hex')
  const settings: Settings = { format: 1, id: random(8), password: random(24) }
  // Made under another name, so that an interrupted first start leaves nothing half done.
  const temporary = join(home, 'draft')
  const secret = join(home, 'draft.password')
  rmSync(temporary, { recursive: true, force: true, maxRetries: 5 })
  mkdirSync(temporary, { mode: 0o700 })
  writeFileSync(secret, settings.password, { mode: 0o600 })
  for (const path of [temporary, secret]) chownToServerUser(path)
  const descriptor = openSync(secret, 'r')
  const options = [
    `--username=${ROLE}`,
    `--pwfile=${THROUGH_PROC ? '/proc/self/fd/3' : secret}`,
    '--auth=scram-sha-256',
    '--encoding=UTF8',
    '--locale=C',
    '--locale-provider=builtin',
    '--builtin-locale=C.UTF-8',
    ...(durable ? [] : ['--no-sync']),
  ]
  let output = ''
  try {
    const child = runOn(temporary, join(programs, 'initdb'), options, [
      'ignore',
      'ignore',
      'pipe',
      descriptor,
    ])
    child.stderr!.on('data', (text) => (output += text))
    const [code] = await once(child, 'close')
    if (code !== 0) throw new Error(output)
  } catch (error) {
    throw new SetupError(
      `The embedded database could not be created in ${home}: ${(error as Error).message.trim()}\n` +
        'It needs glibc on Linux, so not Alpine. To do without it, set DATABASE_URL.',
    )
  } finally {
    closeSync(descriptor)
    rmSync(secret, { force: true })
  }
  writeSettings(home, settings)
  renameSync(temporary, dataFolder(home))
  return settings
}

/** Reads only, so a data directory that is refused stays as it was. */
export function checkVersion(home: string): void {
  const found = readIfPresent(join(dataFolder(home), 'PG_VERSION'))?.trim()
  if (found === undefined || found === MAJOR_VERSION) return
  throw new SetupError(
    `${dataFolder(home)} holds data of PostgreSQL ${found}, but this Autumn embeds PostgreSQL ` +
      `${MAJOR_VERSION}. Nothing was changed. To keep the data, run pg_dump on \`autumn db url --wait\` ` +
      `with the Autumn that wrote it, move ${home} away, and restore into the new database with ` +
      'psql. To start empty, just move the folder away.',
  )
}

/** A copy or a restored backup has lost the owner and the mode that PostgreSQL insists on. */
function restoreAccess(data: string): void {
  chmodSync(data, 0o700)
  if (!SERVER_USER || statSync(data).uid !== 0) return
  for (const name of [...readdirSync(data, { recursive: true, encoding: 'utf8' }), ''])
    chownToServerUser(join(data, name))
}

export async function ensureCluster(
  home: string,
  programs: string,
  durable: boolean,
): Promise<Settings> {
  if (!existsSync(dataFolder(home))) return initialise(home, programs, durable)
  restoreAccess(dataFolder(home))
  const settings = readSettings(home)
  if (settings?.format === 1) return settings
  throw new SetupError(
    `${join(home, 'server.json')}, which holds the embedded database's password, is missing or ` +
      `comes from a newer Autumn. Restore it, or move ${home} away to start with an empty database.`,
  )
}
