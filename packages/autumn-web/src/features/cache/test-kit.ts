import type { TestKit, TestKitPart } from '../../plugin/index.ts'
import { entriesOf } from './entries.ts'

export interface TestCache {
  /** Cached calls and responses that were found since the last reset. */
  readonly hits: number
  /** Those that were not. */
  readonly misses: number
  /** Drops every entry. */
  clear(): Promise<void>
}

export interface CacheTestMembers {
  readonly cache: TestCache
}

function watchCache({ app, onReset }: TestKit): TestCache {
  const clear = (): Promise<void> => entriesOf(app).invalidate()
  onReset(async () => {
    if (!entriesOf.peek(app)) return
    await clear()
    Object.assign(entriesOf(app).counts, { hit: 0, miss: 0 })
  })
  return {
    get hits() {
      return entriesOf(app).counts.hit
    },
    get misses() {
      return entriesOf(app).counts.miss
    },
    clear,
  }
}

export default {
  members: (kit) => ({ cache: watchCache(kit) }),
} satisfies TestKitPart<CacheTestMembers>
