import { type ChildProcess, spawn } from 'node:child_process'
import { once } from 'node:events'
import { type AddressInfo, createServer } from 'node:net'
import { setTimeout as delay } from 'node:timers/promises'
import { stripVTControlCharacters } from 'node:util'

export type Env = Record<string, string | undefined>

/** Polls until `read` gives something truthy. */
export async function until<T>(
  read: () => T | Promise<T>,
  what: string | (() => string),
  ms = 90_000,
): Promise<NonNullable<T>> {
  for (const end = Date.now() + ms; Date.now() < end; await delay(25)) {
    const value = await read()
    if (value) return value
  }
  throw new Error(`Gave up waiting for ${typeof what === 'string' ? what : what()}`)
}

/**
 * A port for a server that must come back on the same one. It lies below the range from which the
 * system hands out ports, so that no outgoing connection takes it meanwhile.
 */
export async function freePort(): Promise<number> {
  for (;;) {
    const server = createServer().listen(10_000 + Math.floor(Math.random() * 20_000), '127.0.0.1')
    if (!(await once(server, 'listening').catch(() => undefined))) continue
    const { port } = server.address() as AddressInfo
    await once(server.close(), 'close')
    return port
  }
}

export interface Process {
  child: ChildProcess
  /** Standard output and error so far. */
  log(): string
  /** Resolves to the exit code. */
  exited: Promise<number | null>
  /** Waits for the log to match, and fails if the process ends first. */
  waitFor(pattern: RegExp): Promise<RegExpExecArray>
  stop(signal?: NodeJS.Signals): Promise<number | null>
}

const running = new Set<ChildProcess>()
process.on('exit', () => running.forEach((child) => child.kill()))

// What the test runner or the developer's shell has set must not reach an app.
const INHERITED =
  /^(NODE_ENV|VITEST.*|TEST|MODE|DEV|PROD|SSR|BASE_URL|PORT|HOST|DATABASE_URL|REDIS_URL|AUTUMN_.*|FORCE_COLOR)$/

export function launch(
  command: string,
  args: string[],
  options: { cwd?: string; env?: Env; input?: string; uid?: number; gid?: number } = {},
): Process {
  const clean = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !INHERITED.test(name)),
  )
  const child = spawn(command, args, {
    cwd: options.cwd,
    uid: options.uid,
    gid: options.gid,
    env: { ...clean, NO_COLOR: '1', ...options.env },
  })
  running.add(child)
  // Vite's dev server stops when its input ends.
  if (options.input !== undefined) child.stdin.on('error', () => {}).end(options.input)
  let output = ''
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding('utf8').on('data', (text) => (output += text))
  const exited = once(child, 'close')
    .then(([code]) => code)
    .finally(() => running.delete(child))
  const log = () => stripVTControlCharacters(output)
  return {
    child,
    log,
    exited,
    waitFor: (pattern) =>
      until(
        () => {
          const match = pattern.exec(log())
          if (!match && !running.has(child))
            throw new Error(`It ended before ${pattern}:\n${log()}`)
          return match
        },
        () => `${pattern} in:\n${log()}`,
      ),
    stop(signal = 'SIGTERM') {
      child.kill(signal)
      return exited
    },
  }
}

/** Runs a command to its end. */
export async function run(
  ...[command, args, options]: Parameters<typeof launch>
): Promise<{ code: number | null; output: string }> {
  const started = launch(command, args, { input: '', ...options })
  return { code: await started.exited, output: started.log() }
}
