// A response may be shared only if it depends on no header outside its cache key. There are too
// many ways to read a header to intercept them all: `clone()`, `new Request(request)`, a borrowed
// method. So the headers are removed from the request. Reading one by name works, and is recorded.
// Any other use restores them all and makes the response uncacheable. A use that goes undetected
// finds no header to leak.
import { type Exchange, optionalExchange, processWide } from '../../plugin/index.ts'

export class Seal {
  /** The headers that have been asked for by name, with the values that were given. */
  readonly reads: [name: string, value: string | null][] = []
  /** The headers are back in the request, and anyone may have read them. */
  broken = false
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
    seals.set(request, this).set(this.#emptied, this)
    Object.setPrototypeOf(this.#emptied, sealedHeaders)
    Object.setPrototypeOf(request, sealedVersionOf(this.#prototype))
  }

  read(name: string): string | null {
    const value = this.headers.get(name)
    this.reads.push([String(name).toLowerCase(), value])
    return value
  }

  break(): void {
    if (this.broken) return
    this.broken = true
    Object.setPrototypeOf(this.#request, this.#prototype)
    Object.setPrototypeOf(this.#emptied, Headers.prototype)
    for (const [name, value] of this.headers) this.#emptied.append(name, value)
  }
}

const KEY = 'cache.seal'
const seals = processWide('cache.seals', () => new WeakMap<object, Seal>())
let harmless = false

/** A proxy for a native prototype, which restores the headers when any native member is used. */
function tripwire(prototype: object): object {
  return new Proxy(Object.create(prototype), {
    get(target, name, receiver) {
      if (name in target && !harmless) seals.get(receiver)?.break()
      return Reflect.get(target, name, receiver)
    },
    // Catches `new Request(request)` and the like, which check an argument's class before reading
    // it.
    getPrototypeOf() {
      if (!harmless) optionalExchange()?.peek<Seal>(KEY)?.break()
      return prototype
    },
  })
}

const sealedVersions = new WeakMap<object, object>()

/**
 * The prototype of a tracked request. Getters such as `url` reveal no header, so they restore none.
 */
function sealedVersionOf(prototype: object): object {
  const known = sealedVersions.get(prototype)
  if (known) return known
  const sealed: object = Object.create(tripwire(prototype))
  const members = Object.entries(Object.getOwnPropertyDescriptors(Request.prototype))
  for (const [name] of members.filter(([, member]) => member.get)) {
    Object.defineProperty(sealed, name, {
      get(this: Request): unknown {
        const before = harmless
        harmless = true
        try {
          return Reflect.get(prototype, name, this)
        } finally {
          harmless = before
        }
      },
    })
  }
  sealedVersions.set(prototype, sealed)
  return sealed
}

const sealedHeaders: object = Object.create(tripwire(Headers.prototype))
for (const method of ['get', 'has', 'set', 'append', 'delete'] as const) {
  Object.defineProperty(sealedHeaders, method, {
    value(this: Headers, ...args: [string, string]): unknown {
      const seal = seals.get(this)
      // The method may have been bound before the headers were restored.
      if (!seal || seal.broken) return Reflect.apply(Headers.prototype[method], this, args)
      if (method === 'get') return seal.read(args[0])
      if (method === 'has') return seal.read(args[0]) !== null
      return Reflect.apply(Headers.prototype[method], seal.headers, args)
    },
  })
}

/** The request's tracker. The first call starts tracking. */
export function sealOf(exchange: Exchange): Seal {
  return exchange.local(KEY, () => new Seal(exchange.request))
}
