// During a rolling deploy a page comes from one build, and the requests for its files reach both.
// So each replica puts its hashed files where the others, older or newer, can find them.
import { readFile, stat } from 'node:fs/promises'
import { join, resolve } from 'node:path'
import { LRUCache } from 'lru-cache'
import type { App } from '../../core/app/app.ts'
import type { AssetStore } from '../../core/app/providers.ts'
import { reasonOf } from '../../core/config/setup-error.ts'
import { settlesWithin } from '../shutdown.ts'
import { folderStore } from './folder-store.ts'

const MAX_FILE_BYTES = 16 * 1024 * 1024
const MEMORY_BYTES = 2 * MAX_FILE_BYTES
const DAY_SECS = 86_400
const RENEW_MS = 60 * 60 * 1000
const RETRY_MS = 5000
/** A store that hangs must hold up neither a start nor a page's files for long. */
const START_TIMEOUT_MS = 10_000
const READ_TIMEOUT_MS = 2000

export interface SharedAssets {
  /** Shares this build's files, and keeps them shared while the app runs. It never rejects. */
  publish(): Promise<unknown>
  /** A file of another build. A store that fails counts as having none. */
  get(name: string): Promise<Buffer | undefined>
}

function storeOf(app: App): AssetStore | undefined {
  const { asset_folder: folder, keep_assets_days: days } = app.server
  if (days === 0) return undefined
  return folder ? folderStore(resolve(app.root, folder)) : app.provider('assetStore')
}

/** @param hashed the paths, within `folder`, whose names change with their content */
export function sharedAssets(app: App, folder: string, hashed: string[]): SharedAssets | undefined {
  const store = storeOf(app)
  if (!store) return undefined
  const log = app.log.named('assets')
  let failing = false

  async function share(store: AssetStore): Promise<void> {
    const names: string[] = []
    for (const name of hashed) {
      const file = await stat(join(folder, name)).catch(() => undefined)
      if (file && file.size <= MAX_FILE_BYTES) names.push(name)
    }
    await store.keep(names, (name) => readFile(join(folder, name)))
    // The margin protects running replicas, which mark their files as used once per renewal.
    await store.prune(app.server.keep_assets_days * DAY_SECS + (2 * RENEW_MS) / 1000)
  }

  async function renew(): Promise<void> {
    try {
      await app.run(() => share(store!))
      if (failing) log.info('This build’s assets are shared now.')
      failing = false
    } catch (error) {
      if (app.closing.aborted) return
      if (!failing) {
        log.warn(
          `This build’s assets could not be shared with other replicas. ${reasonOf(error)} ` +
            'To do without, set server.keep_assets_days = 0.',
        )
      }
      failing = true
    }
    setTimeout(() => app.closing.aborted || renew(), failing ? RETRY_MS : RENEW_MS).unref()
  }

  const memory = new LRUCache<string, Buffer>({
    maxSize: MEMORY_BYTES,
    sizeCalculation: (bytes, name) => bytes.length + name.length,
    fetchMethod: (name) => app.run(() => store.get(name)),
  })
  return {
    publish: () => settlesWithin(renew(), START_TIMEOUT_MS),
    async get(name) {
      const reading = memory.fetch(name).catch(() => undefined)
      return (await settlesWithin(reading, READ_TIMEOUT_MS)) ? reading : undefined
    },
  }
}
