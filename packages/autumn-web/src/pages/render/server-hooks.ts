import * as React from 'react'

// React has no public way to call a server component with its hooks outside Flight. This file is
// the only one that relies on its internals; a property test compares the result with Flight's.
const internals = Reflect.get(
  { ...React },
  '__SERVER_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE',
) as { H: unknown } | undefined

export interface Tracked extends PromiseLike<unknown> {
  status?: string
  value?: unknown
  reason?: unknown
}

/** What the running component may ask about its place in the page. */
export interface Place {
  /** Shared by the whole page. */
  readonly page: { ids: number }
  /** What the nearest `Provide` gave. */
  readonly provided: unknown
}

const SUSPENDED = new Error('use() suspends by throwing. Call it outside try/catch, or rethrow.')
const MEMO_SENTINEL = Symbol.for('react.memo_cache_sentinel')

let place: Place | undefined
let used: Tracked[] | undefined
let useIndex = 0

function use(usable: Tracked): unknown {
  if (typeof usable?.then !== 'function') {
    throw new Error('use() in a server component takes a promise. Context needs "use client".')
  }
  // A replay makes its promises anew, and must read the ones that it waited for.
  const tracked = ((used ??= [])[useIndex++] ??= usable)
  if (tracked !== usable) usable.then(undefined, () => {})
  if (tracked.status === 'fulfilled') return tracked.value
  if (tracked.status === 'rejected') throw tracked.reason
  throw SUSPENDED
}

const dispatcher = {
  use,
  useId: (): string => `_S_${(++place!.page.ids).toString(32)}_`,
  useMemo: <T>(compute: () => T): T => compute(),
  useCallback: <T>(callback: T): T => callback,
  useDebugValue(): void {},
  useMemoCache: (size: number): symbol[] => Array.from({ length: size }, () => MEMO_SENTINEL),
}

/** `undefined` while Flight, rather than the walk, runs the component. */
export const currentPlace = (): Place | undefined => place

/** Calls a server component. One that suspends in `use` gives a promise of its replay. */
export function callComponent(
  component: (props: unknown) => unknown,
  props: unknown,
  at: Place,
  replay?: Tracked[],
): unknown {
  const outer = internals!.H
  internals!.H = dispatcher
  place = at
  used = replay
  useIndex = 0
  try {
    return component(props)
  } catch (error) {
    if (error !== SUSPENDED) throw error
    const promises = used!
    const waiting = promises[useIndex - 1]!
    const settled = (state: Partial<Tracked>): unknown => {
      promises[promises.indexOf(waiting)] = Object.assign(Promise.resolve(), state)
      return callComponent(component, props, at, promises)
    }
    return Promise.resolve(waiting).then(
      (value) => settled({ status: 'fulfilled', value }),
      (reason: unknown) => settled({ status: 'rejected', reason }),
    )
  } finally {
    internals!.H = outer
    place = undefined
  }
}
