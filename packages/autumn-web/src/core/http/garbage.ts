// V8 times its collections by its own heap, in which a large buffer or a file on disk is tiny.
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'

type Collect = (options?: { type: 'minor' }) => void

/** Left to itself, V8 lets eight times this much pile up. A minor collection takes about 1 ms. */
const CHURN_BYTES = 8 * 1024 * 1024

let collect: Collect | undefined
let churned = 0

function collector(): Collect {
  if (globalThis.gc) return globalThis.gc as Collect
  if (collect) return collect
  setFlagsFromString('--expose-gc')
  collect = (runInNewContext('globalThis.gc') as Collect | undefined) ?? (() => {})
  setFlagsFromString('--no-expose-gc')
  return collect
}

export const collectGarbage = (): void => collector()()

/** Counts the chunks that pass through on their way to or from disk, and frees them in good time. */
export function noteChurn(bytes: number): void {
  if ((churned += bytes) < CHURN_BYTES) return
  churned = 0
  collector()({ type: 'minor' })
}
