// A response may be shared only if it depends on no header outside its key. There are too many ways
// to read a header to watch them all: `clone()`, `new Request(request)`, a borrowed method. So the
// headers are taken out of the request. Asking for one by name is answered and noted; any other use
// puts them back and rules sharing out. A use that went unnoticed would find no header to leak.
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

/** Stands between an object and its native prototype, and breaks the seal when that is reached. */
function tripwire(prototype: object): object {
  return new Proxy(Object.create(prototype), {
    get(target, name, receiver) {
      if (name in target && !harmless) seals.get(receiver)?.break()
      return Reflect.get(target, name, receiver)
    },
    // Native code checks the class of its argument before it reads the argument's insides.
    getPrototypeOf() {
      if (!harmless) optionalExchange()?.peek<Seal>(KEY)?.break()
      return prototype
    },
  })
}

const sealedVersions = new WeakMap<object, object>()

/** A request's getters, such as `url` and `signal`, tell nothing of its headers, and go on working. */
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
      // The method may have been bound while the seal held.
      if (!seal || seal.broken) return Reflect.apply(Headers.prototype[method], this, args)
      if (method === 'get') return seal.read(args[0])
      if (method === 'has') return seal.read(args[0]) !== null
      return Reflect.apply(Headers.prototype[method], seal.headers, args)
    },
  })
}

/** Seals the request, unless that has been done. */
export function sealOf(exchange: Exchange): Seal {
  return exchange.local(KEY, () => new Seal(exchange.request))
}
