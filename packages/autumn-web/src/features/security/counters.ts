import { LRUCache } from 'lru-cache'
import { type App, defineService, type RedisConnection, redisFor } from '../../plugin/index.ts'
import { securitySection } from './config.ts'

const MEMORY_KEYS = 100_000

interface Count {
  hits: number
  /** Until the window ends. */
  leftMs: number
}

/** Counts hits in a window that a key's first hit opens. */
interface Counters {
  hit(name: string, key: string, windowMs: number): Count | Promise<Count>
  reset(name: string, key: string): unknown
}

function memoryCounters(): Counters {
  // A table for each limit, so that flooding one cannot push out another's counts.
  const tables = new Map<string, LRUCache<string, { hits: number; ends: number }>>()
  return {
    hit(name, key, windowMs) {
      let table = tables.get(name)
      // By size, since `max` would allocate every slot at once.
      if (!table)
        tables.set(name, (table = new LRUCache({ maxSize: MEMORY_KEYS, sizeCalculation: () => 1 })))
      const now = Date.now()
      let count = table.get(key)
      if (!count || count.ends <= now) table.set(key, (count = { hits: 0, ends: now + windowMs }))
      return { hits: ++count.hits, leftMs: count.ends - now }
    },
    reset: (name, key) => tables.get(name)?.delete(key),
  }
}

const HIT = `local hits = redis.call('INCR', KEYS[1])
if hits == 1 then redis.call('PEXPIRE', KEYS[1], ARGV[1]) end
return {hits, redis.call('PTTL', KEYS[1])}`

function redisCounters({ run }: RedisConnection, prefix: string): Counters {
  return {
    async hit(name, key, windowMs) {
      const reply = await run((redis) => redis.eval(HIT, 1, `${prefix}:${name}:${key}`, windowMs))
      const [hits, leftMs] = reply as [number, number]
      return { hits, leftMs }
    },
    reset: (name, key) => run((redis) => redis.del(`${prefix}:${name}:${key}`)),
  }
}

export function rateLimitRedis(app: App): RedisConnection | undefined {
  const { backend, redis } = app.section(securitySection).rate_limit
  return backend === 'redis' ? redisFor(app, 'security.rate_limit', redis.url) : undefined
}

export const countersOf: (app: App) => Counters = defineService('security.counters', (app) => {
  const redis = rateLimitRedis(app)
  const prefix = app.section(securitySection).rate_limit.redis.key_prefix
  return redis ? redisCounters(redis, prefix) : memoryCounters()
})
