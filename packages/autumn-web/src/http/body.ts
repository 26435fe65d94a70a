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
    // Destroying the request would take the socket, and the answer, with it.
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
