import { Readable } from 'node:stream'
import { brand, processWide } from '../config/brand.ts'

export type Body = string | Uint8Array | Readable | null

/** The status and headers of a response on its way out. A `Response` is one. */
export interface Outcome {
  readonly status: number
  readonly headers: Headers
}

/**
 * The framework's own answer. A `Response` builds a web stream, which costs more than rendering a
 * small page, so this becomes one only when it reaches an app's code.
 */
class Draft implements Outcome {
  readonly status: number
  readonly body: Body
  readonly fields: Record<string, string>
  edited: Headers | undefined
  response: Response | undefined

  constructor(body: Body, status: number, fields: Record<string, string>) {
    this.body = body
    this.status = status
    this.fields = fields
  }

  get headers(): Headers {
    return this.response?.headers ?? (this.edited ??= new Headers(this.fields))
  }
}
brand(Draft, 'Draft')

/** Header names must be lower case. */
export function respond(body: Body, status: number, headers: Record<string, string>): Outcome {
  return new Draft(body, status, headers)
}

export const isOutcome = (value: unknown): value is Outcome =>
  value instanceof Draft || value instanceof Response

/** What each stream that `createResponse` made would give, for as long as nobody has read it. */
const sources = processWide('response sources', () => new WeakMap<ReadableStream, Body>())

/**
 * Does not touch the source until the stream is read, so an unread source can still be sent
 * directly.
 */
function lazyStream(source: Readable): ReadableStream<Uint8Array> {
  let reader: ReadableStreamDefaultReader<Uint8Array> | undefined
  const open = (): NonNullable<typeof reader> =>
    (reader ??= (Readable.toWeb(source) as ReadableStream<Uint8Array>).getReader())
  // An early error must not crash the process. Whoever reads or sends the stream gets it later.
  source.on('error', () => {})
  return new ReadableStream(
    {
      async pull(controller) {
        const { done, value } = await open().read()
        if (done) controller.close()
        else controller.enqueue(value)
      },
      cancel: (reason) => open().cancel(reason),
    },
    { highWaterMark: 0 },
  )
}

/** The platform's own `Response`, from text, bytes or a Node stream. It is quicker to send than most. */
export function createResponse(body: Body, init: ResponseInit = {}): Response {
  const response = new Response(
    body instanceof Readable ? lazyStream(body) : (body as BodyInit),
    init,
  )
  if (response.body) sources.set(response.body, body)
  return response
}

export function toResponse(outcome: Outcome): Response {
  if (!(outcome instanceof Draft)) return outcome as Response
  const { body, status, edited, fields } = outcome
  return (outcome.response ??= createResponse(body, { status, headers: edited ?? fields }))
}

// Headers to drop from a fetched response: `fetch` has decompressed the body, and the others
// describe the upstream connection.
const UPSTREAM_HEADERS = [
  'content-encoding',
  'content-length',
  'transfer-encoding',
  'connection',
  'keep-alive',
]

/**
 * Copies a response from `fetch` or `Response.redirect`, whose headers middleware could not change.
 */
export function editable(outcome: Outcome): Outcome {
  if (outcome instanceof Draft) return outcome
  const response = outcome as Response
  const { status, url } = response
  if (!url && (status < 300 || status >= 400)) return response
  const copy = new Response(response.body, response)
  if (url) for (const name of UPSTREAM_HEADERS) copy.headers.delete(name)
  return copy
}

/** The body of a `Response`, in the form that it was made from if that is known and still unread. */
export function bodyOf(response: Response): Body | ReadableStream<Uint8Array> {
  const { body } = response
  return body && !body.locked && !response.bodyUsed ? (sources.get(body) ?? body) : body
}

/** The headers and body of any outcome, in their cheapest form. */
export function partsOf(outcome: Outcome): {
  headers: Iterable<[string, string]>
  body: Body | ReadableStream<Uint8Array>
} {
  if (outcome instanceof Draft && !outcome.response)
    return { headers: outcome.edited ?? Object.entries(outcome.fields), body: outcome.body }
  const response = toResponse(outcome)
  return { headers: response.headers, body: bodyOf(response) }
}
