import { setTimeout as delay } from 'node:timers/promises'
import type { App } from '../core/app/app.ts'
import type { Listener } from './listener.ts'

/** The time that stop hooks still get when draining requests has used up the timeout. */
const MIN_STOP_HOOKS_MS = 5000
const LOG_FLUSH_MS = 5000

export async function settlesWithin(work: Promise<unknown>, ms: number): Promise<boolean> {
  const timer = new AbortController()
  const late = delay(ms, false, { signal: timer.signal })
  return Promise.race([work.then(() => true), late]).finally(() => timer.abort())
}

/** The longest that `shutDown` and `exit` can take, in milliseconds. */
export const shutdownLimit = ({ server }: App): number =>
  (server.prestop_grace_secs + server.shutdown_timeout_secs) * 1000 +
  MIN_STOP_HOOKS_MS +
  LOG_FLUSH_MS

/**
 * Fails readiness, waits, drains and stops the app. Resolves to the exit code.
 *
 * @param grace whether to give a load balancer time to notice
 */
export async function shutDown(app: App, listener: Listener, grace: boolean): Promise<number> {
  const { prestop_grace_secs: graceSecs, shutdown_timeout_secs: timeoutSecs } = app.server
  app.state = 'draining'
  if (grace && graceSecs > 0) await delay(graceSecs * 1000)

  const deadline = performance.now() + timeoutSecs * 1000
  const draining = listener.drain()
  app.close()
  const drained = await settlesWithin(draining, timeoutSecs * 1000)
  const overrun = `were still running after server.shutdown_timeout_secs (${timeoutSecs}).`
  if (!drained) app.log.error(`Requests ${overrun}`, { connections: listener.cut() })

  const stopped = await settlesWithin(
    app.stop(),
    Math.max(deadline - performance.now(), MIN_STOP_HOOKS_MS),
  )
  if (!stopped) app.log.error(`Stop hooks ${overrun}`)
  return drained && stopped ? 0 : 1
}

export async function exit(app: App, code: number): Promise<never> {
  await settlesWithin(app.logs.output.drained(), LOG_FLUSH_MS)
  process.exit(code)
}

/**
 * Calls `stop` on the first signal. Ctrl-C skips the grace period, and a second one exits at once.
 */
export function onSignals(app: App, stop: (grace: boolean) => void): void {
  let firstAt: number | undefined
  for (const signal of ['SIGTERM', 'SIGINT'] as const) {
    process.on(signal, () => {
      if (firstAt === undefined) {
        firstAt = performance.now()
        app.log.info(`Shutting down on ${signal}.`)
        stop(signal === 'SIGTERM')
        // npm passes on a Ctrl-C that the terminal has already delivered.
      } else if (signal === 'SIGINT' && performance.now() - firstAt > 500) process.exit(1)
    })
  }
}

/**
 * Reports unhandled rejections and uncaught exceptions. An exception can leave the process in a
 * broken state, so it also calls `stop`.
 */
export function onUncaughtErrors(app: App, name: 'server' | 'worker', stop: () => void): void {
  process.on('unhandledRejection', (error) => {
    app.log.error('A promise was rejected and nothing handled it.', { error })
    app.reportError(error)
  })
  process.on('uncaughtException', (error) => {
    app.log.error(`An exception was not caught, so the ${name} is shutting down.`, { error })
    app.reportError(error)
    stop()
  })
}
