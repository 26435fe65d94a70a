import { ENTRIES, entriesOf } from '../../features/cache/entries.ts'
import type { Kit } from './kit.ts'

export interface TestCache {
  /** Cached calls and responses that were found since the last reset. */
  readonly hits: number
  /** Those that were not. */
  readonly misses: number
  /** Drops every entry. */
  clear(): Promise<void>
}

export function watchCache({ app, onReset }: Kit): TestCache {
  const clear = (): Promise<void> => entriesOf(app).invalidate()
  onReset(async () => {
    if (!app.services.has(ENTRIES)) return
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
