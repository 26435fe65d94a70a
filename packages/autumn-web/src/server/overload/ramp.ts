const FLOOR = 64
const SPARE = 8
const FASTEST_MS = 0.5
const LOOK_MS = 50
/** The event loop has stalled when a look comes this much later than the one before. */
const STALL_MS = 150
const MEMORY_MS = 10_000

/**
 * Lets the number of requests in flight grow only gradually. A page that waits for data and then
 * renders is cheap to start. A thousand that start together also render together, in one turn of
 * the event loop, and no probe is answered until the last is done.
 */
export class Ramp {
  readonly #inFlight: () => number
  /** How many may be in flight without further ado. */
  #window = FLOOR
  #grownAt = 0
  /** What a request cost during the last stall. The window grows no faster than they are done. */
  #costMs = 0
  #stalledAt = -Infinity
  #stall = { ms: 0, finished: 0 }
  #lookedAt = 0
  #watching = false

  constructor(inFlight: () => number) {
    this.#inFlight = inFlight
  }

  /** Whether one more request may start now. */
  allows(): boolean {
    const inFlight = this.#inFlight()
    if (inFlight < SPARE) return true
    if (!this.#watching) this.#watch()
    if (inFlight < this.#window) return true
    const now = performance.now()
    const remembered = now - this.#stalledAt < MEMORY_MS ? this.#costMs : 0
    if (now - this.#grownAt < Math.max(remembered, FASTEST_MS)) return false
    this.#grownAt = now
    this.#window = inFlight + 1
    return true
  }

  finished(): void {
    this.#stall.finished++
  }

  #watch(): void {
    this.#watching = true
    this.#lookedAt = performance.now()
    this.#stall = { ms: 0, finished: 0 }
    setTimeout(() => this.#look(), LOOK_MS).unref()
  }

  #look(): void {
    const now = performance.now()
    const ms = now - this.#lookedAt
    const stall = this.#stall
    if (ms > STALL_MS) stall.ms += ms
    // One slow request says nothing about the others.
    if (stall.ms > 0 && stall.finished >= SPARE) {
      this.#costMs = stall.ms / stall.finished
      this.#stalledAt = now
      this.#window = this.#inFlight() + SPARE
    }
    this.#watching = false
    if (ms <= STALL_MS && this.#inFlight() < SPARE) return
    this.#watch()
    // Requests finish a few turns after the one in which they rendered.
    if (ms > STALL_MS) this.#stall = stall
  }
}
