import { rm } from 'node:fs/promises'
import { isTemporary, localRoot } from '../../features/storage/backend.ts'
import { type Storage, storage } from '../../features/storage/storage.ts'
import type { Kit } from './kit.ts'

export type TestStorage = Omit<Storage, 'serve'>

/** The app's files. A reset empties the temporary folder, and never a store that was configured. */
export function bindStorage({ app, onReset }: Kit): TestStorage {
  onReset(() => isTemporary(app) && rm(localRoot(app), { recursive: true, force: true }))
  return {
    put: (...args) => app.run(() => storage.put(...args)),
    get: (...args) => app.run(() => storage.get(...args)),
    head: (...args) => app.run(() => storage.head(...args)),
    delete: (...args) => app.run(() => storage.delete(...args)),
    url: (...args) => app.run(() => storage.url(...args)),
  }
}
