import { randomUUID } from 'node:crypto'
import { rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import type { App } from '../../core/app/app.ts'
import { service } from '../../core/app/features.ts'
import { storageSection } from './config.ts'
import { localStore } from './local.ts'
import { s3Store } from './s3.ts'
import { BLOB_STORE, type BlobStore } from './store.ts'

export function backendOf(app: App): 'custom' | 'local' | 's3' {
  return app.extension(BLOB_STORE) ? 'custom' : app.section(storageSection).backend
}

export const isTemporary = (app: App): boolean =>
  app.mode === 'test' && !app.section(storageSection).local.root

export const localRoot: (app: App) => string = service('storage.root', (app) => {
  const { root } = app.section(storageSection).local
  if (!isTemporary(app)) return resolve(app.root, root ?? '.autumn/storage')
  const temporary = join(tmpdir(), `autumn-storage-${randomUUID()}`)
  app.hooks.registry.stopHooks.unshift(() => rm(temporary, { recursive: true, force: true }))
  return temporary
})

export const storeOf: (app: App) => BlobStore = service('storage.store', (app) => {
  const { backend, s3 } = app.section(storageSection)
  const custom = app.extension<BlobStore>(BLOB_STORE)
  return custom ?? (backend === 's3' ? s3Store(app, s3) : localStore(localRoot(app)))
})

const timerOf = service('storage.timer', ({ metrics }) =>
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
