import { Readable } from 'node:stream'

export type Body = string | Uint8Array | Readable | null

/**
 * A `Response` that builds its headers and web stream only if someone asks for them, which costs
 * more than rendering a small page.
 */
class LazyResponse {
  readonly status: number
  readonly source: Body
  readonly fields: Record<string, string>
  #headers: Headers | undefined
  #native: Response | undefined

  constructor(source: Body, status: number, fields: Record<string, string>) {
    this.source = source
    this.status = status
    this.fields = fields
  }

  get headers(): Headers {
    return (this.#headers ??= new Headers(this.fields))
  }

  get ok(): boolean {
    return this.status >= 200 && this.status < 300
  }

  clone(): Response {
    const { status, headers } = this
    return new Response(LazyResponse.native(this).clone().body, { status, headers })
  }

  static native(self: LazyResponse): Response {
    if (self.#native) return self.#native
    const body = self.source instanceof Readable ? Readable.toWeb(self.source) : self.source
    return (self.#native = new Response(body as BodyInit, {
      status: self.status,
      headers: self.headers,
    }))
  }

  static is(response: object): boolean {
    return #native in response
  }

  static parts(response: Response): Parts {
    const self: object = response
    if (!(#native in self)) return { headers: response.headers, body: response.body }
    return {
      headers: self.#headers ?? Object.entries(self.fields),
      body: self.#native ? self.#native.body : self.source,
    }
  }
}

for (const [name, { value }] of Object.entries(
  Object.getOwnPropertyDescriptors(Response.prototype),
)) {
  if (name in LazyResponse.prototype || name === 'status') continue
  Object.defineProperty(LazyResponse.prototype, name, {
    get(this: LazyResponse): unknown {
      const native = LazyResponse.native(this)
      return typeof value === 'function' ? value.bind(native) : Reflect.get(native, name)
    },
  })
}
Object.setPrototypeOf(LazyResponse.prototype, Response.prototype)
Object.defineProperty(LazyResponse.prototype, 'status', { writable: true })

interface Parts {
  headers: Iterable<[string, string]>
  body: Body | ReadableStream<Uint8Array>
}

/** A cheap `Response`. Header names must be lower case. */
export function respond(body: Body, status: number, headers: Record<string, string>): Response {
  return new LazyResponse(body, status, headers) as unknown as Response
}

// `fetch` has unpacked the body, and the rest describe its connection rather than ours.
const OF_THE_FETCH = [
  'content-encoding',
  'content-length',
  'transfer-encoding',
  'connection',
  'keep-alive',
]

/** `fetch` and `Response.redirect` give headers that cannot be changed, as middleware expects to. */
export function editable(response: Response): Response {
  if (LazyResponse.is(response)) return response
  const { status, url } = response
  if (!url && (status < 300 || status >= 400)) return response
  const copy = new Response(response.body, response)
  if (url) for (const name of OF_THE_FETCH) copy.headers.delete(name)
  return copy
}

/** The headers and body of any response, in their cheapest form. */
export const partsOf: (response: Response) => Parts = LazyResponse.parts
