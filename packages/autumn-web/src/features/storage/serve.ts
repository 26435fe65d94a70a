import { type Exchange, serveFile } from '../../plugin/index.ts'
import { withStore } from './choose-store.ts'
import { safeHeaders } from './content-headers.ts'
import type { BlobInfo } from './store.ts'

/** Answers with a stored file, with headers that keep a browser from running it. */
export function serveBlob(
  exchange: Exchange,
  key: string,
  download: string | undefined,
): Promise<Response> {
  const { app } = exchange
  return serveFile<BlobInfo>(exchange, {
    head: () => withStore(app, 'head', (store) => store.head(key)),
    get: (range) => withStore(app, 'get', (store) => store.get(key, range)),
    headers: (info) => ({
      ...safeHeaders(info, download),
      // A file can be replaced under its key, and compressing would shift the ranges.
      'cache-control': 'private, no-cache, no-transform',
    }),
  })
}
