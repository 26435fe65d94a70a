import type { App } from '../../core/app/app.ts'
import { HttpError } from '../../core/http/errors.ts'

const MAX_NAMES = 10_000
const RETRY_MS = 500
const WARN_MS = 30_000

/**
 * Names, such as cache keys, that could not be sent to a server and are retried until it is back.
 */
export interface Backlog {
  readonly size: number
  add(names: string[]): void
  /** Tries now, and rejects if any are left. */
  flush(): Promise<void>
}

/** @param everything is sent in place of further names once the backlog is full */
export function createBacklog(
  app: App,
  send: (names: string[]) => Promise<unknown>,
  everything?: string,
): Backlog {
  // Each name has a sequence number, so that one which is added again during a send is sent again.
  const waiting = new Map<string, number>()
  let sequence = 0
  let sending: Promise<void> | undefined
  let timer: NodeJS.Timeout | undefined

  async function drain(): Promise<void> {
    while (waiting.size > 0) {
      const batch = [...waiting].slice(0, 1000)
      await send(batch.map(([name]) => name))
      for (const [name, added] of batch) if (waiting.get(name) === added) waiting.delete(name)
    }
  }
  const flush = (): Promise<void> => (sending ??= drain().finally(() => (sending = undefined)))

  function retry(): void {
    timer = undefined
    if (app.state !== 'stopped') flush().catch(later)
  }
  function later(): void {
    timer ??= app.run(() => setTimeout(retry, RETRY_MS).unref())
  }

  app.onStop(() => flush().catch(() => {}))
  return {
    get size() {
      return waiting.size
    },
    add(names) {
      for (const name of names) {
        const fits = waiting.size < MAX_NAMES || waiting.has(name)
        if (fits || everything) waiting.set(fits ? name : everything!, ++sequence)
      }
      later()
    },
    flush,
  }
}

/** Warns at once, then at most every 30 seconds, so that an outage does not flood the log. */
export function outageWarning(app: App, name: string, message: string): (error: unknown) => void {
  const log = app.log.named(name)
  let last = -Infinity
  return (error) => {
    if (performance.now() - last < WARN_MS) return
    last = performance.now()
    log.warn(message, { error: (error instanceof HttpError && error.cause) || error })
  }
}
