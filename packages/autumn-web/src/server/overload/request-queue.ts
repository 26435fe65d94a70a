import type { IncomingMessage } from 'node:http'
import type { ServerConfig } from '../../core/config/core.ts'
import {
  type Answer,
  type Handle,
  type Incoming,
  isWhole,
  type Reply,
} from '../../core/http/incoming.ts'
import { clientHasLeft } from '../deferred-answer.ts'
import { QueueLimit } from './queue-limit.ts'
import { SlowStart } from './slow-start.ts'
import type { Reason, Refuse } from './refusals.ts'

/**
 * How long a request still counts as in flight after its client has left, if its work never ends.
 */
const ABANDONED_MS = 30_000
const SWEEP_MS = 100

interface Waiting {
  incoming: Incoming
  arrived: number
  /** Set once it has started, until it is over. */
  answer: Answer | undefined
  settle(reply: Reply | Promise<Reply>): void
}

/** A page that streams is still being worked on. A download or an event stream is only being sent. */
function isStreamedPage({ body, headers }: Reply): boolean {
  if (isWhole(body)) return false
  return /^text\/(html|x-component)/.test(String(headers['content-type']))
}

/** The requests of one kind that are in flight, and those that wait for their turn. */
export class RequestQueue {
  readonly #handle: Handle
  readonly #config: ServerConfig
  readonly #refuse: Refuse
  readonly #onError: (error: unknown) => void
  /** In order of arrival. */
  readonly #queue = new Set<Waiting>()
  /**
   * One iterator for the queue's whole life. A new one would first have to skip the deleted
   * entries.
   */
  readonly #head = this.#queue.values()
  readonly #slowStart = new SlowStart(() => this.#inFlight)
  /** The requests in flight that have a body, each with the function that stops counting it. */
  readonly #uploads = new Map<IncomingMessage, () => void>()
  readonly #limit: QueueLimit
  #inFlight = 0
  #sweptAt = 0

  constructor(
    handle: Handle,
    config: ServerConfig,
    refuse: Refuse,
    onError: (error: unknown) => void,
  ) {
    this.#handle = handle
    this.#config = config
    this.#limit = new QueueLimit(config.max_delay_secs * 1000)
    this.#refuse = refuse
    this.#onError = onError
  }

  get waiting(): number {
    return this.#queue.size
  }

  #isFull(): boolean {
    const limit = this.#config.max_in_flight
    if (limit === 0 || this.#inFlight < limit) return false
    // Uploads that wait for their client stop counting, so that slow clients cannot take every
    // slot.
    if (performance.now() - this.#sweptAt > SWEEP_MS) {
      this.#sweptAt = performance.now()
      for (const [body, release] of this.#uploads)
        if (body.complete === false && body.readableLength === 0) release()
    }
    return this.#inFlight >= limit
  }

  /** Starts the request, if none is waiting ahead of it and a slot is free. */
  tryNow(incoming: Incoming): Answer | undefined {
    if (this.#queue.size > 0 || this.#isFull()) return undefined
    const paced = this.#config.max_delay_secs > 0
    return paced && !this.#slowStart.allows() ? undefined : this.#start(incoming)
  }

  /**
   * Counts a request as in flight, and returns the function that stops counting it. That function
   * retains none of the app's objects.
   */
  #count(body: IncomingMessage | null): () => void {
    let counted = true
    const release = (): void => {
      if (!counted) return
      counted = false
      this.#inFlight--
      this.#slowStart.finished()
      if (body) this.#uploads.delete(body)
    }
    this.#inFlight++
    if (body) this.#uploads.set(body, release)
    return release
  }

  #start(incoming: Incoming): Answer {
    const answer = this.#handle(incoming)
    const release = this.#count(incoming.body as IncomingMessage | null)
    let replied = false
    let over = false
    let timer: NodeJS.Timeout | undefined
    answer.reply.then((reply) => {
      replied = true
      clearTimeout(timer)
      if (over || !isStreamedPage(reply)) release()
    }, release)
    return {
      reply: answer.reply,
      fail: answer.fail,
      finish(status, complete) {
        over = true
        if (replied) release()
        else timer = setTimeout(release, ABANDONED_MS).unref()
        answer.finish(status, complete)
      },
    }
  }

  /** Queues the request for `startNext`, or refuses it. */
  enqueue(incoming: Incoming): Answer {
    const queue = this.#queue
    const { promise, resolve } = Promise.withResolvers<Reply>()
    const arrived = performance.now()
    const waiting: Waiting = { incoming, arrived, answer: undefined, settle: resolve }
    if (this.#isFull()) this.#refuse(incoming, 'max_in_flight', resolve)
    else if (!this.#limit.admits(queue.size, arrived))
      this.#refuse(incoming, 'max_delay_secs', resolve)
    else queue.add(waiting)
    return {
      reply: promise,
      fail: (error) => (waiting.answer?.fail ?? this.#onError)(error),
      finish(status, complete) {
        if (queue.delete(waiting)) resolve(clientHasLeft())
        waiting.answer?.finish(status, complete)
        // After a long wait this object is in V8's old generation, where it would keep the page
        // alive.
        waiting.answer = undefined
      },
    }
  }

  #refuseBeyond(place: number, reason: Reason): void {
    for (const waiting of [...this.#queue].slice(place)) {
      this.#queue.delete(waiting)
      this.#refuse(waiting.incoming, reason, waiting.settle)
    }
  }

  /** Starts the request that has waited longest. Says whether it did. */
  startNext(): boolean {
    const queue = this.#queue
    if (queue.size > 0 && this.#isFull()) this.#refuseBeyond(0, 'max_in_flight')
    if (queue.size === 0 || !this.#slowStart.allows()) return false
    const first = this.#head.next().value!
    const now = performance.now()
    queue.delete(first)
    this.#limit.started(now - first.arrived, queue.size, now)
    if (queue.size > this.#limit.room) this.#refuseBeyond(this.#limit.room, 'max_delay_secs')
    // Inside a promise, so that an exception fails only this request.
    first.settle(
      new Promise((resolve) => resolve((first.answer = this.#start(first.incoming)).reply)),
    )
    return true
  }
}
