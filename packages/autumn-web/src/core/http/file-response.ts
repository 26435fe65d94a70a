// Conditional and range requests (RFC 9110, sections 13 and 14), for static and stored files alike.
import { randomUUID } from 'node:crypto'

/** Byte positions, both included. */
export interface ByteRange {
  start: number
  end: number
}

export interface FileFacts {
  size: number
  /** Quoted, as in the header. */
  etag: string
  lastModified: Date
}

export interface FileRequest {
  method: string
  header(name: string): string | undefined
}

export interface FileResponse {
  status: 200 | 206 | 304 | 412 | 416
  headers: Record<string, string>
  /** The body: parts of the file, and the text between them. */
  pieces: (ByteRange | string)[]
}

/** The headers that can make the answer something other than the whole file. */
export const CONDITIONS: readonly string[] = [
  'range',
  'if-match',
  'if-none-match',
  'if-modified-since',
  'if-unmodified-since',
]

/** Each range costs a read, so a request for more gets the whole file. */
const MAX_RANGES = 16

const WEEKDAY = /^(Mon|Tue|Wed|Thu|Fri|Sat|Sun)[a-z]*,? .* \d\d:\d\d:\d\d (GMT|\d{4})$/

/** In seconds, or `NaN`. `Date.parse` alone would read a date into almost any text. */
function timeOf(text: string | undefined): number {
  if (!text || text.length > 40 || !WEEKDAY.test(text)) return Number.NaN
  return Date.parse(text.endsWith('GMT') ? text : `${text} GMT`) / 1000
}

const opaque = (tag: string): string => tag.replace(/^W\//, '')
const strongMatch = (tag: string, etag: string): boolean => tag === etag && !tag.startsWith('W/')
const weakMatch = (tag: string, etag: string): boolean => opaque(tag) === opaque(etag)

function listMatches(list: string, etag: string, same: typeof strongMatch): boolean {
  return list === '*' || (list.match(/(?:W\/)?"[^"]*"/g) ?? []).some((tag) => same(tag, etag))
}

const modifiedAt = (file: FileFacts): number => Math.floor(file.lastModified.getTime() / 1000)

function failedCondition(request: FileRequest, file: FileFacts): 304 | 412 | undefined {
  const required = request.header('if-match')
  const changed =
    required === undefined
      ? modifiedAt(file) > timeOf(request.header('if-unmodified-since'))
      : !listMatches(required, file.etag, strongMatch)
  if (changed) return 412
  const cachedTags = request.header('if-none-match')
  const current =
    cachedTags === undefined
      ? modifiedAt(file) <= timeOf(request.header('if-modified-since'))
      : listMatches(cachedTags, file.etag, weakMatch)
  return current ? 304 : undefined
}

/**
 * The requested ranges that lie within the file, or `undefined` if the whole file should be sent.
 */
function rangesOf(request: FileRequest, file: FileFacts): ByteRange[] | undefined {
  const header = request.header('range')
  const { size } = file
  if (request.method !== 'GET' || size === 0 || !header || !/^bytes=/i.test(header))
    return undefined
  const since = request.header('if-range')
  if (since !== undefined && !strongMatch(since, file.etag) && timeOf(since) !== modifiedAt(file))
    return undefined
  const asked = header
    .slice('bytes='.length)
    .split(',')
    .map((each) => each.trim())
    .filter(Boolean)
  if (asked.length === 0 || asked.length > MAX_RANGES) return undefined

  const ranges: ByteRange[] = []
  for (const each of asked) {
    const [, first, last] = /^(\d*)-(\d*)$/.exec(each) ?? []
    if ((!first && !last) || (first && last && Number(last) < Number(first))) return undefined
    const start = first ? Number(first) : Math.max(0, size - Number(last))
    const end = first && last ? Math.min(Number(last), size - 1) : size - 1
    if (start < size) ranges.push({ start, end })
  }
  return withoutOverlap(ranges)
}

/** No byte is sent twice, so the answer is never much larger than the file. */
function withoutOverlap(ranges: ByteRange[]): ByteRange[] {
  const merged: ByteRange[] = []
  for (const range of ranges.toSorted((a, b) => a.start - b.start)) {
    const previous = merged.at(-1)
    if (previous && range.start <= previous.end + 1)
      previous.end = Math.max(previous.end, range.end)
    else merged.push({ ...range })
  }
  return merged.length < ranges.length ? merged : ranges
}

const lengthOf = (piece: ByteRange | string): number =>
  typeof piece === 'string' ? Buffer.byteLength(piece) : piece.end - piece.start + 1

/**
 * Decides what a `GET` or `HEAD` gets of a file.
 *
 * @param own the headers of the whole file, `content-type` among them
 */
export function fileResponse(
  request: FileRequest,
  file: FileFacts,
  own: Record<string, string>,
): FileResponse {
  const { size, etag, lastModified } = file
  const headers: Record<string, string> = {
    ...own,
    etag,
    'last-modified': lastModified.toUTCString(),
    'accept-ranges': 'bytes',
  }
  const failed = failedCondition(request, file)
  if (failed === 412) return { status: 412, headers: {}, pieces: [] }
  if (failed === 304) {
    for (const name of ['content-type', 'content-encoding']) delete headers[name]
    return { status: 304, headers, pieces: [] }
  }
  const ranges = rangesOf(request, file)
  if (ranges?.length === 0)
    return { status: 416, headers: { 'content-range': `bytes */${size}` }, pieces: [] }

  const position = ({ start, end }: ByteRange): string => `bytes ${start}-${end}/${size}`
  let pieces: FileResponse['pieces'] = ranges ?? (size > 0 ? [{ start: 0, end: size - 1 }] : [])
  if (ranges?.length === 1) headers['content-range'] = position(ranges[0]!)
  else if (ranges) {
    const boundary = randomUUID()
    const opening = `\r\n--${boundary}\r\nContent-Type: ${own['content-type']}\r\nContent-Range:`
    pieces = ranges.flatMap((range) => [`${opening} ${position(range)}\r\n\r\n`, range])
    pieces.push(`\r\n--${boundary}--\r\n`)
    headers['content-type'] = `multipart/byteranges; boundary=${boundary}`
  }
  headers['content-length'] = String(pieces.reduce((sum, piece) => sum + lengthOf(piece), 0))
  return { status: ranges ? 206 : 200, headers, pieces: request.method === 'HEAD' ? [] : pieces }
}

/** The bytes of a response's pieces. Nothing is read before it is asked for. */
export async function* bytesOf(
  pieces: FileResponse['pieces'],
  read: (range: ByteRange) => AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
): AsyncGenerator<Uint8Array> {
  for (const piece of pieces) {
    if (typeof piece === 'string') yield Buffer.from(piece)
    else yield* read(piece)
  }
}
