import { type FileHandle, open } from 'node:fs/promises'
import { Readable } from 'node:stream'
import {
  type ByteRange,
  bytesOf,
  type FileRequest,
  fileResponse,
} from '../../core/http/file-response.ts'
import type { Reply } from '../../core/http/incoming.ts'

const CHUNK_BYTES = 64 * 1024
const GONE = new Set(['ENOENT', 'ENOTDIR', 'EISDIR'])

async function* read(file: FileHandle, { start, end }: ByteRange): AsyncGenerator<Buffer> {
  for (let at = start; at <= end;) {
    const buffer = Buffer.allocUnsafe(Math.min(CHUNK_BYTES, end + 1 - at))
    const { bytesRead } = await file.read(buffer, 0, buffer.length, at)
    if (bytesRead === 0) throw new Error('A static file became shorter while it was being sent.')
    at += bytesRead
    yield buffer.subarray(0, bytesRead)
  }
}

/** Answers with a file as it is now, or with nothing if it is gone. */
export async function replyFromDisk(
  request: FileRequest,
  path: string,
  own: Record<string, string>,
): Promise<Reply | undefined> {
  const file = await open(path).catch((error: NodeJS.ErrnoException) => {
    if (!GONE.has(error.code!)) throw error
  })
  if (!file) return undefined
  let streaming = false
  try {
    const stats = await file.stat()
    if (!stats.isFile()) return undefined
    const { size, mtime } = stats
    // Each compressed copy needs an ETag of its own.
    const tag = [size, mtime.getTime(), own['content-encoding']].filter(
      (part) => part !== undefined,
    )
    const facts = { size, lastModified: mtime, etag: `"${tag.join('-')}"` }
    const { status, headers, pieces } = fileResponse(request, facts, own)
    if (pieces.length === 0) return { status, headers, body: null }

    const body = Readable.from(
      bytesOf(pieces, (range) => read(file, range)),
      { objectMode: false },
    )
    if (Number(headers['content-length']) <= CHUNK_BYTES)
      return { status, headers, body: Buffer.concat(await body.toArray()) }
    streaming = true
    return { status, headers, body: body.once('close', () => void file.close().catch(() => {})) }
  } finally {
    if (!streaming) await file.close()
  }
}
