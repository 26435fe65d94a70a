import type { ByteRange } from '../../plugin/index.ts'

export type { ByteRange }

/** The extension that `withBlobStore` sets. */
export const BLOB_STORE = 'autumn.blobStore'

export interface BlobMetadata {
  contentType: string
  /** The name under which a browser saves it. */
  filename?: string | undefined
}

export interface BlobInfo extends BlobMetadata {
  key: string
  /** Of the whole file, in bytes. */
  size: number
  lastModified: Date
  /** Changes when the content does. Quoted, as in the HTTP header. */
  etag: string
}

export interface UrlGrant {
  issued: Date
  expires: Date
  /** Has the browser save the file under this name. */
  download?: string | undefined
}

/** Where files are kept. Keys have been checked before they get here. */
export interface BlobStore {
  /** Replaces the file at once, or not at all: a `body` that throws must leave no trace. */
  put(key: string, body: AsyncIterable<Uint8Array>, metadata: BlobMetadata): Promise<BlobInfo>
  /** `undefined` when there is no such file. A range's `end` can lie beyond the last byte. */
  get(
    key: string,
    range?: ByteRange,
  ): Promise<(BlobInfo & { body: ReadableStream<Uint8Array> }) | undefined>
  head(key: string): Promise<BlobInfo | undefined>
  /** A missing file is no error. */
  delete(key: string): Promise<void>
  /** An expiring URL on another origin. Without this method, the app serves the files. */
  url?(key: string, grant: UrlGrant): Promise<string>
  /** Rejects when the store is not usable. Shown by `/health` and `autumn doctor`. */
  check?(): Promise<void>
}
