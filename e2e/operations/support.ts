import { once } from 'node:events'
import { get } from 'node:http'
import { connect } from 'node:net'
import { text } from 'node:stream/consumers'
import { onTestFinished } from 'vitest'
import { type RunningApp, startApp } from '../support/apps.ts'
import { type Env, run } from '../support/processes.ts'

export const TOKEN = 'token-of-the-actuator'
export const AUTHORISED = { headers: { authorization: `Bearer ${TOKEN}` } }
export const HTML = { headers: { accept: 'text/html' } }
export const PROD: Env = {
  AUTUMN_PROFILE: 'prod',
  AUTUMN_SECURITY__SECRET: 'a-secret-that-is-long-enough-for-production',
  AUTUMN_ACTUATOR__TOKEN: TOKEN,
  AUTUMN_SERVER__PRESTOP_GRACE_SECS: '0',
  AUTUMN_SERVER__SHUTDOWN_TIMEOUT_SECS: '100',
}

/** A server for one test. */
export async function ownServer(root: string, env: Env = {}): Promise<RunningApp> {
  const app = await startApp(root, 'build', env)
  onTestFinished(async () => void (await app.stop('SIGKILL')))
  return app
}

export const failedBoot = (root: string, env: Env) =>
  run(process.execPath, ['server'], { cwd: root, env: { HOST: '127.0.0.1', PORT: '0', ...env } })

export const jsonLines = (app: { log(): string }): Record<string, any>[] =>
  app
    .log()
    .split('\n')
    .slice(0, -1)
    .map((line) => JSON.parse(line))

export const getJson = async (url: string, init?: RequestInit) => (await fetch(url, init)).json()

/** A request on a connection of its own, which is what reaches another worker. */
export async function getFresh(url: string): Promise<string> {
  const [response] = await once(get(url, { agent: false }), 'response')
  return text(response)
}

/** A bare connection, with what it has received. */
export async function rawSocket(url: string) {
  const socket = connect(Number(new URL(url).port), '127.0.0.1')
  await once(socket, 'connect')
  let received = ''
  socket.on('data', (chunk) => (received += chunk)).on('error', () => {})
  const closed = new Promise<string>((resolve) => socket.on('close', () => resolve(received)))
  return { socket, closed }
}

export const refuses = (url: string): Promise<boolean> =>
  rawSocket(url).then(
    ({ socket }) => !socket.destroy(),
    () => true,
  )
