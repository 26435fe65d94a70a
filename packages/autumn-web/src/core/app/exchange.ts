import { randomUUID } from 'node:crypto'
import { Readable } from 'node:stream'
import { ReadableStream } from 'node:stream/web'
import { parseCookie } from 'cookie'
import { withoutBase } from '../http/base.ts'
import { chunksOf, limited } from '../http/body.ts'
import type { Incoming } from '../http/incoming.ts'
import { ACTION_PARAM, FLIGHT_PARAM, WHOLE_PARAM } from '../http/protocol.ts'
import { ServedRequest } from '../http/request.ts'
import { peek } from '../http/spool.ts'
import type { Params } from '../http/types.ts'
import type { App } from './app.ts'
import type { ContextValues } from './define-context.ts'

const OWN_PARAMS = new RegExp(`[?&](${FLIGHT_PARAM}|${ACTION_PARAM}|${WHOLE_PARAM})=[^&]*`, 'g')

/** One request on its way through the app, and what has been decided about its response. */
export class Exchange {
  /** @internal */
  readonly exchange: Exchange = this
  /** @internal */
  values: ContextValues['values']
  readonly app: App
  readonly incoming: Incoming
  readonly id: string = randomUUID()
  readonly method: string
  /** The visitor's address, from behind trusted proxies. */
  readonly ip: string
  /** The URL as the visitor sees it. It is parsed once. */
  readonly url: URL
  /** The path that is routed, below the base and after rewrites. `undefined` if there is none. */
  path: string | undefined
  /** The query that pages get, with its `?`. A rewrite can replace it. */
  search: string
  readonly malformed: boolean
  /** Set when the browser router asks: the build it runs, and the action it calls. */
  readonly flight: { build: string; action: string | undefined } | undefined
  /** The client runs no script, so streamed parts would never be shown. */
  readonly whole: boolean = false

  /** The matched template, such as `/posts/[id]`. */
  route: string | undefined
  params: Params = {}
  /** @internal The app's rewrites are running, so no route has been matched yet. */
  rewriting = false
  /** Headers that the response gets unless it has its own, by lower-case name. */
  readonly responseHeaders: Record<string, string> = { 'x-request-id': this.id }
  /** `Set-Cookie` lines by cookie. */
  outgoingCookies: Map<string, string> | undefined
  /** The response depends on who is asking, so no cache may share it. */
  personal = false
  /** The request has changed stored data, so refusing it now would leave the change half done. */
  wrote = false
  /** A check that must pass before a server function runs. It does not apply to handlers. */
  beforeAction: (() => Promise<void>) | undefined
  headersSent = false
  /** Set once `nonce` has been read. */
  usedNonce: string | undefined

  #request: Request | undefined
  /** Every `Request` object made for this request, clones included. */
  #requests: ServedRequest[] | undefined
  /** The whole body, after `peekBody` has read its start. */
  #rewound: AsyncIterable<Uint8Array> | undefined
  #aborter: AbortController | undefined
  #aborted = false
  #locals: Map<string, unknown> | undefined
  #finishListeners: ((status: number) => void)[] = []
  #finishedAs: number | undefined

  constructor(app: App, incoming: Incoming) {
    this.app = app
    this.incoming = incoming
    this.method = incoming.method
    const { ip, origin } = app.locate(incoming)
    const url = origin && incoming.target[0] === '/' ? URL.parse(origin + incoming.target) : null
    this.ip = ip
    this.malformed = url === null
    this.url = url ?? new URL('http://localhost/')
    this.path = url ? withoutBase(url.pathname) : undefined
    if (url?.search.includes('_')) {
      const query = new URLSearchParams(url.search)
      const build = query.get(FLIGHT_PARAM)
      if (build !== null) this.flight = { build, action: query.get(ACTION_PARAM) ?? undefined }
      this.whole = query.has(WHOLE_PARAM)
      url.search = url.search.replace(OWN_PARAMS, '').slice(1)
    }
    this.search = this.url.search
  }

  header(name: string): string | undefined {
    const value = this.incoming.headers[name]
    return Array.isArray(value) ? value.join(', ') : value
  }

  /** A cookie's value. Unlike `cookies().get`, it does not make the response personal. */
  cookie(name: string): string | undefined {
    return this.cookieValues[name]
  }

  /** @internal */
  get cookieValues(): Record<string, string | undefined> {
    return this.local('cookies', () => parseCookie(this.header('cookie') ?? ''))
  }

  /** Whether a browser is loading a page, itself or through the router. */
  get navigates(): boolean {
    return this.flight !== undefined || (this.header('accept')?.includes('text/html') ?? false)
  }

  /** The request without its body, for a reader that must not disturb the route. */
  describe(): Request {
    const headers = this.incoming.headers as Record<string, string>
    // A `Request` cannot have this method.
    return new Request(this.url, { method: this.method === 'TRACE' ? 'GET' : this.method, headers })
  }

  /** The standard `Request`, built on first use. */
  get request(): Request {
    if (this.#request) return this.#request
    const { body, headers } = this.incoming
    const init = {
      method: this.method,
      headers: headers as Record<string, string>,
      body: body && ReadableStream.from(this.chunks()),
      duplex: 'half',
    }
    return (this.#request = new ServedRequest(this.url, init as RequestInit, this))
  }

  /** Lets the framework read as much of the body as it needs. The next reader still gets it all. */
  async peekBody<T>(read: (chunks: AsyncIterable<Uint8Array>) => Promise<T>): Promise<T> {
    const { result, body } = await peek(this, this.chunks(), read)
    this.#rewound = body
    this.#request = undefined
    return result
  }

  /** Reads the whole body now. The next reader still gets it all. */
  keepBody(): Promise<void> {
    return this.peekBody(async (chunks) => {
      for await (const _ of chunks);
    })
  }

  /** The body's chunks, without building a `Request` unless one exists. They can be read once. */
  chunks(): AsyncIterable<Uint8Array> {
    const { body } = this.incoming
    if (!body) return Readable.from([])
    if (this.#request) return chunksOf(this.#request.body!)
    return this.#rewound ?? limited(body, this.app.server.max_request_bytes)
  }

  /** Fires when the client leaves before the response is complete. */
  get signal(): AbortSignal {
    this.#aborter ??= new AbortController()
    if (this.#aborted) this.#aborter.abort()
    return this.#aborter.signal
  }

  /** Makes the copies of a request follow `signal`. */
  track(request: ServedRequest): void {
    if (this.#aborted) ServedRequest.abortCopies(request)
    else if (this.#requests) this.#requests.push(request)
    else this.#requests = [request]
  }

  get aborted(): boolean {
    return this.#aborted
  }

  /** This response's CSP nonce. */
  get nonce(): string {
    return (this.usedNonce ??= randomUUID().replaceAll('-', ''))
  }

  /** A value that lives as long as the request, made on first use. */
  local<T>(key: string, create: () => T): T {
    this.#locals ??= new Map()
    if (!this.#locals.has(key)) this.#locals.set(key, create())
    return this.#locals.get(key) as T
  }

  /** A local, if it has been made. */
  peek<T>(key: string): T | undefined {
    return this.#locals?.get(key) as T | undefined
  }

  /** Runs once the last byte is sent or the client has left; the status is then 499. */
  onFinish(listener: (status: number) => void): void {
    if (this.#finishedAs === undefined) this.#finishListeners.push(listener)
    else listener(this.#finishedAs)
  }

  /** Aborts `signal`, to tell code that still works on this request that nobody is waiting. */
  abandon(): void {
    this.#aborted = true
    this.#aborter?.abort()
    this.#requests?.splice(0).forEach(ServedRequest.abortCopies)
  }

  /** Called by the transport. */
  finish(status: number, complete: boolean): void {
    if (!complete) this.abandon()
    this.#finishedAs = this.headersSent ? status : 499
    for (const listener of this.#finishListeners.splice(0)) listener(this.#finishedAs)
  }
}
