// React has no public way to call a server component outside Flight, so this file supplies its hooks.
import * as React from 'react'

const internals = Reflect.get(
  { ...React },
  '__SERVER_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE',
) as { H: unknown } | undefined

/** A promise with the fields in which React records its outcome. */
interface TrackedPromise extends PromiseLike<unknown> {
  status?: string
  value?: unknown
  reason?: unknown
}

/** The counter behind `useId`, which a whole page shares. */
export interface IdCounter {
  ids: number
}

const SUSPENDED = new Error('use() suspends by throwing. Call it outside try/catch, or rethrow.')
const MEMO_SENTINEL = Symbol.for('react.memo_cache_sentinel')
const MAX_RETRIES = 1000

let counter: IdCounter | undefined
let used: TrackedPromise[] | undefined
let useIndex = 0

export const isThenable = (value: any): value is PromiseLike<unknown> =>
  typeof value?.then === 'function'

function use(usable: TrackedPromise): unknown {
  if (!isThenable(usable)) {
    throw new Error('use() in a server component takes a promise. Context needs "use client".')
  }
  // A retry creates new promises, but must read the ones that the first call waited for.
  const tracked = ((used ??= [])[useIndex++] ??= usable)
  if (tracked !== usable) usable.then(undefined, () => {})
  if (tracked.status === 'fulfilled') return tracked.value
  if (tracked.status === 'rejected') throw tracked.reason
  throw SUSPENDED
}

const dispatcher = {
  use,
  useId: (): string => `_S_${(++counter!.ids).toString(32)}_`,
  useMemo: <T>(compute: () => T): T => compute(),
  useCallback: <T>(callback: T): T => callback,
  useDebugValue(): void {},
  useMemoCache: (size: number): symbol[] => Array.from({ length: size }, () => MEMO_SENTINEL),
}

/** Whether `callComponent`, rather than Flight, is running the current component. */
export const isWalking = (): boolean => counter !== undefined

/** Waits for a turn of the event loop too, so that promises which settle at once cannot block it. */
function settled(thrown: PromiseLike<unknown>): Promise<void> {
  return new Promise((resolve) => {
    const next = (): void => void setImmediate(resolve)
    thrown.then(next, next)
  })
}

/**
 * Calls a server component. If it suspends, in `use` or by throwing a promise, the result is a
 * promise of its retry.
 */
export function callComponent(
  component: (props: unknown) => unknown,
  props: unknown,
  ids: IdCounter,
  usedBefore?: TrackedPromise[],
  retries = 0,
): unknown {
  const outer = internals!.H
  internals!.H = dispatcher
  counter = ids
  used = usedBefore
  useIndex = 0
  try {
    return component(props)
  } catch (thrown) {
    const promises = used ?? []
    const retry = (): unknown => callComponent(component, props, ids, promises, retries + 1)
    if (thrown === SUSPENDED) {
      const index = useIndex - 1
      const record = (outcome: Partial<TrackedPromise>): unknown => {
        promises[index] = Object.assign(Promise.resolve(), outcome)
        return retry()
      }
      return Promise.resolve(promises[index]).then(
        (value) => record({ status: 'fulfilled', value }),
        (reason: unknown) => record({ status: 'rejected', reason }),
      )
    }
    if (!isThenable(thrown)) throw thrown
    if (retries < MAX_RETRIES) return settled(thrown).then(retry)
    throw new Error(
      `<${component.name || 'Anonymous'}> still throws a promise after ${MAX_RETRIES} retries. ` +
        'Keep the promise and its result between renders, or make the component async and await it.',
    )
  } finally {
    internals!.H = outer
    counter = undefined
  }
}
