// Node runs every request that has arrived before it looks at anything else, and accepts one
// connection for each turn of its event loop. Under overload a turn would take seconds, and a probe
// would wait for thousands of them. So turns are kept short: what does not fit waits in a lane,
// and what would wait too long is refused.
import type { App } from '../../core/app/app.ts'
import type { Handle } from '../../core/http/incoming.ts'
import { Lane } from './lane.ts'
import { createRefusals } from './refusals.ts'

/** What one turn may start without delay. Much of a page's work comes in later turns. */
const TURN_MS = 4
const TURN_REQUESTS = 16

/** With this many waiting, new connections go first: a probe may be behind them. */
const CROWDED = 16
/** A worker gets its next connection from the primary this soon after the last. */
const ACCEPT_GAP_MS = 0.3
/** Accepting may hold up the lanes for this long at a stretch, and half of the time in the long run. */
const ACCEPT_BURST_MS = 1500
const ACCEPT_SHARE = 0.5

export interface Admission {
  /** Puts a handler behind the limits. Each has its own lane, so a flood of one starves no other. */
  guard(handle: Handle): Handle
  /** To be called for each new connection. */
  accepted(): void
}

export function createAdmission(app: App, onError: (error: unknown) => void): Admission {
  const paced = app.server.max_delay_secs > 0
  const refuse = createRefusals(app)
  const lanes: Lane[] = []
  const turn = { open: false, began: 0, started: 0, accepted: false }
  const accepting = { at: 0, creditMs: ACCEPT_BURST_MS, yielded: false }
  let endedAt = 0
  let batch = 1
  let retry: NodeJS.Timeout | undefined

  const waiting = (): number => lanes.reduce((sum, lane) => sum + lane.waiting, 0)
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
    if (waiting() === 0) batch = 1
    else batch = lastTurnMs < TURN_MS ? Math.min(batch + 1, TURN_REQUESTS) : Math.ceil(batch / 2)
    let started = false
    for (let count = 0; count < batch; count++)
      for (const lane of lanes) started = lane.startNext() || started
    return started
  }

  function endTurn(): void {
    const yields = waiting() > 0 && yieldsToAccepting()
    turn.open = turn.accepted = false
    turn.started = 0
    const moved = yields || startBatch(performance.now() - turn.began)
    if (waiting() === 0) return
    if (moved) openTurn()
    else retry ??= setTimeout(() => ((retry = undefined), openTurn()), 1)
  }

  function hasTime(): boolean {
    if (!paced) return true
    openTurn()
    return ++turn.started <= TURN_REQUESTS && performance.now() - turn.began < TURN_MS
  }

  return {
    guard(handle) {
      const lane = new Lane(handle, app.server, refuse, onError)
      lanes.push(lane)
      return (incoming) => (hasTime() && lane.tryNow(incoming)) || lane.enqueue(incoming)
    },
    accepted() {
      turn.accepted = true
      accepting.at = performance.now()
    },
  }
}
