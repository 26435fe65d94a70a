import type { Exchange } from '../app/exchange.ts'
import { HttpError, notFound } from '../http/errors.ts'
import { withStore } from './backend.ts'
import { harmlessHeaders } from './content.ts'
import type { BlobInfo, ByteRange } from './store.ts'

/** One range only. For any other request, the whole file is a correct answer. */
function rangeOf(exchange: Exchange, { size, etag }: BlobInfo): ByteRange | undefined {
  const [, first, last] = /^bytes=(\d*)-(\d*)$/.exec(exchange.header('range') ?? '') ?? []
  if ((!first && !last) || (exchange.header('if-range') ?? etag) !== etag) return undefined
  if (first && last && Number(last) < Number(first)) return undefined
  const start = first ? Number(first) : Math.max(0, size - Number(last))
  if (start >= size) {
    throw new HttpError(416, `The file is ${size} bytes long.`, {
      headers: { 'content-range': `bytes */${size}` },
    })
  }
  return { start, end: first && last ? Math.min(Number(last), size - 1) : size - 1 }
}

/** Answers with a file, in such a way that it cannot run. */
export async function serveBlob(
  exchange: Exchange,
  key: string,
  download: string | undefined,
): Promise<Response> {
  const { app } = exchange
  const missing = (): never => notFound('There is no such file.')
  const headersOf = (info: BlobInfo): Record<string, string> => ({
    ...harmlessHeaders(info, download),
    etag: info.etag,
    'last-modified': info.lastModified.toUTCString(),
    'content-length': String(info.size),
    'accept-ranges': 'bytes',
    // A file can be replaced under its key, and compressing would shift the ranges.
    'cache-control': 'private, no-cache, no-transform',
  })
  const held = exchange.header('if-none-match')
  let known: BlobInfo | undefined
  if (held || exchange.method === 'HEAD' || exchange.header('range')) {
    known = (await withStore(app, 'head', (store) => store.head(key))) ?? missing()
    const headers = headersOf(known)
    if (known.etag && held?.includes(known.etag))
      return new Response(null, { status: 304, headers })
    if (exchange.method === 'HEAD') return new Response(null, { headers })
  }
  const range = known && rangeOf(exchange, known)
  const blob = (await withStore(app, 'get', (store) => store.get(key, range))) ?? missing()
  const headers = headersOf(blob)
  if (!range) return new Response(blob.body, { headers })
  if (blob.etag !== known?.etag) {
    await blob.body.cancel()
    throw new HttpError(412, 'The file has just been replaced. Ask for it again.')
  }
  headers['content-range'] = `bytes ${range.start}-${range.end}/${blob.size}`
  headers['content-length'] = String(range.end - range.start + 1)
  return new Response(blob.body, { status: 206, headers })
}
