import { hash } from 'node:crypto'
import { isIPv6 } from 'node:net'
import {
  currentApp,
  currentExchange,
  defineService,
  HttpError,
  type Middleware,
} from '../../plugin/index.ts'
import { countersOf } from './counters.ts'

export interface RateLimitOptions {
  /** Names the counters, so that every replica finds the same ones. */
  name: string
  /** How many requests one key may make in a window. */
  limit: number
  /** In seconds. Default: 60. */
  window?: number
  /** Whom to count. Default, and when it returns nothing: the visitor's address. */
  key?(request: Request): Key | Promise<Key>
}
type Key = string | number | bigint | null | undefined

/** Middleware, which can also count by a key that is only known later, such as a posted e-mail. */
export interface RateLimit extends Middleware {
  /** Counts one hit, and throws 429 if that is over the limit. */
  hit(key: string): Promise<void>
  reset(key: string): Promise<void>
}

/** One subscriber commonly has a whole /64, so its addresses count as one. */
function networkOf(ip: string): string {
  if (!isIPv6(ip)) return ip
  const [head = [], tail = []] = ip.split('::').map((half) => half.split(':').filter(Boolean))
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail]
  return String(groups.slice(0, 4).map((group) => Number.parseInt(group, 16)))
}

function inWords(seconds: number): string {
  const [unit, count] = seconds > 90 ? ['minute', Math.ceil(seconds / 60)] : ['second', seconds]
  return `${count} ${unit}${count === 1 ? '' : 's'}`
}

const refusals = defineService('security.refusals', (app) =>
  app.metrics.counter('autumn_rate_limited_total', 'Requests refused by a rate limit.', ['name']),
)

/**
 * Answers 429, with `Retry-After`, to whoever is over the limit.
 *
 * @example export const middleware = [rateLimit({ name: 'search', limit: 30, window: 60 })]
 */
export function rateLimit(options: RateLimitOptions): RateLimit {
  const { name, limit, window = 60, key } = { ...options }
  const timed = Number.isFinite(window) && window > 0
  if (!name || !Number.isInteger(limit) || limit < 1 || !timed) {
    throw new TypeError(
      "rateLimit() takes a name, a whole limit of 1 or more and a window above 0, such as { name: 'search', limit: 30, window: 60 }.",
    )
  }
  // Hashed, so that a key has a fixed size and no address or e-mail is stored.
  const stored = (text: string): string => hash('sha256', text, 'base64url')

  async function count(text: string): Promise<void> {
    const app = currentApp('rateLimit()')
    const windowMs = Math.ceil(window * 1000)
    const { hits, leftMs } = await countersOf(app).hit(name, stored(text), windowMs)
    if (hits <= limit) return
    refusals(app)([name])
    const seconds = Math.max(1, Math.ceil(leftMs / 1000))
    throw new HttpError(429, `Too many attempts. Try again in ${inWords(seconds)}.`, {
      headers: { 'retry-after': String(seconds) },
    })
  }

  const middleware: Middleware = async (request, next) => {
    const exchange = currentExchange('rateLimit()')
    // Once a request, though both a route and its action may list it.
    await exchange.local(`rateLimit:${name}`, async () => {
      const own = (await key?.(request)) ?? ''
      await count(own === '' ? `ip ${networkOf(exchange.ip)}` : `key ${own}`)
    })
    return next()
  }
  return Object.assign(middleware, {
    hit: (text: string) => count(`key ${text}`),
    async reset(text: string) {
      await countersOf(currentApp('rateLimit()')).reset(name, stored(`key ${text}`))
    },
  })
}
