import type { App } from '../core/app/app.ts'
import type { Exchange } from '../core/app/exchange.ts'
import { HttpError, notFound } from '../core/http/errors.ts'
import {
  type ByteRange,
  bytesOf,
  CONDITIONS,
  type FileFacts,
  type FileRequest,
  type FileResponse,
  fileResponse,
} from '../core/http/file-response.ts'
import { Spool } from '../core/http/spool.ts'

type Bytes = ReadableStream<Uint8Array>

/** A stored file. Both methods give `undefined` if it is missing. */
export interface FileSource<Facts extends FileFacts> {
  head(): Promise<Facts | undefined>
  get(range?: ByteRange): Promise<(Facts & { body: Bytes }) | undefined>
  /** `Content-Type`, and whatever else the response should have. */
  headers(facts: Facts): Record<string, string>
}

const PLAIN_GET: FileRequest = { method: 'GET', header: () => undefined }
const missing = (): never => notFound('There is no such file.')

/** Answers with a file, heeding ranges and conditions. */
export async function serveFile<Facts extends FileFacts>(
  exchange: Exchange,
  source: FileSource<Facts>,
): Promise<Response> {
  const get = async (range?: ByteRange): Promise<Facts & { body: Bytes }> =>
    (await source.get(range)) ?? missing()
  const answer = (request: FileRequest, info: Facts): FileResponse =>
    fileResponse(request, info, source.headers(info))

  async function whole(): Promise<Response> {
    const blob = await get()
    return new Response(blob.body as BodyInit, { headers: answer(PLAIN_GET, blob).headers })
  }

  // A plain download takes one trip to the store rather than two.
  if (exchange.method !== 'HEAD' && !CONDITIONS.some((name) => exchange.header(name)))
    return whole()

  const info = (await source.head()) ?? missing()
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

/** Bytes that are buffered in memory while they are few, and on disk after that. */
export interface TempFile {
  write(chunk: Uint8Array): Promise<void>
  /** Ends the writing, and gives what was written. */
  finish(): Promise<Blob>
  /** Frees the memory or disk space. Always call it, also after an error. */
  discard(): Promise<void>
}

/** It counts towards `server.max_temp_bytes`. */
export function createTempFile(app: App): TempFile {
  const releases: ((status: number) => void)[] = []
  const spool = new Spool({ app, onFinish: (release) => releases.push(release) })
  const spooled = spool.addFile()
  return {
    write: spooled.write,
    async finish() {
      await spool.seal()
      return spooled.toFile('', '')
    },
    async discard() {
      for (const release of releases.splice(0)) release(200)
      await spool.discard()
    },
  }
}
