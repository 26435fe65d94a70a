import type { Exchange } from '../../core/app/exchange.ts'
import { HttpError, notFound } from '../../core/http/errors.ts'
import {
  type ByteRange,
  bytesOf,
  CONDITIONS,
  type FileRequest,
  type FileResponse,
  fileResponse,
} from '../../core/http/file-response.ts'
import { withStore } from './backend.ts'
import { harmlessHeaders } from './content.ts'
import type { BlobInfo } from './store.ts'

type Bytes = ReadableStream<Uint8Array>

const PLAIN_GET: FileRequest = { method: 'GET', header: () => undefined }

const missing = (): never => notFound('There is no such file.')

/** Answers with a file, in such a way that it cannot run. */
export async function serveBlob(
  exchange: Exchange,
  key: string,
  download: string | undefined,
): Promise<Response> {
  const { app } = exchange
  const get = async (range?: ByteRange): Promise<BlobInfo & { body: Bytes }> =>
    (await withStore(app, 'get', (store) => store.get(key, range))) ?? missing()
  const answer = (request: FileRequest, info: BlobInfo): FileResponse =>
    fileResponse(request, info, {
      ...harmlessHeaders(info, download),
      // A file can be replaced under its key, and compressing would shift the ranges.
      'cache-control': 'private, no-cache, no-transform',
    })
  async function whole(): Promise<Response> {
    const blob = await get()
    return new Response(blob.body as BodyInit, { headers: answer(PLAIN_GET, blob).headers })
  }

  // A plain download takes one trip to the store rather than two.
  if (exchange.method !== 'HEAD' && !CONDITIONS.some((name) => exchange.header(name)))
    return whole()

  const info = (await withStore(app, 'head', (store) => store.head(key))) ?? missing()
  const { status, headers, pieces } = answer(exchange, info)
  if (status === 412) throw new HttpError(412, 'The file has changed. Ask for it again.')
  if (status === 416) throw new HttpError(416, `The file is ${info.size} bytes long.`, { headers })
  if (pieces.length === 0) return new Response(null, { status, headers })
  if (status === 200) return whole()

  async function open(range: ByteRange): Promise<Bytes> {
    const blob = await get(range)
    if (blob.etag === info.etag) return blob.body
    await blob.body.cancel()
    throw new HttpError(412, 'The file has just been replaced. Ask for it again.')
  }
  const several = bytesOf(pieces, async function* (range) {
    yield* await open(range)
  })
  const body = pieces.length > 1 ? several : await open(pieces[0] as ByteRange)
  return new Response(body as BodyInit, { status, headers })
}
