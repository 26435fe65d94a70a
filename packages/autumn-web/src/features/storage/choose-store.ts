import { randomUUID } from 'node:crypto'
import { rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { type App, defineService } from '../../plugin/index.ts'
import { storageSection } from './config.ts'
import { localStore } from './local.ts'
import { s3Store } from './s3.ts'
import { BLOB_STORE, type BlobStore } from './store.ts'

export function backendOf(app: App): 'custom' | 'local' | 's3' {
  return app.extension(BLOB_STORE) ? 'custom' : app.section(storageSection).backend
}

export const isTemporary = (app: App): boolean =>
  app.mode === 'test' && !app.section(storageSection).local.root

export const localRoot: (app: App) => string = defineService(
  'storage.root',
  (app) =>
    isTemporary(app)
      ? join(tmpdir(), `autumn-storage-${randomUUID()}`)
      : resolve(app.root, app.section(storageSection).local.root ?? '.autumn/storage'),
  {
    close: (root, app) => isTemporary(app) && rm(root, { recursive: true, force: true }),
    phase: 'connections',
  },
)

export const storeOf: (app: App) => BlobStore = defineService('storage.store', (app) => {
  const { backend, s3 } = app.section(storageSection)
  const custom = app.extension<BlobStore>(BLOB_STORE)
  return custom ?? (backend === 's3' ? s3Store(app, s3) : localStore(localRoot(app)))
})

const timerOf = defineService('storage.timer', ({ metrics }) =>
  metrics.histogram('autumn_storage_operation_duration_seconds', 'Time taken by the file store.', [
    'operation',
    'outcome',
  ]),
)

/** Uses the store inside a span, and times it. */
export function withStore<T>(
  app: App,
  operation: string,
  use: (store: BlobStore) => Promise<T>,
): Promise<T> {
  const attributes = { 'storage.backend': backendOf(app) }
  return app.trace(`storage.${operation}`, { attributes }, async () => {
    const started = performance.now()
    let outcome = 'error'
    try {
      const result = await use(storeOf(app))
      outcome = 'ok'
      return result
    } finally {
      timerOf(app)([operation, outcome], (performance.now() - started) / 1000)
    }
  })
}
