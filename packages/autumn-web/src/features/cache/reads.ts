import { AsyncLocalStorage } from 'node:async_hooks'
import { processWide } from '../../plugin/index.ts'
import type { Stamps } from './entries.ts'

/** The stamps of a result that is being computed. `undefined` once it can no longer be kept. */
export interface Reads {
  stamps: Stamps | undefined
}

export const reading: AsyncLocalStorage<Reads> = processWide(
  'cache.reads',
  () => new AsyncLocalStorage(),
)

/** What is built from a cached result must go when that result does, so it takes on its tags. */
export function noteRead(stamps: Stamps | undefined): void {
  const outer = reading.getStore()
  // Of two tokens for one tag the earlier stays, and that one no longer holds.
  if (outer?.stamps) outer.stamps = stamps && { ...stamps, ...outer.stamps }
}
