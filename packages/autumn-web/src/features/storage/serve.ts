import { type Exchange, serveFile } from '../../plugin/index.ts'
import { withStore } from './backend.ts'
import { harmlessHeaders } from './content.ts'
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
      ...harmlessHeaders(info, download),
      // A file can be replaced under its key, and compressing would shift the ranges.
      'cache-control': 'private, no-cache, no-transform',
    }),
  })
}
