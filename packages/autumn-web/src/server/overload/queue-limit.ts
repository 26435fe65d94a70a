/** This many may always wait, so that one slow request does not get those behind it refused. */
const MIN_LENGTH = 32
/**
 * The share of its full length that the queue keeps under overload. A longer queue would serve no
 * more requests, but make each slower and cost memory.
 */
const OVERLOADED_SHARE = 0.1
/**
 * The full length is tried again in the third period and every tenth after it. Otherwise a few
 * clients that retry at once would be refused for ever.
 */
const FIRST_TRIAL = 3
const PERIODS_PER_TRIAL = 10
/** A queue that stays empty for this long shows that an overload is over. */
const REST_MS = 50

/** Decides how many requests may wait, from how fast their queue moves. */
export class QueueLimit {
  /** How many requests may wait. It is finite only while the server is overloaded. */
  room = Infinity
  readonly #delayMs: number
  /** How many requests could start within the delay, at the rate of the last period. */
  #startableInTime = Infinity
  #period = { began: 0, started: 0, refused: false }
  #overloadedPeriods = 0
  #startedAt = 0

  constructor(delayMs: number) {
    this.#delayMs = delayMs
  }

  /** Whether a request may join a queue of this length. */
  admits(length: number, now: number): boolean {
    if (length === 0) {
      if (now - this.#startedAt > REST_MS) this.room = Infinity
      if (this.room === Infinity) {
        this.#startableInTime = Infinity
        this.#period = { began: now, started: 0, refused: false }
      }
    }
    this.#period.refused ||= length >= this.room
    return length < this.room
  }

  /** Notes that a request has left the queue, in which `length` others remain. */
  started(waitedMs: number, length: number, now: number): void {
    this.#startedAt = now
    this.#period.started++
    if (now - this.#period.began >= this.#delayMs) this.#endPeriod(now)
    if (this.room < Infinity || waitedMs < this.#delayMs || length <= this.#startableInTime) return
    this.#overloadedPeriods = 0
    this.#period.refused = true
    this.#shorten(OVERLOADED_SHARE)
  }

  #endPeriod(now: number): void {
    const { began, started, refused } = this.#period
    this.#startableInTime = Math.max(MIN_LENGTH, (started * this.#delayMs) / (now - began))
    this.#period = { began: now, started: 0, refused: false }
    if (!refused) this.room = Infinity
    if (this.room === Infinity) return
    const trial = ++this.#overloadedPeriods % PERIODS_PER_TRIAL === FIRST_TRIAL
    this.#shorten(trial ? 1 : OVERLOADED_SHARE)
  }

  #shorten(share: number): void {
    this.room = Math.max(MIN_LENGTH, Math.floor(this.#startableInTime * share))
  }
}
