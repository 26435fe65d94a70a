import type { RedisConnection } from '../../plugin/index.ts'
import type { CacheStore } from './store.ts'

// PEXPIRE's own GT option needs Redis 7.
const TOUCH = `for _, key in ipairs(KEYS) do
  if redis.call('PTTL', key) < tonumber(ARGV[1]) then redis.call('PEXPIRE', key, ARGV[1]) end
end`

export function redisStore({ run }: RedisConnection, prefix: string): CacheStore {
  const at = (key: string): string => `${prefix}:${key}`
  return {
    async get(keys) {
      // Redis refuses a command that names no key.
      if (keys.length === 0) return []
      return (await run((redis) => redis.mget(keys.map(at)))).map((value) => value ?? undefined)
    },
    async set(key, value, ttl) {
      await run((redis) => redis.set(at(key), value, 'PX', ttl))
    },
    add: async (key, value, ttl) =>
      (await run((redis) => redis.set(at(key), value, 'PX', ttl, 'NX'))) === 'OK',
    async touch(keys, ttl) {
      await run((redis) => redis.eval(TOUCH, keys.length, ...keys.map(at), ttl))
    },
    async delete(keys) {
      if (keys.length > 0) await run((redis) => redis.del(keys.map(at)))
    },
  }
}
