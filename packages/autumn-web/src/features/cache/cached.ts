import { randomUUID } from 'node:crypto'
import {
  type App,
  captureContext,
  currentApp,
  type DecimalClass,
  decodeValue,
  defineService,
  encodeValue,
  inTransaction,
} from '../../plugin/index.ts'
import { computationKey, pendingComputation, shareComputation, underLock } from './coalesce.ts'
import {
  digest,
  entriesOf,
  noteRead,
  reading,
  type Reads,
  type Slot,
  slotFor,
  type TagVersions,
} from './entries.ts'
import { checkNames, ttlMsOf } from './options.ts'

/** The class of the decimals that this process last cached. */
const lastDecimal = defineService<DecimalClass | undefined>('cache.decimal', () => undefined)

/** @param what completes "cached() cannot …" in the error, and `fix` follows it */
function encode(app: App, value: unknown, what: string, fix: string): string {
  return encodeValue(value, {
    onDecimal: (type) => lastDecimal.set(app, type),
    refuse: (place, reason) => new TypeError(`cached() cannot ${what}${place} (${reason}). ${fix}`),
  })
}

/** Another replica may have stored the entry, and then the database's class is the best guess. */
const decode = (app: App, text: string): unknown =>
  decodeValue(text, lastDecimal(app) ?? app.provider('decimal'))

export interface CachedOptions<Args extends unknown[]> {
  /** Seconds. Default: 60. */
  ttl?: number
  /**
   * What `invalidate` knows the entries by. A string names all of this function's, one for each
   * set of arguments; a function names each entry, in place of its arguments. Without a key,
   * processes share no entries.
   */
  key?: string | ((...args: Args) => string)
  /** More names for `invalidate`, which other functions and responses can have too. */
  tags?: readonly string[] | ((...args: Args) => readonly string[])
}

interface Result extends Reads {
  payload: string
}

const PLAIN_DATA = 'Return plain data, which can hold Date, BigInt, Decimal, Map, Set and bytes.'

const WITHOUT_REQUEST =
  'inside cached(), whose result every visitor gets. Call it outside, and pass in what the function needs.'

async function compute(
  app: App,
  call: () => unknown,
  versions: TagVersions | undefined,
): Promise<Result> {
  const reads: Reads = { versions }
  const value = await reading.run(reads, call)
  return { payload: encode(app, value, 'keep the result', PLAIN_DATA), versions: reads.versions }
}

async function obtain(app: App, slot: Slot, call: () => unknown, again = false): Promise<Result> {
  const entries = entriesOf(app)
  const found = await entries.find(slot)
  if (!again) entries.counts[found.payload === undefined ? 'miss' : 'hit']++
  if (found.payload !== undefined) return found

  const { versions } = found
  const key = versions
    ? computationKey(slot, versions)
    : `${slot.key}@${entries.counts.invalidations}`
  const pending = pendingComputation<Result>(app, key)
  if (pending) {
    const joined = await pending
    // The shared result is stale if it used another entry that was invalidated before this call.
    const stale = !again && joined.versions && (await entries.outdated(joined.versions, slot))
    return stale ? obtain(app, slot, call, true) : joined
  }
  const fill = async (): Promise<Result> => {
    const result = await compute(app, call, versions)
    if (result.versions)
      await entries.keep(slot, { payload: result.payload, versions: result.versions })
    return result
  }
  return shareComputation(app, key, versions ? underLock(entries, slot, versions, fill) : fill())
}

/**
 * Remembers what a function returns. Each caller gets a copy of its own.
 *
 * @example const postById = cached((id: number) => db.post.findUnique({ where: { id } }), { key: (id) => `posts:${id}` })
 */
export function cached<Args extends unknown[], Value>(
  fn: (...args: Args) => Value,
  options: CachedOptions<NoInfer<Args>> = {},
): (...args: Args) => Promise<Awaited<Value>> {
  const { key, tags = [] } = options
  const ttlMs = ttlMsOf('cached()', options.ttl)
  // The function's source is part of the key, so an edited function never reads results of the old
  // shape. The source alone is not enough, since different closures can have the same source.
  const owner = key === undefined ? randomUUID() : digest(String(fn))

  function slotOf(app: App, args: Args, context: string): Slot {
    const names = key === undefined ? [] : [typeof key === 'function' ? key(...args) : key]
    const own = checkNames('cached()', typeof tags === 'function' ? tags(...args) : tags)
    const fix = 'Give it a key function.'
    const input = typeof key === 'function' ? '' : encode(app, args, 'use the argument', fix)
    const identity = owner + JSON.stringify(checkNames('cached()', names)) + input + context
    return slotFor(identity, [...names, ...own], ttlMs)
  }

  return async (...args): Promise<Awaited<Value>> => {
    const app = currentApp('cached()')
    const context = captureContext()
    const slot = slotOf(app, args, context)
    // The function runs outside the request, and sees only the context that is part of its key, so
    // that no visitor's data can end up in a result that all visitors get.
    const options = { context, withoutRequest: WITHOUT_REQUEST }
    // Awaited inside, since a Prisma query starts only then.
    const call = (): Promise<unknown> => app.run(async () => await fn(...args), options)
    const attributes = { 'cache.function': typeof key === 'string' ? key : fn.name || undefined }
    return app.trace('cache', { attributes }, async () => {
      // A transaction must see its own writes, and nobody else may.
      const bypass = inTransaction(app)
      if (bypass) entriesOf(app).counts.bypass++
      const result = await (bypass ? compute(app, call, undefined) : obtain(app, slot, call))
      noteRead(result.versions)
      try {
        return decode(app, result.payload)
      } catch (error) {
        // The entry is damaged, or was written by a process with another Decimal library.
        entriesOf(app).failed(error)
        return decode(app, (await compute(app, call, undefined)).payload)
      }
    }) as Promise<Awaited<Value>>
  }
}
