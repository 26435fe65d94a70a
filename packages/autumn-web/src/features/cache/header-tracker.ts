// A response may be shared only if it depends on no header outside its cache key. There are too
// many ways to read a header to intercept them all: `clone()`, `new Request(request)`, a borrowed
// method. So the headers are removed from the request. Reading one by name works, and is recorded.
// Any other use restores them all and makes the response uncacheable. A use that goes undetected
// finds no header to leak.
import { type Exchange, optionalExchange, processWide } from '../../plugin/index.ts'

export class HeaderTracker {
  /** The headers that have been asked for by name, with the values that were given. */
  readonly reads: [name: string, value: string | null][] = []
  /** The headers are back in the request, and anyone may have read them. */
  restored = false
  readonly headers: Headers
  readonly #request: Request
  readonly #emptied: Headers
  readonly #prototype: object

  constructor(request: Request) {
    this.#request = request
    this.#emptied = request.headers
    this.#prototype = Object.getPrototypeOf(request)
    this.headers = new Headers(request.headers)
    for (const name of this.headers.keys()) this.#emptied.delete(name)
    trackers.set(request, this).set(this.#emptied, this)
    Object.setPrototypeOf(this.#emptied, trackedHeaders)
    Object.setPrototypeOf(request, trackedPrototypeOf(this.#prototype))
  }

  read(name: string): string | null {
    const value = this.headers.get(name)
    this.reads.push([String(name).toLowerCase(), value])
    return value
  }

  restore(): void {
    if (this.restored) return
    this.restored = true
    Object.setPrototypeOf(this.#request, this.#prototype)
    Object.setPrototypeOf(this.#emptied, Headers.prototype)
    for (const [name, value] of this.headers) this.#emptied.append(name, value)
  }
}

const KEY = 'cache.seal'
const trackers = processWide('cache.seals', () => new WeakMap<object, HeaderTracker>())
let inSafeGetter = false

/** A proxy for a native prototype, which restores the headers when any native member is used. */
function restoreOnAccess(prototype: object): object {
  return new Proxy(Object.create(prototype), {
    get(target, name, receiver) {
      if (name in target && !inSafeGetter) trackers.get(receiver)?.restore()
      return Reflect.get(target, name, receiver)
    },
    // Catches `new Request(request)` and the like, which check an argument's class before reading
    // it.
    getPrototypeOf() {
      if (!inSafeGetter) optionalExchange()?.peek<HeaderTracker>(KEY)?.restore()
      return prototype
    },
  })
}

const trackedPrototypes = new WeakMap<object, object>()

/**
 * The prototype of a tracked request. Getters such as `url` reveal no header, so they restore none.
 */
function trackedPrototypeOf(prototype: object): object {
  const known = trackedPrototypes.get(prototype)
  if (known) return known
  const tracked: object = Object.create(restoreOnAccess(prototype))
  const members = Object.entries(Object.getOwnPropertyDescriptors(Request.prototype))
  for (const [name] of members.filter(([, member]) => member.get)) {
    Object.defineProperty(tracked, name, {
      get(this: Request): unknown {
        const before = inSafeGetter
        inSafeGetter = true
        try {
          return Reflect.get(prototype, name, this)
        } finally {
          inSafeGetter = before
        }
      },
    })
  }
  trackedPrototypes.set(prototype, tracked)
  return tracked
}

const trackedHeaders: object = Object.create(restoreOnAccess(Headers.prototype))
for (const method of ['get', 'has', 'set', 'append', 'delete'] as const) {
  Object.defineProperty(trackedHeaders, method, {
    value(this: Headers, ...args: [string, string]): unknown {
      const tracker = trackers.get(this)
      // The method may have been bound before the headers were restored.
      if (!tracker || tracker.restored) return Reflect.apply(Headers.prototype[method], this, args)
      if (method === 'get') return tracker.read(args[0])
      if (method === 'has') return tracker.read(args[0]) !== null
      return Reflect.apply(Headers.prototype[method], tracker.headers, args)
    },
  })
}

/** The request's tracker. The first call starts tracking. */
export function headerTrackerOf(exchange: Exchange): HeaderTracker {
  return exchange.local(KEY, () => new HeaderTracker(exchange.request))
}
