// Triggers garbage collection. V8 schedules it by the size of its own heap, which does not count
// the bytes of a large buffer or of a file on disk.
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'

type Collect = (options?: { type: 'minor' }) => void

/**
 * Bytes between collections. V8 alone lets eight times as much pile up. A minor one takes about 1
 * ms.
 */
const COLLECT_EVERY_BYTES = 8 * 1024 * 1024

let collect: Collect | undefined
let transientBytes = 0

function collector(): Collect {
  if (globalThis.gc) return globalThis.gc as Collect
  if (collect) return collect
  setFlagsFromString('--expose-gc')
  collect = (runInNewContext('globalThis.gc') as Collect | undefined) ?? (() => {})
  setFlagsFromString('--no-expose-gc')
  return collect
}

export const collectGarbage = (): void => collector()()

/** Counts the bytes of chunks going to or from disk, and collects them before they pile up. */
export function countTransientBytes(bytes: number): void {
  if ((transientBytes += bytes) < COLLECT_EVERY_BYTES) return
  transientBytes = 0
  collector()({ type: 'minor' })
}
