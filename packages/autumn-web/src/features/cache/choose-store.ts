import { type App, defineService, type RedisConnection, redisFor } from '../../plugin/index.ts'
import { cacheSection } from './config.ts'
import { memoryStore } from './memory.ts'
import { redisStore } from './redis.ts'
import { CACHE_STORE, type CacheStore } from './store.ts'

export function backendOf(app: App): 'custom' | 'memory' | 'redis' {
  return app.extension(CACHE_STORE) ? 'custom' : app.section(cacheSection).backend
}

export function cacheRedis(app: App): RedisConnection | undefined {
  if (backendOf(app) !== 'redis') return undefined
  return redisFor(app, 'cache', app.section(cacheSection).redis.url)
}

export const storeOf: (app: App) => CacheStore = defineService('cache.store', (app) => {
  const { max_bytes, redis } = app.section(cacheSection)
  const connection = cacheRedis(app)
  if (connection) return redisStore(connection, redis.key_prefix)
  return app.extension<CacheStore>(CACHE_STORE) ?? memoryStore(max_bytes)
})
