import { pipeline, Readable } from 'node:stream'
import { constants, createGzip, gzip, gzipSync } from 'node:zlib'
import { promisify } from 'node:util'
import { isWhole, type Reply } from './incoming.ts'

const COMPRESSIBLE =
  /^(text\/(?!event-stream)|application\/([\w.-]+\+)?(json|xml|javascript)|image\/svg)/
const MIN_BYTES = 1024
// Below this, the trip to the thread pool costs more than compressing does.
const INLINE_BYTES = 128 * 1024
const level = 4

/** How much an `Accept-Encoding` header wants a coding, from 0 (not at all) to 1. */
export function qualityOf(coding: string, header: string | undefined): number {
  let any = 0
  for (const item of header?.toLowerCase().split(',') ?? []) {
    const [name, weight = 'q=1'] = item.split(';').map((part) => part.trim())
    if (name === coding) return Number(weight.slice(2)) || 0
    if (name === '*') any = Number(weight.slice(2)) || 0
  }
  return any
}

/** Compresses a text reply in place, for a client that asks. */
export function compress(reply: Reply, acceptEncoding: string | undefined): void | Promise<void> {
  const { headers, body } = reply
  if (body === null || reply.status === 206 || headers['content-encoding']) return
  if (!COMPRESSIBLE.test(String(headers['content-type']))) return
  if (String(headers['cache-control']).includes('no-transform')) return
  const whole = isWhole(body)
  if (whole && body.length < MIN_BYTES) return
  headers.vary = headers.vary ? `${headers.vary}, Accept-Encoding` : 'Accept-Encoding'
  if (qualityOf('gzip', acceptEncoding) <= 0) return

  headers['content-encoding'] = 'gzip'
  delete headers['content-length']
  if (String(headers.etag).startsWith('"')) headers.etag = `W/${headers.etag}`
  if (!whole) {
    const source = body instanceof Readable ? body : Readable.fromWeb(body as never)
    // An error destroys the gzip stream, so the code that sends the reply sees it there.
    reply.body = pipeline(source, createGzip({ level, flush: constants.Z_SYNC_FLUSH }), () => {})
  } else if (body.length <= INLINE_BYTES) {
    reply.body = gzipSync(body, { level })
  } else {
    return promisify(gzip)(body, { level }).then((packed) => void (reply.body = packed))
  }
}
