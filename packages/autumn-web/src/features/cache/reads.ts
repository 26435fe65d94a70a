import { AsyncLocalStorage } from 'node:async_hooks'
import { processWide } from '../../plugin/index.ts'
import type { Stamps } from './entries.ts'

/** The tag versions of a result that is being computed, or `undefined` once it cannot be cached. */
export interface Reads {
  stamps: Stamps | undefined
}

export const reading: AsyncLocalStorage<Reads> = processWide(
  'cache.reads',
  () => new AsyncLocalStorage(),
)

/**
 * Adds a cached result's tags to the computation that read it, so both are invalidated together.
 */
export function noteRead(stamps: Stamps | undefined): void {
  const outer = reading.getStore()
  // If a tag has two versions, the earlier is kept. It is outdated, so the result is not stored.
  if (outer?.stamps) outer.stamps = stamps && { ...stamps, ...outer.stamps }
}
