import { performance } from 'node:perf_hooks'

const INITIAL_WINDOW = 64
const MIN_WINDOW = 8
const MIN_GROWTH_INTERVAL_MS = 0.5
const SAMPLE_MS = 50
/** The event loop counts as stalled when two samples are this far apart. */
const STALL_MS = 150
/**
 * The cost estimate expires this long after the last stall, or `CALM_MS` after a request was last
 * held back.
 */
const ESTIMATE_TTL_MS = 10_000
const CALM_MS = 500

/**
 * Lets the number of requests in flight grow only gradually. A page that waits for data and then
 * renders is cheap to start. A thousand that start together also render together, in one turn of
 * the event loop, and no probe is answered until the last is done.
 */
export class SlowStart {
  readonly #inFlight: () => number
  /** How many requests may be in flight before new ones are paced. */
  #window = INITIAL_WINDOW
  #grownAt = 0
  #heldBackAt = 0
  /** The time per request during the last stall. The window grows by one request per `costMs`. */
  #estimate: { costMs: number; at: number; repeated: boolean } | undefined
  /** The stall that is going on, and whether it follows an earlier one. */
  #stall = { ms: 0, finished: 0, repeats: false }
  #sampled = { at: 0, idleMs: 0 }
  #watching = false

  constructor(inFlight: () => number) {
    this.#inFlight = inFlight
  }

  /** Whether one more request may start now. */
  allows(): boolean {
    const inFlight = this.#inFlight()
    if (inFlight < MIN_WINDOW) return true
    if (!this.#watching) this.#watch(false)
    if (inFlight < this.#window) return true
    const now = performance.now()
    this.#expireEstimate(now)
    if (inFlight < this.#window) return true
    this.#heldBackAt = now
    if (now - this.#grownAt < Math.max(this.#estimate?.costMs ?? 0, MIN_GROWTH_INTERVAL_MS))
      return false
    this.#grownAt = now
    this.#window = inFlight + 1
    return true
  }

  finished(): void {
    this.#stall.finished++
  }

  #expireEstimate(now: number): void {
    const at = this.#estimate?.at
    if (at === undefined) return
    if (now - at < ESTIMATE_TTL_MS && now - Math.max(at, this.#heldBackAt) < CALM_MS) return
    this.#estimate = undefined
    this.#window = Math.max(this.#window, INITIAL_WINDOW)
  }

  #watch(stalled: boolean): void {
    this.#watching = true
    this.#sampled = { at: performance.now(), idleMs: performance.nodeTiming.idleTime }
    // Requests finish a few turns after they render, so the count goes on for one sample after a
    // stall.
    if (!stalled) {
      this.#expireEstimate(this.#sampled.at)
      this.#stall = { ms: 0, finished: 0, repeats: this.#estimate !== undefined }
    }
    setTimeout(() => this.#sample(), SAMPLE_MS).unref()
  }

  #sample(): void {
    const now = performance.now()
    const ms = now - this.#sampled.at
    const stall = this.#stall
    const stalled = ms > STALL_MS
    if (stalled) stall.ms += ms
    // One slow request says nothing about the others.
    if (stall.ms > 0 && stall.finished >= MIN_WINDOW) {
      this.#estimate = { costMs: stall.ms / stall.finished, at: now, repeated: stall.repeats }
      this.#window = this.#inFlight() + MIN_WINDOW
    } else if (this.#estimate && !this.#estimate.repeated) {
      // A single stall may have had another cause, so the estimate is halved while the loop is
      // mostly idle.
      const idle = performance.nodeTiming.idleTime - this.#sampled.idleMs > ms / 2
      if (idle) this.#estimate.costMs /= 2
    }
    this.#watching = false
    if (stalled || this.#inFlight() >= MIN_WINDOW) this.#watch(stalled)
  }
}
