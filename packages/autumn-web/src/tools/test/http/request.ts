import type { TestResponse } from './response.ts'
import type { Outgoing } from '../../../core/http/in-process.ts'

type Scalar = string | number | bigint | boolean
/** A list repeats the name; `undefined` leaves it out. */
export type Fields<Value = Scalar> = Record<string, Value | readonly Value[] | undefined>

export interface Sender {
  /** Sends the request, and on through redirects if asked. */
  send(request: Outgoing, follow: boolean | undefined): Promise<TestResponse>
  stream(request: Outgoing): Promise<Response>
}

function entriesOf<Value>(fields: Fields<Value>): [string, Value][] {
  return Object.entries(fields).flatMap(([name, values]) =>
    ([values ?? []].flat() as Value[]).map((value): [string, Value] => [name, value]),
  )
}

const paramsOf = (fields: Fields): URLSearchParams =>
  new URLSearchParams(entriesOf(fields).map(([name, value]) => [name, String(value)]))

/**
 * A request being built. Awaiting it sends it, once.
 *
 * @example await client.post('/api/posts').header('x-api-key', key).json({ title: 'Hello' })
 */
export class TestRequest implements PromiseLike<TestResponse> {
  readonly #sender: Sender
  readonly #start: () => Outgoing | Promise<Outgoing>
  readonly #edits: ((request: Outgoing) => void)[] = []
  #follow: boolean | undefined
  #sent: Promise<TestResponse> | undefined

  /** @internal */
  constructor(sender: Sender, start: () => Outgoing | Promise<Outgoing>) {
    this.#sender = sender
    this.#start = start
  }

  #edit(edit: (request: Outgoing) => void): this {
    this.#edits.push(edit)
    return this
  }

  async #build(): Promise<Outgoing> {
    const request = await this.#start()
    for (const edit of this.#edits) edit(request)
    return request
  }

  header(name: string, value: string): this {
    return this.#edit(({ headers }) => headers.set(name, value))
  }

  /** Adds to the URL's query. */
  query(fields: Fields): this {
    return this.#edit(({ url }) => {
      for (const [name, value] of paramsOf(fields)) url.searchParams.append(name, value)
    })
  }

  /** Any body that `fetch` takes. */
  body(body: BodyInit): this {
    return this.#edit((request) => {
      if (request.method === 'GET' || request.method === 'HEAD')
        throw new TypeError(`A ${request.method} request has no body. Use query().`)
      request.body = body
    })
  }

  json(value: unknown): this {
    return this.body(new Blob([JSON.stringify(value)], { type: 'application/json' }))
  }

  /** A URL-encoded body, by field name. For a page's own form, use `client.submit()`. */
  form(fields: Fields): this {
    return this.body(paramsOf(fields))
  }

  multipart(fields: Fields<Scalar | Blob>): this {
    const data = new FormData()
    for (const [name, value] of entriesOf(fields))
      data.append(name, value instanceof Blob ? value : String(value))
    return this.body(data)
  }

  followRedirects(follow: boolean = true): this {
    this.#follow = follow
    return this
  }

  send(): Promise<TestResponse> {
    return (this.#sent ??= this.#build().then((built) => this.#sender.send(built, this.#follow)))
  }

  /** Gives the response as soon as its headers are there. Cancel its body to hang up. */
  async stream(): Promise<Response> {
    return this.#sender.stream(await this.#build())
  }

  // oxlint-disable-next-line unicorn/no-thenable -- awaiting the request is what sends it
  then<Done = TestResponse, Failed = never>(
    done?: ((response: TestResponse) => Done | PromiseLike<Done>) | null,
    failed?: ((reason: unknown) => Failed | PromiseLike<Failed>) | null,
  ): Promise<Done | Failed> {
    return this.send().then(done, failed)
  }
}
