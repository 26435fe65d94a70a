import { spawn } from 'node:child_process'
import { chmodSync, existsSync, mkdirSync } from 'node:fs'
import type { Socket } from 'node:net'
import { join } from 'node:path'
import { SetupError } from '../../config/setup-error.ts'
import { packageFolder } from '../files.ts'
import { checkVersion, dataFolder } from './cluster.ts'
import { callKeeper, type Greeting } from './election.ts'

/** Keeps an embedded server running. It does not keep this process running. */
export interface Lease {
  /** Of the `postgres` database. */
  url: string
  /** Grows with each start of the keeper. */
  generation: number
  /** If this was the last user, resolves once the server has stopped. */
  release(): Promise<void>
}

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
  // A keeper that is stopping says nothing, and hangs up when it is done.
  const greeting = socket && (await greetingFrom(socket))
  if (!greeting) return undefined
  if ('url' in greeting) return { socket, ...greeting }
  socket.destroy()
  throw new SetupError(greeting.error)
}

async function startKeeper(home: string, kind: Kind): Promise<Joined | undefined> {
  const script = join(packageFolder(), 'dist/db/embedded/keeper.js')
  // Detached, so that Ctrl+C reaches the app first and its last requests still have a database.
  const child = spawn(process.execPath, [script, home, kind], {
    cwd: home,
    detached: true,
    windowsHide: true,
    env: { ...process.env, NODE_OPTIONS: '' },
  })
  let complaint = ''
  child.stderr.on('data', (text) => (complaint += text))
  try {
    const code = await new Promise((resolve, reject) => {
      child.stdout.once('data', () => resolve(0))
      child.once('close', resolve).once('error', reject)
    })
    if (code) throw new SetupError(`The embedded database did not start.\n${complaint}`)
    return await enter(home)
  } finally {
    for (const stream of [child.stdin, child.stdout, child.stderr]) stream.destroy()
    child.unref()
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
export async function leaseServer(home: string, kind: Kind): Promise<Lease> {
  prepare(home)
  let released = false
  let held: Promise<Joined | undefined>
  function hold(joined: Joined): Joined {
    joined.socket.unref().once('close', () => {
      // The keeper was killed. A new one takes the server over.
      if (!released && existsSync(dataFolder(home)))
        held = attach(home, kind).then(hold, () => undefined)
    })
    return joined
  }
  const first = hold(await attach(home, kind))
  held = Promise.resolve(first)
  return {
    url: first.url,
    generation: first.generation,
    async release() {
      released = true
      const socket = (await held)?.socket
      if (socket && !socket.closed)
        await new Promise((resolve) => socket.ref().once('close', resolve).end())
    },
  }
}
