import { setMaxListeners } from 'node:events'
import { setTimeout as delay } from 'node:timers/promises'
import { type App, defineService } from '../../plugin/index.ts'
import { isUnavailable } from '../db/plugin.ts'
import { jobsSection } from './config.ts'

/** Waits, or stops waiting when the signal fires. */
export const pause = (ms: number, signal: AbortSignal): Promise<void> =>
  delay(ms, undefined, { signal }).catch(() => {})

/** Fires `jobs.drain_timeout_secs` after the process has begun to stop. */
export const drainDeadline = defineService('jobs.outOfTime', (app): AbortSignal => {
  const controller = new AbortController()
  const reason = new Error('The process stopped before this had finished.')
  const ms = app.section(jobsSection).drain_timeout_secs * 1000
  app.closing.addEventListener('abort', () => {
    const timer = setTimeout(() => controller.abort(reason), ms)
    app.onStop(() => clearTimeout(timer))
  })
  // Each schedule and each running job listens.
  setMaxListeners(0, controller.signal, app.closing)
  return controller.signal
})

export interface Watch {
  timeoutMs: number
  /** Renews the claim on the work. Resolves to false when it has passed to someone else. */
  heartbeat?: (() => Promise<boolean>) | undefined
  /** How long the claim lasts without a heartbeat, where another process chose that. */
  claimSecs?: number | null
}

/** Runs work with a signal, and rejects as soon as that fires, whether or not the work heeds it. */
export async function supervise(
  app: App,
  { timeoutMs, heartbeat, claimSecs }: Watch,
  work: (signal: AbortSignal) => unknown,
): Promise<void> {
  const deadline = drainDeadline(app)
  deadline.throwIfAborted()
  const own = new AbortController()
  const { signal } = own
  const aborted = new Promise<never>((_, reject) =>
    signal.addEventListener('abort', () => reject(signal.reason)),
  )
  const cutShort = (): void => own.abort(deadline.reason)
  deadline.addEventListener('abort', cutShort)

  const timer = setTimeout(() => {
    own.abort(new DOMException(`It took longer than ${timeoutMs / 1000} s.`, 'TimeoutError'))
  }, timeoutMs)
  async function beat(): Promise<void> {
    if (await heartbeat!().catch(() => true)) return
    own.abort(new Error('This worker was silent for too long, and the work passed to another.'))
  }
  const secs = Math.min(claimSecs ?? Infinity, app.section(jobsSection).heartbeat_timeout_secs)
  const beats = heartbeat && setInterval(beat, (secs * 1000) / 4)
  try {
    await Promise.race([aborted, (async () => work(signal))()])
  } finally {
    clearTimeout(timer)
    clearInterval(beats)
    deadline.removeEventListener('abort', cutShort)
  }
}

/**
 * Retries the write of an outcome: throughout a database outage, and otherwise while the claim
 * lasts.
 */
export async function writeWithRetry(app: App, write: () => Promise<unknown>): Promise<void> {
  const end = Date.now() + app.section(jobsSection).heartbeat_timeout_secs * 1000
  for (;;) {
    try {
      return void (await write())
    } catch (error) {
      if ((Date.now() > end && !isUnavailable(error)) || drainDeadline(app).aborted)
        return app.log.named('jobs').error('An outcome could not be recorded.', { error })
      await pause(1000, drainDeadline(app))
    }
  }
}
