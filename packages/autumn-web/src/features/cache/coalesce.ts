// Concurrent misses compute once: within a process by sharing a promise, between processes by a lock.
import { setTimeout as delay } from 'node:timers/promises'
import { type App, defineService } from '../../plugin/index.ts'
import { digest, type Entries, type Entry, type Slot, type TagVersions } from './entries.ts'

/** How long a caller waits for someone else's computation before it starts its own. */
export const MAX_WAIT_MS = 30_000
// The lock's lifetime. Its holder renews it, so others wait this long only after a process is
// killed.
const LEASE_MS = 10_000

const computationsOf = defineService(
  'cache.computations',
  () => new Map<string, { result: Promise<unknown>; since: number }>(),
)

/**
 * Includes the tag versions, so a miss after an invalidation never joins an earlier computation.
 */
export const computationKey = (slot: Slot, versions: TagVersions): string =>
  slot.key + slot.tagKeys.map((key) => versions[key]).join()

export function pendingComputation<T>(app: App, key: string): Promise<T> | undefined {
  const pending = computationsOf(app).get(key)
  const fresh = pending && performance.now() - pending.since < MAX_WAIT_MS
  return fresh ? (pending.result as Promise<T>) : undefined
}

export function shareComputation<T>(app: App, key: string, work: Promise<T>): Promise<T> {
  const computations = computationsOf(app)
  const result: Promise<T> = work.finally(() => {
    if (computations.get(key)?.result === result) computations.delete(key)
  })
  computations.set(key, { result, since: performance.now() })
  return result
}

/** Computes while holding the slot's lock, unless the entry appears first. */
export async function underLock<T>(
  entries: Entries,
  slot: Slot,
  versions: TagVersions,
  compute: () => Promise<T>,
): Promise<T | Entry> {
  const { store, failed } = entries
  const lock = `v1:lock:${digest(computationKey(slot, versions))}`
  const deadline = performance.now() + MAX_WAIT_MS
  for (let pause = 10; performance.now() < deadline; pause = Math.min(pause * 2, 100)) {
    const acquired = await store.add(lock, '1', LEASE_MS).catch(failed)
    if (acquired === undefined) break
    if (!acquired) await delay(pause)
    const renew = (): void => void store.touch([lock], LEASE_MS).catch(failed)
    const renewal = acquired ? setInterval(renew, LEASE_MS / 4).unref() : undefined
    try {
      // Look again even with the lock, since its last holder may have stored the entry after our
      // miss.
      const found = await entries.find(slot)
      if (found.payload !== undefined) return found
      if (acquired) return await compute()
    } finally {
      clearInterval(renewal)
      if (acquired) await store.delete([lock]).catch(failed)
    }
  }
  return compute()
}
