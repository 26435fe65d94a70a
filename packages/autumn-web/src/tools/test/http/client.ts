import type { BaseUser } from '../../../features/auth/options.ts'
import type * as AuthTesting from '../../../features/auth/testing.ts'
import { ownFile } from '../../vite/paths.ts'
import { CookieJar } from './cookie-jar.ts'
import { fillForm, type FormValues, type SubmitOptions } from '../html/form.ts'
import type { Kit } from '../kit.ts'
import { type Sender, TestRequest } from './request.ts'
import { REDIRECTS, TestResponse } from './response.ts'
import { type Outgoing, transmit } from './transport.ts'

export interface ClientOptions {
  /** Sent with every request. */
  headers?: Record<string, string>
  /** Default: false. */
  followRedirects?: boolean
  /** The visitor's address. Default: `127.0.0.1`. */
  ip?: string
}

const MOST_REDIRECTS = 20

/** One visitor of a `TestApp`. Make it with `app.client()`. */
export class TestClient {
  readonly cookies: CookieJar = new CookieJar()
  readonly #kit: Kit
  readonly #base: string
  readonly #origin: string
  readonly #options: ClientOptions
  readonly #sender: Sender = {
    send: (request, follow = this.#options.followRedirects) =>
      follow ? this.#follow(request) : this.#send(request),
    stream: (request) => this.#stream(request),
  }

  /** @internal */
  constructor(kit: Kit, base: string, options: ClientOptions) {
    this.#kit = kit
    this.#base = base
    this.#origin = new URL(kit.app.server.public_url ?? 'http://localhost').origin
    this.#options = options
  }

  #outgoing(method: string, target: string): Outgoing {
    const url = new URL(target.startsWith('/') ? this.#origin + target : target, this.#origin)
    if (!`${url.pathname}/`.startsWith(`${this.#base}/`)) url.pathname = this.#base + url.pathname
    return { method, url, headers: new Headers(this.#options.headers), body: null }
  }

  async #stream(request: Outgoing): Promise<Response> {
    const { app, handle } = this.#kit
    const { origin, pathname } = request.url
    if (app.state === 'stopped') throw new Error('This TestApp has been closed.')
    if (origin !== this.#origin) {
      throw new Error(
        `${request.url} is outside the app at ${this.#origin}. To change that origin, set server.public_url.`,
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
      errors: this.#kit.takeErrors(response.headers.get('x-request-id')),
      follow: (from) => this.#follow(request, from),
    })
  }

  /** Follows redirects as a browser does, as far as they stay in the app. */
  async #follow(request: Outgoing, from?: TestResponse): Promise<TestResponse> {
    const trail: string[] = []
    let response = from ?? (await this.#send(request))
    while (REDIRECTS.has(response.status) && response.headers.has('location')) {
      const url = new URL(response.header('location')!, request.url)
      if (url.origin !== this.#origin) break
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

  /**
   * Signs in without the login page: as a stored user, or as a stand-in that has only a role.
   *
   * @example const admin = await app.client().signIn({ role: 'admin' })
   */
  async signIn<User extends object = {}>(user?: User & Partial<BaseUser>): Promise<this> {
    const { app } = this.#kit
    const auth = await this.#kit.import<typeof AuthTesting>(ownFile('features/auth/testing.js'))
    await app.settle()
    const { name, value } = await auth.signedInCookie(app, user ?? {})
    this.cookies.set(name, value)
    return this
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
      if (method === 'POST') headers.set('origin', this.#origin)
      for (const [name, value] of new Headers(this.#options.headers)) headers.set(name, value)
      return { method, url, headers, body }
    })
  }
}
