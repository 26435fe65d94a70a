import type { Readable } from 'node:stream'
import type { Exchange } from '../../core/app/exchange.ts'
import { compress } from '../../core/http/compress.ts'
import type { Reply } from '../../core/http/incoming.ts'
import { REDIRECT_HEADER } from '../../core/http/protocol.ts'
import { type Body, type Outcome, partsOf } from '../../core/http/responses.ts'
import { bytesIfWhole } from '../../core/http/whole-body.ts'
import { carryAnnouncement } from '../../pages/render/announce.ts'

/** The bodies that have been sent. An app may answer many requests with one `Response`. */
const sent = new WeakMap<ReadableStream, Promise<Uint8Array | Readable>>()

async function readOnce(stream: ReadableStream<Uint8Array>): Promise<Uint8Array | Readable> {
  const earlier = stream.locked ? await sent.get(stream) : undefined
  if (earlier instanceof Uint8Array) return earlier
  const reading = bytesIfWhole(stream)
  if (!sent.has(stream)) sent.set(stream, reading)
  return reading
}

/** Adds the exchange's headers and cookies to a response. After this no header can be set. */
export function toReply(exchange: Exchange, response: Outcome): Reply | Promise<Reply> {
  const parts = partsOf(response)
  const headers: Reply['headers'] = {
    'cache-control': 'private, no-cache',
    ...exchange.responseHeaders,
  }
  const cookies: string[] = []
  for (const [name, value] of parts.headers) {
    if (name === 'set-cookie') cookies.push(value)
    else headers[name] = name === 'vary' && headers.vary ? `${headers.vary}, ${value}` : value
  }
  const reply: Reply = { status: response.status, headers, body: parts.body as Body }
  if (headers.location && reply.status >= 300 && reply.status < 400) {
    carryAnnouncement(exchange)
    if (exchange.flight) {
      headers[REDIRECT_HEADER] = headers.location
      delete headers.location
      reply.status = 200
    }
  }
  if (exchange.outgoingCookies) cookies.push(...exchange.outgoingCookies.values())
  if (cookies.length > 0) headers['set-cookie'] = cookies
  exchange.headersSent = true
  if (!(parts.body instanceof ReadableStream)) return compressed(exchange, reply)
  return readOnce(parts.body).then((body) => compressed(exchange, { ...reply, body }))
}

function compressed(exchange: Exchange, reply: Reply): Reply | Promise<Reply> {
  if (!exchange.app.server.compression) return reply
  return compress(reply, exchange.header('accept-encoding'))?.then(() => reply) ?? reply
}
