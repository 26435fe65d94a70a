import { rm } from 'node:fs/promises'
import type { TestKit, TestKitPart } from '../../plugin/index.ts'
import { isTemporary, localRoot } from './choose-store.ts'
import { type Storage, storage } from './storage.ts'

type TestStorage = Omit<Storage, 'serve'>

export interface StorageTestMembers {
  readonly storage: TestStorage
}

/** The app's files. A reset empties the temporary folder, and never a store that was configured. */
function bindStorage({ app, onReset }: TestKit): TestStorage {
  onReset(() => isTemporary(app) && rm(localRoot(app), { recursive: true, force: true }))
  return {
    put: (...args) => app.run(() => storage.put(...args)),
    get: (...args) => app.run(() => storage.get(...args)),
    head: (...args) => app.run(() => storage.head(...args)),
    delete: (...args) => app.run(() => storage.delete(...args)),
    url: (...args) => app.run(() => storage.url(...args)),
  }
}

export default {
  members: (kit) => ({ storage: bindStorage(kit) }),
} satisfies TestKitPart<StorageTestMembers>
