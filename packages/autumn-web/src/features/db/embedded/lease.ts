import { spawn } from 'node:child_process'
import { chmodSync, existsSync, mkdirSync, statfsSync } from 'node:fs'
import type { Socket } from 'node:net'
import { join } from 'node:path'
import { setTimeout as delay } from 'node:timers/promises'
import { SetupError } from '../../../plugin/index.ts'
import { packageFolder } from '../files.ts'
import { checkVersion, dataFolder } from './cluster.ts'
import { callKeeper, type Greeting } from './election.ts'

/** Keeps an embedded server running. It does not keep this process running. */
export interface Lease {
  /** The URL of the `postgres` database. */
  url: string
  /** Grows with each start of the keeper. */
  generation: number
  /** If this was the last user, resolves once the server has stopped. */
  release(): Promise<void>
  /** What keeps the server from running, if that is known. */
  whyDown(): string | undefined
}

/** Is told once when the server cannot be restarted, and once when it is back. */
export interface Observer {
  down(reason: string): void
  back(): void
}

const FIRST_RETRY_MS = 500
const MAX_RETRY_MS = 15_000
/** PostgreSQL needs room for two 16 MiB files of its write-ahead log to recover. */
const NEEDED_BYTES = 32 * 1024 * 1024

/** A disposable server gives up safety from power cuts for speed. */
export type Kind = 'durable' | 'disposable'

type Joined = { socket: Socket; url: string; generation: number }

function greetingFrom(socket: Socket): Promise<Greeting | undefined> {
  return new Promise((resolve) => {
    let text = ''
    socket.setEncoding('utf8').on('close', () => resolve(undefined))
    socket.on('data', (more) => (text += more).endsWith('\n') && resolve(JSON.parse(text)))
  })
}

async function enter(home: string): Promise<Joined | undefined> {
  const socket = await callKeeper(home)
  // A keeper that is stopping sends no greeting, and closes the connection once it has stopped.
  const greeting = socket && (await greetingFrom(socket))
  if (!greeting) return undefined
  if ('url' in greeting) return { socket, ...greeting }
  socket.destroy()
  throw new SetupError(greeting.error)
}

async function startKeeper(home: string, kind: Kind): Promise<Joined | undefined> {
  const script = join(packageFolder(), 'dist/features/db/embedded/keeper.js')
  // Detached, so that Ctrl+C reaches the app first and its last requests still have a database.
  const child = spawn(process.execPath, [script, home, kind], {
    cwd: home,
    detached: true,
    windowsHide: true,
    env: { ...process.env, NODE_OPTIONS: '' },
  })
  let errorOutput = ''
  child.stderr.on('data', (text) => (errorOutput += text))
  try {
    const code = await new Promise((resolve, reject) => {
      child.stdout.once('data', () => resolve(0))
      child.once('close', resolve).once('error', reject)
    })
    if (code) throw new SetupError(`The embedded database did not start.\n${errorOutput}`)
    return await enter(home)
  } finally {
    for (const stream of [child.stdin, child.stdout, child.stderr]) stream.destroy()
    child.unref()
  }
}

/** PostgreSQL's own log cannot tell of a full disk, since it is on that disk. */
function lackOfSpace(home: string): string | undefined {
  try {
    const { bavail, bsize } = statfsSync(home)
    if (bavail * bsize >= NEEDED_BYTES) return undefined
    const free = Math.floor((bavail * bsize) / 1024 / 1024)
    return `The disk that holds ${home} is full (${free} MiB free). Free some space.`
  } catch {
    return undefined
  }
}

async function attach(home: string, kind: Kind): Promise<Joined> {
  for (let attempt = 0; attempt < 20; attempt++) {
    const joined = (await enter(home)) ?? (await startKeeper(home, kind))
    if (joined) return joined
  }
  throw new SetupError(`The embedded database in ${home} keeps stopping as it starts.`)
}

function prepare(home: string): void {
  try {
    checkVersion(home)
    mkdirSync(home, { recursive: true })
    chmodSync(home, 0o700)
  } catch (error) {
    if (error instanceof SetupError) throw error
    throw new SetupError(
      `The embedded database cannot use ${home}: ${(error as Error).message}. ` +
        'Make the folder writable for this user, or set DATABASE_URL.',
    )
  }
}

/** Joins the server whose files are in `home`, and starts or creates it if need be. */
export async function leaseServer(home: string, kind: Kind, observer?: Observer): Promise<Lease> {
  prepare(home)
  const first = await attach(home, kind).catch((cause: Error) => {
    const full = lackOfSpace(home)
    throw full ? new SetupError(`${cause.message}\n${full}`, { cause }) : cause
  })
  const released = new AbortController()
  let connection: Promise<Joined | undefined>
  let failure: string | undefined

  function fail(reason: string): void {
    if (failure === undefined && !released.signal.aborted) observer?.down(reason)
    failure = reason
  }

  /** The keeper was killed, or could not restart the server. A new one takes over when it can. */
  async function rejoin(): Promise<Joined | undefined> {
    const { signal } = released
    for (let wait = FIRST_RETRY_MS; !signal.aborted && existsSync(dataFolder(home));) {
      try {
        return resume(await attach(home, kind))
      } catch (error) {
        fail(lackOfSpace(home) ?? (error as Error).message)
      }
      await delay(wait, undefined, { signal, ref: false }).catch(() => {})
      wait = Math.min(wait * 2, MAX_RETRY_MS)
    }
    return undefined
  }

  function resume(joined: Joined): Joined {
    if (joined.url !== first.url) {
      failure = undefined
      fail('Another program took its port while it was down. Restart the app.')
    } else if (failure !== undefined) {
      failure = undefined
      observer?.back()
    }
    return rejoinOnClose(joined)
  }

  function rejoinOnClose(joined: Joined): Joined {
    joined.socket.unref().once('close', () => (connection = rejoin()))
    return joined
  }

  connection = Promise.resolve(rejoinOnClose(first))
  return {
    url: first.url,
    generation: first.generation,
    whyDown: () => lackOfSpace(home) ?? failure,
    async release() {
      released.abort()
      const socket = (await connection)?.socket
      if (socket && !socket.closed)
        await new Promise((resolve) => socket.ref().once('close', resolve).end())
    },
  }
}
