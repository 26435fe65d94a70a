// oxlint-disable typescript/no-unsafe-declaration-merging -- Plugins add members as the app starts.
import { CookieJar } from './cookie-jar.ts'
import { fillForm, type FormValues, type SubmitOptions } from '../html/form.ts'
import { type Sender, TestRequest } from './request.ts'
import { REDIRECTS, TestResponse } from './response.ts'
import { type Outgoing, transmit } from '../../../core/http/in-process.ts'
import type { App } from '../../../core/app/app.ts'
import { type Handle, hostMatcher } from '../../../core/http/incoming.ts'
import type { TestClientMembers } from '../../../features/list.ts'

export interface ClientOptions {
  /** Sent with every request. */
  headers?: Record<string, string>
  /** Default: false. */
  followRedirects?: boolean
  /** The visitor's address. Default: `127.0.0.1`. */
  ip?: string
}

/** What a client needs to send requests to its app. */
export interface Connection {
  app: App
  /** Vite's `base`, without its last slash. */
  base: string
  handle: Handle
  /** What the app logged as errors during a request. */
  takeErrors(requestId: string | null): string[]
}

const MOST_REDIRECTS = 20

/** One visitor of a `TestApp`. Make it with `app.client()`. */
export class TestClient {
  readonly cookies: CookieJar = new CookieJar()
  readonly #connection: Connection
  readonly #base: string
  readonly #origin: string
  readonly #options: ClientOptions
  readonly #sender: Sender = {
    send: (request, follow = this.#options.followRedirects) =>
      follow ? this.#follow(request) : this.#send(request),
    stream: (request) => this.#stream(request),
  }

  /** @internal */
  constructor(connection: Connection, options: ClientOptions) {
    this.#connection = connection
    this.#base = connection.base
    this.#origin = new URL(connection.app.server.public_url ?? 'http://localhost').origin
    this.#options = options
  }

  #isOwn({ origin, hostname }: URL): boolean {
    return origin === this.#origin || hostMatcher(this.#connection.app.server)(hostname)
  }

  #outgoing(method: string, target: string): Outgoing {
    const url = new URL(target.startsWith('/') ? this.#origin + target : target, this.#origin)
    if (!`${url.pathname}/`.startsWith(`${this.#base}/`)) url.pathname = this.#base + url.pathname
    return { method, url, headers: new Headers(this.#options.headers), body: null }
  }

  async #stream(request: Outgoing): Promise<Response> {
    const { app, handle } = this.#connection
    const { pathname } = request.url
    if (app.state === 'stopped') throw new Error('This TestApp has been closed.')
    if (!this.#isOwn(request.url)) {
      throw new Error(
        `${request.url} is outside the app at ${this.#origin}. To change that origin, set server.public_url; to add a host, server.public_hosts.`,
      )
    }
    const headers = new Headers(request.headers)
    const cookies = [headers.get('cookie'), this.cookies.header(pathname)].filter(Boolean)
    if (cookies.length > 0) headers.set('cookie', cookies.join('; '))
    const response = await transmit(
      handle,
      { ...request, headers },
      this.#options.ip ?? '127.0.0.1',
    )
    for (const line of response.headers.getSetCookie()) this.cookies.store(line, pathname)
    return response
  }

  async #send(request: Outgoing): Promise<TestResponse> {
    const response = await this.#stream(request)
    if (response.headers.get('content-type')?.startsWith('text/event-stream')) {
      await response.body?.cancel()
      throw new Error(`${request.url.pathname} is an event stream. Read it with .stream().`)
    }
    const bytes = Buffer.from(await response.arrayBuffer())
    return new TestResponse({
      request,
      response,
      bytes,
      base: this.#base,
      errors: this.#connection.takeErrors(response.headers.get('x-request-id')),
      follow: (from) => this.#follow(request, from),
    })
  }

  /** Follows redirects as a browser does, as far as they stay in the app. */
  async #follow(request: Outgoing, from?: TestResponse): Promise<TestResponse> {
    const trail: string[] = []
    let response = from ?? (await this.#send(request))
    while (REDIRECTS.has(response.status) && response.headers.has('location')) {
      const url = new URL(response.header('location')!, request.url)
      if (!this.#isOwn(url)) break
      if (trail.push(url.pathname) > MOST_REDIRECTS)
        throw new Error(`The redirects never end: ${trail.slice(0, 5).join(' → ')} → …`)
      request = { ...request, url, headers: new Headers(request.headers) }
      if (response.status === 303 || (response.status < 303 && request.method === 'POST')) {
        Object.assign(request, { method: request.method === 'HEAD' ? 'HEAD' : 'GET', body: null })
        for (const name of ['content-type', 'content-length', 'origin'])
          request.headers.delete(name)
      }
      response = await this.#send(request)
    }
    return response
  }

  request(method: string, path: string): TestRequest {
    return new TestRequest(this.#sender, () => this.#outgoing(method.toUpperCase(), path))
  }

  get(path: string): TestRequest {
    return this.request('GET', path)
  }

  head(path: string): TestRequest {
    return this.request('HEAD', path)
  }

  post(path: string): TestRequest {
    return this.request('POST', path)
  }

  put(path: string): TestRequest {
    return this.request('PUT', path)
  }

  patch(path: string): TestRequest {
    return this.request('PATCH', path)
  }

  delete(path: string): TestRequest {
    return this.request('DELETE', path)
  }

  options(path: string): TestRequest {
    return this.request('OPTIONS', path)
  }

  /** Opens a page as a browser does: it asks for HTML, and follows redirects. */
  visit(path: string): TestRequest {
    return this.get(path).header('accept', 'text/html').followRedirects()
  }

  /**
   * Fills in a page's form by its labels and submits it, as a browser without JavaScript would.
   *
   * @example await client.submit('/posts/new', { Title: 'Hello', Published: true })
   */
  submit(
    page: TestResponse | string,
    values: FormValues = {},
    options: SubmitOptions = {},
  ): TestRequest {
    return new TestRequest(this.#sender, async () => {
      const shown = typeof page === 'string' ? (await this.visit(page)).assertOk() : page
      const { method, url, body } = fillForm(shown.text, new URL(shown.url), values, options)
      const headers = new Headers({ accept: 'text/html', 'sec-fetch-site': 'same-origin' })
      if (method === 'POST') headers.set('origin', new URL(shown.url).origin)
      for (const [name, value] of new Headers(this.#options.headers)) headers.set(name, value)
      return { method, url, headers, body }
    })
  }
}

// The features' members, which `TestApp` adds.
export interface TestClient extends TestClientMembers {}
