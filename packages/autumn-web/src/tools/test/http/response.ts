import { AssertionError } from 'node:assert'
import { inspect, isDeepStrictEqual } from 'node:util'
import { brotliDecompressSync, gunzipSync } from 'node:zlib'
import { checkHtml } from '../../../features/a11y/check.ts'
import { fails, formatFindings } from '../../../features/a11y/finding.ts'
import { excerpt } from '../html/excerpt.ts'
import { pageText, tidy } from '../html/tree.ts'
import type { Outgoing } from '../../../core/http/in-process.ts'

export const REDIRECTS: ReadonlySet<number> = new Set([301, 302, 303, 307, 308])

interface Received {
  request: Outgoing
  response: Response
  bytes: Buffer
  base: string
  /** What the app logged as errors while it answered. */
  errors: string[]
  follow(from: TestResponse): Promise<TestResponse>
}

function decoded({ response, bytes }: Received): Buffer {
  const encoding = bytes.length > 0 && response.headers.get('content-encoding')
  if (encoding === 'gzip') return gunzipSync(bytes)
  return encoding === 'br' ? brotliDecompressSync(bytes) : bytes
}

const show = (value: unknown): string => inspect(value, { depth: 6, maxStringLength: 600 })

/** A response, read to its end. Each assertion gives the response back, so they chain. */
export class TestResponse {
  readonly status: number
  readonly headers: Headers
  /** The URL that answered: after redirects, the last one. */
  readonly url: string
  readonly bytes: Uint8Array
  readonly text: string
  readonly #received: Received

  /** @internal */
  constructor(received: Received) {
    const bytes = decoded(received)
    this.#received = received
    this.status = received.response.status
    this.headers = received.response.headers
    this.url = received.request.url.href
    this.bytes = bytes
    this.text = bytes.toString()
  }

  header(name: string): string | undefined {
    return this.headers.get(name) ?? undefined
  }

  json<T = any>(): T {
    try {
      return JSON.parse(this.text) as T
    } catch {
      return this.#fail(this.json, 'a JSON body', this.header('content-type') ?? 'no content type')
    }
  }

  /** Follows this redirect, and any after it. */
  follow(): Promise<TestResponse> {
    return this.assertRedirect().#received.follow(this)
  }

  get #isHtml(): boolean {
    return this.header('content-type')?.startsWith('text/html') ?? false
  }

  #fail(caller: Function, expected: string, actual: string, near?: string): never {
    const { request, errors } = this.#received
    const location = this.headers.has('location') ? ` to ${this.header('location')}` : ''
    const lines = [
      `${request.method} ${request.url.pathname}${request.url.search} answered ${this.status}${location}`,
      `Expected: ${expected}`,
      `Actual:   ${actual}`,
      `Body:     ${excerpt(this.text, this.#isHtml, near)}`,
      ...errors.map((error) => `Logged:   ${error}`),
    ]
    const failure = new AssertionError({ message: lines.join('\n'), stackStartFn: caller })
    throw Object.assign(failure, { showDiff: false })
  }

  /** The status is 200. */
  assertOk(): this {
    return this.status === 200 ? this : this.#fail(this.assertOk, 'status 200', `${this.status}`)
  }

  assertStatus(status: number): this {
    if (this.status === status) return this
    return this.#fail(this.assertStatus, `status ${status}`, `${this.status}`)
  }

  /** The status is any 2xx. */
  assertSuccess(): this {
    if (this.#received.response.ok) return this
    return this.#fail(this.assertSuccess, 'status 2xx', `${this.status}`)
  }

  /** It is a redirect: to this path and query, or URL, if one is given. */
  assertRedirect(to?: string | RegExp): this {
    const location = REDIRECTS.has(this.status) ? this.header('location') : undefined
    const expected = to === undefined ? 'a redirect' : `a redirect to ${to}`
    if (location === undefined) return this.#fail(this.assertRedirect, expected, `${this.status}`)
    const { href } = new URL(location, this.url)
    const resolves = (text: string): boolean => new URL(text, this.url).href === href
    const fits =
      typeof to === 'string'
        ? resolves(to) || (to.startsWith('/') && resolves(this.#received.base + to))
        : !to || location.search(to) >= 0
    return fits ? this : this.#fail(this.assertRedirect, expected, `a redirect to ${location}`)
  }

  assertHeader(name: string, value: string): this {
    if (this.header(name) === value) return this
    return this.#fail(this.assertHeader, `${name}: ${value}`, this.#headerLine(name))
  }

  assertHeaderContains(name: string, part: string): this {
    if (this.header(name)?.includes(part)) return this
    const expected = `${name} containing ${show(part)}`
    return this.#fail(this.assertHeaderContains, expected, this.#headerLine(name))
  }

  #headerLine(name: string): string {
    if (this.headers.has(name)) return `${name}: ${this.header(name)}`
    return `no such header among ${[...this.headers.keys()].join(', ')}`
  }

  // React escapes quotes and puts comments between a text's parts, which a reader does not see.
  #contains(part: string): boolean {
    if (this.text.includes(part)) return true
    return this.#isHtml && tidy(part) !== '' && pageText(this.text).includes(tidy(part))
  }

  /** The body holds this: in its source or, for a page, in its text as it reads. */
  assertBodyContains(part: string): this {
    if (this.#contains(part)) return this
    return this.#fail(this.assertBodyContains, `a body with ${show(part)}`, 'not found', part)
  }

  assertBodyNotContains(part: string): this {
    if (!this.#contains(part)) return this
    return this.#fail(this.assertBodyNotContains, `a body without ${show(part)}`, 'found', part)
  }

  assertBodyEq(text: string): this {
    if (this.text === text) return this
    return this.#fail(this.assertBodyEq, show(text), show(this.text), text)
  }

  assertBodyEmpty(): this {
    if (this.bytes.length === 0) return this
    return this.#fail(this.assertBodyEmpty, 'an empty body', `${this.bytes.length} bytes`)
  }

  /** It is a page in which `autumn check --a11y` finds nothing critical or serious. */
  assertAccessible({ ignore = [] }: { ignore?: string[] } = {}): this {
    const fail = (actual: string): never =>
      this.#fail(this.assertAccessible, 'an accessible page', actual)
    if (!this.#isHtml) return fail(this.header('content-type') ?? 'no content type')
    const found = checkHtml(this.text).filter((each) => fails(each) && !ignore.includes(each.rule))
    return found.length === 0 ? this : fail(`these findings:\n${formatFindings(found)}`)
  }

  /**
   * The body is JSON that equals a value, or passes a check. A check fails by throwing, or by
   * returning false.
   *
   * @example response.assertJson<Post>((post) => expect(post.title).toBe('Hello'))
   */
  assertJson<T = any>(check: (value: T) => unknown): this
  assertJson(expected: unknown): this
  assertJson(expected: unknown): this {
    const actual: unknown = this.json()
    if (typeof expected !== 'function') {
      if (isDeepStrictEqual(actual, expected)) return this
      return this.#fail(this.assertJson, show(expected), show(actual))
    }
    const result: unknown = expected(actual)
    if (result instanceof Promise)
      throw new TypeError('assertJson() cannot wait for an async check. Use response.json().')
    if (result !== false) return this
    return this.#fail(this.assertJson, `JSON that passes ${expected}`, show(actual))
  }
}
