import type { Readable } from 'node:stream'
import { HttpError } from './errors.ts'

export function tooLarge(what: string, key: string, limit: number): HttpError {
  return new HttpError(413, `${what} is over the limit of ${limit} (server.${key}).`, {
    code: 'too_large',
  })
}

/** The chunks of a request body, failing with 413 as soon as it passes the limit. */
export async function* limited(body: Readable, limit: number): AsyncGenerator<Buffer> {
  let size = 0
  try {
    // Destroying the request would close the socket before the error response is sent.
    for await (const chunk of body.iterator({ destroyOnReturn: false })) {
      size += (chunk as Buffer).length
      if (size > limit) break
      yield chunk as Buffer
    }
  } catch (cause) {
    throw new HttpError(400, 'The request ended before its body did.', { cause })
  }
  if (size > limit) throw tooLarge('The request’s size in bytes', 'max_request_bytes', limit)
}

/**
 * Stopping early does not cancel the stream, since cancelling one branch of a cloned request waits
 * for the other.
 */
export const chunksOf = (body: ReadableStream<Uint8Array>): AsyncIterable<Uint8Array> =>
  body.values({ preventCancel: true })

const BAD_REQUEST = Symbol.for('autumn.unreadableBody')

/**
 * Marks the error of `request.json()` or `formData()` as the sender's fault. It stays the
 * `SyntaxError` or `TypeError` that an app may be catching.
 */
export function markAsBadRequest(error: unknown, message: string): unknown {
  const answer = (): HttpError =>
    new HttpError(400, message, { code: 'malformed_body', cause: error })
  return Object.defineProperty(error, BAD_REQUEST, { value: answer })
}

/** The 400 for an error that `markAsBadRequest` has marked. */
export function asBadRequest(error: unknown): HttpError | undefined {
  if (typeof error !== 'object' || error === null || !Object.hasOwn(error, BAD_REQUEST))
    return undefined
  return (error as { [BAD_REQUEST](): HttpError })[BAD_REQUEST]()
}
