import { setImmediate as nextTurn, setTimeout as delay } from 'node:timers/promises'
import {
  captureContext,
  currentExchange,
  type Exchange,
  type Middleware,
  type PreparedMiddleware,
  runtimeOf,
  whyPersonal,
  withoutBase,
} from '../../plugin/index.ts'
import { sessionIdOf } from '../session/index.ts'
import { computationKey, MAX_WAIT_MS, pendingComputation, shareComputation } from './coalesce.ts'
import {
  entriesOf,
  noteRead,
  reading,
  type Reads,
  type Slot,
  slotFor,
  type TagVersions,
} from './entries.ts'
import { checkNames, ttlMsOf } from './options.ts'
import { headerTrackerOf } from './header-tracker.ts'
import { earlierReads, watchReads, whyUnshareable } from './sharing.ts'
import { copyBody, packResponse, unpackResponse } from './stored-response.ts'

export interface CacheResponseOptions {
  /** Seconds. Default: 60. */
  ttl?: number
  /** Names for `invalidate`, beside the path and the names of the `cached` results it used. */
  tags?:
    | readonly string[]
    | ((context: { params: Exchange['params']; url: URL }) => readonly string[])
  /** The request headers that the response depends on. Each set of values is kept apart. */
  vary?: readonly string[]
}

const isRead = ({ method }: Exchange): boolean => method === 'GET' || method === 'HEAD'

/** Counts the outcome, and sets the `Cache-Status` header (RFC 9211). */
function report(exchange: Exchange, outcome: 'hit' | 'miss' | 'bypass', detail?: string): void {
  entriesOf(exchange.app).counts[outcome]++
  const status = outcome === 'hit' ? 'hit' : `fwd=${outcome}`
  exchange.responseHeaders['cache-status'] =
    `autumn; ${status}${detail ? `; detail=${detail}` : ''}`
}

function identityOf(exchange: Exchange, headers: unknown[], nested: boolean): string {
  const { app, url, flight, whole } = exchange
  const release = runtimeOf(app).release()
  // Forms hold one CSRF token for all who have no session, and it is wrong for those who have one.
  const anonymous = sessionIdOf(exchange) === undefined
  const kind = [flight?.build, whole, anonymous, nested]
  // A rewrite can lead one address to several routes.
  const address = [url.href, exchange.path, exchange.search]
  return JSON.stringify(['response', release, address, kind, headers, captureContext()])
}

/** The path, both encoded and decoded, so that `invalidate('/posts/café')` matches. */
function spellings(path: string): string[] {
  try {
    return [path, decodeURI(path)]
  } catch {
    return [path]
  }
}

/** The path that was asked for, and the one that a rewrite led to. */
const pathTags = ({ url, path }: Exchange): string[] =>
  [withoutBase(url.pathname) ?? url.pathname, path!].flatMap(spellings)

/**
 * Runs the route. `kept` settles once the response has been stored, or found not to be cacheable.
 */
async function fill(
  exchange: Exchange,
  slot: Slot,
  versions: TagVersions,
  vary: readonly string[],
  next: () => Promise<Response>,
): Promise<{ response: Response; kept?: Promise<void> }> {
  const entries = entriesOf(exchange.app)
  const reads: Reads = { versions }
  const readOtherHeader = watchReads(headerTrackerOf(exchange), vary)
  const original = await reading.run(reads, next)
  const headers = Object.fromEntries(original.headers)
  const whyNotShared = (): string | undefined =>
    whyPersonal(exchange) ?? (readOtherHeader() ? 'request-header' : undefined)
  const reason = whyNotShared() ?? whyUnshareable(original.status, headers, vary)
  if (!exchange.responseHeaders['cache-status'])
    report(exchange, reason ? 'bypass' : 'miss', reason)
  if (reason || !reads.versions) return { response: original }

  const { response, copy } = copyBody(exchange, original, entries.maxBytes)
  const keep = async (body: Buffer | undefined): Promise<void> => {
    // A streamed part can read the session, or fail, long after the headers have been sent.
    if (!body || !reads.versions || whyNotShared() || exchange.aborted) return
    await entries.keep(slot, {
      payload: packResponse(exchange, headers, body),
      versions: reads.versions,
    })
  }
  if (copy instanceof Promise) return { response, kept: copy.then(keep) }
  await keep(copy)
  return { response }
}

async function waitFor(pending: Promise<unknown>): Promise<void> {
  const done = new AbortController()
  await Promise.race([pending, delay(MAX_WAIT_MS, undefined, { signal: done.signal })])
  done.abort()
}

/**
 * Middleware that keeps a route's answers to `GET`, for every visitor alike. A response that read
 * the session or a cookie, or sets one, is never kept.
 *
 * @example export const middleware = [cacheResponse({ ttl: 300, tags: ['posts'] })]
 */
export function cacheResponse(options: CacheResponseOptions = {}): Middleware {
  const { tags = [] } = options
  const ttlMs = ttlMsOf('cacheResponse()', options.ttl)
  const vary = (options.vary ?? []).map((name) => name.toLowerCase())

  const middleware: Middleware = async (_request, next) => {
    const exchange = currentExchange('cacheResponse()')
    const { app, method, params, url } = exchange
    if (!isRead(exchange)) return next()
    // A folder and its route can both use `cacheResponse`. Then only the inner one stores the
    // response.
    const outer = reading.getStore()
    noteRead(undefined)
    const bypass = (reason: string): Promise<Response> => {
      report(exchange, 'bypass', reason)
      return next()
    }
    const personal = whyPersonal(exchange)
    if (personal) return bypass(personal)
    const tracker = headerTrackerOf(exchange)
    const earlier = earlierReads(tracker, vary)
    if (!earlier) return bypass('request-header')
    // As the route will see them: earlier middleware may have set one.
    const varying = vary.map((name) => [name, tracker.headers.get(name)])
    // Downstream caches, such as a CDN, must vary on these headers too.
    const { responseHeaders } = exchange
    if (vary.length > 0) responseHeaders.vary = [responseHeaders.vary ?? [], vary].flat().join(', ')

    const own = checkNames(
      'cacheResponse()',
      typeof tags === 'function' ? tags({ params, url }) : tags,
    )
    const slot = slotFor(
      identityOf(exchange, [...varying, ...earlier], Boolean(outer)),
      [...pathTags(exchange), ...own],
      ttlMs,
    )
    const entries = entriesOf(app)
    let found = await app.trace('cache.response', {}, () => entries.find(slot))
    const key =
      found.payload === undefined && found.versions && computationKey(slot, found.versions)
    const pending = key && !outer ? pendingComputation(app, key) : undefined
    if (pending) {
      await waitFor(pending)
      found = await entries.find(slot)
    }
    if (found.payload !== undefined) {
      report(exchange, 'hit')
      return unpackResponse(exchange, found.payload)
    }
    if (!found.versions) return bypass('store-down')
    if (method === 'HEAD') return bypass('head')

    const filling = fill(exchange, slot, found.versions, vary, next)
    // Stays pending for one more turn of the event loop, for a request whose miss comes back from
    // the store together with the reply to this write.
    const settled = filling
      .then(({ kept }) => kept)
      .catch(() => {})
      .then(() => nextTurn())
    if (key && !outer && !pending) void shareComputation(app, key, settled)
    return (await filling).response
  }
  return Object.assign(middleware, {
    prepare: (exchange: Exchange) => void (isRead(exchange) && headerTrackerOf(exchange)),
  }) satisfies PreparedMiddleware
}
