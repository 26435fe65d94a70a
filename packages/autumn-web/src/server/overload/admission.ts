// Admission control. Node runs every request that has arrived before it does anything else, and
// accepts one connection per turn of its event loop. Under overload a turn would take seconds, and
// a probe would wait for thousands of turns. So turns are kept short: requests that do not fit wait
// in a queue, and those that would wait too long get a 503.
//
// Only the first request of a turn starts at once. Those that arrive with it start together at the
// turn's end, so their answers are written together. In the benchmark, that doubles the rate of
// small responses.
import type { App } from '../../core/app/app.ts'
import type { Handle } from '../../core/http/incoming.ts'
import { RequestQueue } from './request-queue.ts'
import { createRefusals } from './refusals.ts'

/** The time that one turn of the event loop should take, and the most requests that it starts. */
const TURN_MS = 4
const TURN_REQUESTS = 16
/** After this long without a batch, its size no longer says anything about the next requests. */
const BATCH_MEMORY_MS = 100

/**
 * With more requests than this waiting, accepting connections comes first: one may be a probe's.
 */
const CROWDED = 16
/** A worker gets its next connection from the primary this soon after the last. */
const ACCEPT_GAP_MS = 0.3
/**
 * Accepting connections may delay the queues for this long at once, and half of the time overall.
 */
const ACCEPT_BURST_MS = 1500
const ACCEPT_SHARE = 0.5

export interface Admission {
  /**
   * Applies the limits to a handler. Each gets its own queue, so a flood of one starves no other.
   */
  guard(handle: Handle): Handle
  /** To be called for each new connection. */
  accepted(): void
}

export function createAdmission(app: App, onError: (error: unknown) => void): Admission {
  const paced = app.server.max_delay_secs > 0
  const refuse = createRefusals(app)
  const queues: RequestQueue[] = []
  const turn = { open: false, began: 0, started: 0, accepted: false }
  const accepting = { at: 0, creditMs: ACCEPT_BURST_MS, yielded: false }
  let endedAt = 0
  let batch = 1
  let batchAt = 0
  let retry: NodeJS.Timeout | undefined

  const waiting = (): number => queues.reduce((sum, queue) => sum + queue.waiting, 0)
  app.metrics.gauge('autumn_requests_waiting', 'Requests that wait for the event loop.', [], () => [
    { labels: [], value: waiting() },
  ])

  function openTurn(): void {
    if (turn.open) return
    turn.open = true
    turn.began = performance.now()
    setImmediate(endTurn)
  }

  function yieldsToAccepting(): boolean {
    const now = performance.now()
    const change = (now - endedAt) * (accepting.yielded ? ACCEPT_SHARE - 1 : ACCEPT_SHARE)
    accepting.creditMs = Math.min(ACCEPT_BURST_MS, accepting.creditMs + change)
    endedAt = now
    const more = turn.accepted || now - accepting.at < ACCEPT_GAP_MS
    return (accepting.yielded = more && accepting.creditMs > 0 && waiting() > CROWDED)
  }

  /** Starts more while turns are short, and fewer when they are long. Says whether any started. */
  function startBatch(lastTurnMs: number): boolean {
    if (lastTurnMs >= TURN_MS) batch = Math.ceil(batch / 2)
    else if (waiting() > batch) batch = Math.min(batch + 1, TURN_REQUESTS)
    if (waiting() === 0) return false
    if (turn.began - batchAt > BATCH_MEMORY_MS) batch = 1
    batchAt = performance.now()
    let started = false
    for (let count = 0; count < batch; count++)
      for (const queue of queues) started = queue.startNext() || started
    return started
  }

  function endTurn(): void {
    const yields = waiting() > 0 && yieldsToAccepting()
    turn.open = turn.accepted = false
    turn.started = 0
    const moved = yields || startBatch(performance.now() - turn.began)
    // Also when the queues are empty now, so that the batch's time is measured.
    if (moved) openTurn()
    else if (waiting() > 0) retry ??= setTimeout(() => ((retry = undefined), openTurn()), 1)
  }

  function hasTime(): boolean {
    if (!paced) return true
    openTurn()
    return ++turn.started === 1 && performance.now() - turn.began < TURN_MS
  }

  return {
    guard(handle) {
      const queue = new RequestQueue(handle, app.server, refuse, onError)
      queues.push(queue)
      return (incoming) => (hasTime() && queue.tryNow(incoming)) || queue.enqueue(incoming)
    },
    accepted() {
      turn.accepted = true
      accepting.at = performance.now()
    },
  }
}
