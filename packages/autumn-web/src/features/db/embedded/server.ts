import { spawnSync } from 'node:child_process'
import { randomInt } from 'node:crypto'
import { once } from 'node:events'
import { closeSync, openSync, statSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { setTimeout as delay } from 'node:timers/promises'
import { SetupError } from '../../../plugin/index.ts'
import { readIfPresent } from '../files.ts'
import { findPrograms } from './binaries.ts'
import {
  dataFolder,
  ensureCluster,
  identityOf,
  ROLE,
  runOn,
  type Settings,
  writeSettings,
} from './cluster.ts'

export interface Server {
  /** The URL of the `postgres` database. */
  url: string
  exited: Promise<unknown>
  stop(): Promise<unknown>
}

const DISPOSABLE = ['fsync=off', 'synchronous_commit=off', 'full_page_writes=off']
const MAX_LOG_BYTES = 1024 * 1024

const pidFile = (home: string): string => join(dataFolder(home), 'postmaster.pid')
const pidLines = (home: string): string[] => readIfPresent(pidFile(home))?.split('\n') ?? []
const markerOf = (home: string, { id }: Settings): string =>
  `cluster_name=${identityOf(home)}-${id}`

function signal(pid: number, name: NodeJS.Signals | 0): boolean {
  try {
    return process.kill(pid, name)
  } catch {
    return false
  }
}

/** Also checks the command line, since after a reboot the PID can belong to any process. */
function isServer(pid: number, marker: string): boolean {
  if (!(pid > 0) || !signal(pid, 0)) return false
  if (process.platform === 'win32') return true
  try {
    const command =
      process.platform === 'linux'
        ? readIfPresent(`/proc/${pid}/cmdline`)
        : spawnSync('ps', ['-ww', '-o', 'command=', '-p', `${pid}`], { encoding: 'utf8' }).stdout
    return command?.includes(marker) ?? false
  } catch {
    return false
  }
}

/** The previous port if it is free. A new one is chosen below the range of ephemeral ports. */
async function choosePort(last: number | undefined): Promise<number> {
  for (let port = last ?? randomInt(10_000, 30_000); ; port = randomInt(10_000, 30_000)) {
    const probe = createServer().listen(port, '127.0.0.1')
    try {
      await once(probe, 'listening')
      await once(probe.close(), 'close')
      return port
    } catch (error) {
      if (!['EADDRINUSE', 'EACCES'].includes((error as NodeJS.ErrnoException).code!)) throw error
    }
  }
}

interface Running {
  pid: number
  exited: Promise<unknown>
}

function adopt(pid: number, marker: string): Running {
  const watch = async (): Promise<void> => {
    while (isServer(pid, marker)) await delay(200)
  }
  return { pid, exited: watch() }
}

async function launch(
  home: string,
  programs: string,
  settings: Settings,
  durable: boolean,
): Promise<Running> {
  const [stale, ...rest] = pidLines(home)
  // PostgreSQL treats a PID file that names its parent as stale, and still checks for old backends.
  if (stale !== undefined) writeFileSync(pidFile(home), [process.pid, ...rest].join('\n'))
  settings.port = await choosePort(settings.port)
  writeSettings(home, settings)
  const options = [
    markerOf(home, settings),
    `port=${settings.port}`,
    'listen_addresses=127.0.0.1',
    'unix_socket_directories=',
    'timezone=UTC',
    'max_connections=200',
    'shared_buffers=64MB',
    // A container's /dev/shm is small, and a killed server would leave its segments there.
    ...(process.platform === 'win32' ? [] : ['dynamic_shared_memory_type=mmap']),
    ...(durable ? [] : DISPOSABLE),
  ].flatMap((option) => ['-c', option])
  const file = join(home, 'postgres.log')
  const size = statSync(file, { throwIfNoEntry: false })?.size ?? 0
  const log = openSync(file, size > MAX_LOG_BYTES ? 'w' : 'a', 0o600)
  const child = runOn(dataFolder(home), join(programs, 'postgres'), options, ['ignore', log, log])
  closeSync(log)
  await once(child, 'spawn')
  return { pid: child.pid!, exited: once(child, 'exit') }
}

async function becomesReady(home: string, { pid, exited }: Running): Promise<boolean> {
  const ended = exited.then(() => true)
  do {
    const lines = pidLines(home)
    if (Number(lines[0]) === pid && lines[7]?.trim() === 'ready') return true
  } while (!(await Promise.race([ended, delay(15, false)])))
  return false
}

/** Starts the server of `home`, or takes over the one that a killed keeper left running. */
export async function startServer(home: string, durable: boolean): Promise<Server> {
  const programs = findPrograms(home)
  const settings = await ensureCluster(home, programs, durable)
  const marker = markerOf(home, settings)
  // The backends of a killed server take a moment to notice, and block a new one until they do.
  for (let attempt = 0; attempt < 8; await delay(50 * 2 ** attempt++)) {
    const found = Number(pidLines(home)[0])
    const running = isServer(found, marker)
      ? adopt(found, marker)
      : await launch(home, programs, settings, durable)
    if (!(await becomesReady(home, running))) continue
    return {
      url: `postgresql://${ROLE}:${settings.password}@127.0.0.1:${settings.port}/postgres`,
      exited: running.exited,
      stop() {
        if (process.platform !== 'win32') signal(running.pid, 'SIGINT')
        else runOn(dataFolder(home), join(programs, 'pg_ctl'), ['stop', '-m', 'fast'], 'ignore')
        return running.exited
      },
    }
  }
  const log = join(home, 'postgres.log')
  const lastLines = readIfPresent(log)?.trim().split('\n').slice(-4).join('\n')
  throw new SetupError(`The embedded database did not start. From ${log}:\n${lastLines}`)
}
