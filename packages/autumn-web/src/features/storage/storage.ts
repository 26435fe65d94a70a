import { type App, currentApp, currentExchange, HttpError } from '../../plugin/index.ts'
import { withStore } from './choose-store.ts'
import { type BlobBody, sourceOf } from './body.ts'
import { cleanFilename, contentTypeOf, UNKNOWN_TYPE } from './content-headers.ts'
import { serveBlob } from './serve.ts'
import type { BlobInfo, ByteRange } from './store.ts'
import { signedUrl, type UrlOptions } from './urls.ts'

// S3's limit.
const MAX_KEY_BYTES = 1024

function faultOf(key: string): string | undefined {
  if (typeof key !== 'string' || key === '') return 'must be a string that is not empty'
  if (Buffer.byteLength(key) > MAX_KEY_BYTES) return `can be at most ${MAX_KEY_BYTES} bytes long`
  if (/[\p{Cc}\p{Cs}\\]/u.test(key)) return 'cannot hold a backslash or a control character'
  if (key.split('/').some((part) => part === '' || part === '.' || part === '..'))
    return 'is made of names joined by "/", none of them empty, "." or ".."'
  return undefined
}

/** Keys often hold what a visitor sent, so a bad one is a 400. */
function checkKey(key: string): void {
  const fault = faultOf(key)
  if (fault) throw new HttpError(400, `A storage key ${fault}.`, { code: 'invalid_key' })
}

export interface PutOptions {
  /** Default: a `File`'s own type, else what the file name or the key suggests. */
  contentType?: string
  /** Default: a `File`'s own name. */
  filename?: string
  /** Gives the upload up, unless the whole body has been read already. */
  signal?: AbortSignal
}

/** A file and its content, which can be read once. */
export interface StoredBlob extends BlobInfo {
  body: ReadableStream<Uint8Array>
  bytes(): Promise<Uint8Array>
  text(): Promise<string>
}

export interface Storage {
  /**
   * Stores a file, in place of any with the same key. If it fails, nothing has changed.
   *
   * @example await storage.put(`avatars/${user.id}`, input.avatar)
   */
  put(key: string, body: BlobBody, options?: PutOptions): Promise<BlobInfo>
  /** `undefined` when there is no such file. */
  get(key: string, options?: { range?: ByteRange }): Promise<StoredBlob | undefined>
  /** What `get` gives, without the content. */
  head(key: string): Promise<BlobInfo | undefined>
  /** A missing file is no error. */
  delete(key: string): Promise<void>
  /**
   * A signed URL that lets anyone read the file until it expires.
   *
   * @example <img src={await storage.url(user.avatarKey)} alt="" />
   */
  url(key: string, options?: UrlOptions): Promise<string>
  /** A handler's response for a file, with ranges and with headers that keep it from running. */
  serve(key: string, options?: Pick<UrlOptions, 'download'>): Promise<Response>
}

function appFor(key: string): App {
  checkKey(key)
  return currentApp('storage')
}

function checkRange({ start, end }: ByteRange): void {
  if (Number.isSafeInteger(start) && Number.isSafeInteger(end) && start >= 0 && end >= start) return
  throw new RangeError(`A range needs whole numbers with 0 <= start <= end, not ${start}, ${end}.`)
}

/** The app's files, on the local disk or in S3. */
export const storage: Storage = {
  async put(key, body, options = {}) {
    const source = sourceOf(body, options.signal)
    try {
      const app = appFor(key)
      const filename = cleanFilename(options.filename ?? (body instanceof File ? body.name : ''))
      const own = body instanceof Blob && body.type !== UNKNOWN_TYPE ? body.type : undefined
      const contentType = contentTypeOf(options.contentType ?? own, [filename ?? '', key])
      const metadata = { contentType, filename }
      return await withStore(app, 'put', (store) => store.put(key, source.chunks, metadata))
    } catch (error) {
      source.release()
      throw error
    }
  },
  async get(key, { range } = {}) {
    if (range) checkRange(range)
    const blob = await withStore(appFor(key), 'get', (store) => store.get(key, range))
    if (!blob) return undefined
    const bytes = async (): Promise<Uint8Array> =>
      new Uint8Array(await new Response(blob.body).arrayBuffer())
    return { ...blob, bytes, text: () => new Response(blob.body).text() }
  },
  head: async (key) => withStore(appFor(key), 'head', (store) => store.head(key)),
  delete: async (key) => withStore(appFor(key), 'delete', (store) => store.delete(key)),
  url: async (key, options = {}) => signedUrl(appFor(key), key, options),
  async serve(key, { download } = {}) {
    checkKey(key)
    return serveBlob(currentExchange('storage.serve()'), key, download)
  },
}
