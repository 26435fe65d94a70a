import type { IncomingMessage } from 'node:http'
import type { ServerConfig } from '../../config/core.ts'
import type { Answer, Handle, Incoming, Reply } from '../../http/incoming.ts'
import { clientHasLeft, deferred } from '../deferred.ts'
import { Ramp } from './ramp.ts'
import type { Reason, Refuse } from './refusals.ts'

/** So few may always wait, which keeps one slow request from costing those behind it their turn. */
const ALWAYS_ROOM = 32
/** How long a request whose client has left goes on counting, if its work never ends. */
const ABANDONED_MS = 30_000
const SWEEP_MS = 100

interface Waiting {
  incoming: Incoming
  /** Without a reply, the request starts. */
  decide(reply?: Reply): void
}

/** A page that streams is still being worked on. A download or an event stream is only being sent. */
function isStreamedPage({ body, headers }: Reply): boolean {
  if (body === null || typeof body === 'string' || body instanceof Uint8Array) return false
  return /^text\/(html|x-component)/.test(String(headers['content-type']))
}

/** The requests of one kind that are in flight, and those that wait for their turn. */
export class Lane {
  readonly #handle: Handle
  readonly #config: ServerConfig
  readonly #refuse: Refuse
  readonly #onError: (error: unknown) => void
  /** In order of arrival. */
  readonly #queue = new Set<Waiting>()
  readonly #ramp = new Ramp(() => this.#inFlight)
  /** The requests in flight that have a body, each with the function that stops counting it. */
  readonly #uploads = new Map<IncomingMessage, () => void>()
  #inFlight = 0
  #sweptAt = 0
  /** How many may wait: as many as were started during the last `max_delay_secs`. */
  #room = Infinity
  #period = { began: 0, started: 0 }

  constructor(
    handle: Handle,
    config: ServerConfig,
    refuse: Refuse,
    onError: (error: unknown) => void,
  ) {
    this.#handle = handle
    this.#config = config
    this.#refuse = refuse
    this.#onError = onError
  }

  get waiting(): number {
    return this.#queue.size
  }

  #isFull(): boolean {
    const limit = this.#config.max_in_flight
    if (limit === 0 || this.#inFlight < limit) return false
    // Clients that send slowly must not be able to take every place.
    if (performance.now() - this.#sweptAt > SWEEP_MS) {
      this.#sweptAt = performance.now()
      for (const [body, release] of this.#uploads)
        if (body.complete === false && body.readableLength === 0) release()
    }
    return this.#inFlight >= limit
  }

  /** Starts the request, if nothing is ahead of it and there is a place for it. */
  tryNow(incoming: Incoming): Answer | undefined {
    if (this.#queue.size > 0 || this.#isFull()) return undefined
    const paced = this.#config.max_delay_secs > 0
    return paced && !this.#ramp.allows() ? undefined : this.#start(incoming)
  }

  readonly #start = (incoming: Incoming): Answer => {
    const answer = this.#handle(incoming)
    const body = incoming.body as IncomingMessage | null
    let counted = true
    let replied = false
    let timer: NodeJS.Timeout | undefined
    let over = false
    const release = (): void => {
      if (!counted) return
      counted = false
      this.#inFlight--
      this.#ramp.finished()
      if (body) this.#uploads.delete(body)
      clearTimeout(timer)
    }
    this.#inFlight++
    if (body) this.#uploads.set(body, release)
    answer.reply.then((reply) => {
      replied = true
      if (over || !isStreamedPage(reply)) release()
    }, release)
    return {
      reply: answer.reply,
      fail: answer.fail,
      finish(status, complete) {
        over = true
        if (replied) release()
        else if (counted) timer = setTimeout(release, ABANDONED_MS).unref()
        answer.finish(status, complete)
      },
    }
  }

  /** Has the request wait for `startNext`, or refuses it. */
  enqueue(incoming: Incoming): Answer {
    const queue = this.#queue
    const { promise, resolve } = Promise.withResolvers<Reply | undefined>()
    const waiting: Waiting = { incoming, decide: resolve }
    if (queue.size === 0) {
      this.#room = Infinity
      this.#period = { began: performance.now(), started: 0 }
    }
    if (this.#isFull()) this.#refuse(incoming, 'max_in_flight', resolve)
    else if (queue.size >= this.#room) this.#refuse(incoming, 'max_delay_secs', resolve)
    else queue.add(waiting)
    const answer = deferred(promise, this.#start, incoming, this.#onError)
    return {
      ...answer,
      finish(status, complete) {
        if (queue.delete(waiting)) resolve(clientHasLeft())
        answer.finish(status, complete)
      },
    }
  }

  #refuseBeyond(place: number, reason: Reason): void {
    for (const waiting of [...this.#queue].slice(place)) {
      this.#queue.delete(waiting)
      this.#refuse(waiting.incoming, reason, waiting.decide)
    }
  }

  /** Refuses those that would wait too long, going by how fast the queue has just moved. */
  #trim(): void {
    const limitMs = this.#config.max_delay_secs * 1000
    const now = performance.now()
    const { began, started } = this.#period
    if (now - began < limitMs) return
    this.#room = Math.max(ALWAYS_ROOM, Math.floor((started * limitMs) / (now - began)))
    this.#period = { began: now, started: 0 }
    this.#refuseBeyond(this.#room, 'max_delay_secs')
  }

  /** Starts the request that has waited longest. Says whether it did. */
  startNext(): boolean {
    if (this.#queue.size === 0) return false
    if (this.#isFull()) this.#refuseBeyond(0, 'max_in_flight')
    this.#trim()
    const [first] = this.#queue
    if (!first || !this.#ramp.allows()) return false
    this.#period.started++
    this.#queue.delete(first)
    first.decide()
    return true
  }
}
