import { LRUCache } from 'lru-cache'
import { type App, defineService, type RedisConnection, redisFor } from '../../plugin/index.ts'
import { sessionSection } from './config.ts'
import { SESSION_STORE, type SessionData, type SessionStore } from './store.ts'

const MEMORY_CHARACTERS = 64 * 1024 * 1024

function parse(text: string | null | undefined): SessionData | undefined {
  try {
    return text ? (JSON.parse(text) as SessionData) : undefined
  } catch {
    return undefined
  }
}

function memoryStore(max: number): SessionStore {
  const sessions = new LRUCache<string, string>({
    max,
    maxSize: MEMORY_CHARACTERS,
    sizeCalculation: (text) => text.length,
  })
  function save(id: string, data: SessionData, maxAge: number): true {
    sessions.set(id, JSON.stringify(data), { ttl: maxAge * 1000 })
    return true
  }
  return {
    load: (id) => parse(sessions.get(id)),
    save,
    update: (id, data, maxAge) => sessions.has(id) && save(id, data, maxAge),
    destroy: (id) => sessions.delete(id),
  }
}

function redisStore({ run }: RedisConnection, prefix: string): SessionStore {
  const key = (id: string): string => `${prefix}:${id}`
  return {
    load: async (id) => parse(await run((redis) => redis.get(key(id)))),
    save: (id, data, secs) => run((redis) => redis.set(key(id), JSON.stringify(data), 'EX', secs)),
    update: async (id, data, secs) =>
      (await run((redis) => redis.set(key(id), JSON.stringify(data), 'EX', secs, 'XX'))) !== null,
    destroy: (id) => run((redis) => redis.del(key(id))),
  }
}

export function backendOf(app: App): 'cookie' | 'memory' | 'redis' | 'custom' {
  return app.extension(SESSION_STORE) ? 'custom' : app.section(sessionSection).backend
}

export function sessionRedis(app: App): RedisConnection | undefined {
  if (backendOf(app) !== 'redis') return undefined
  return redisFor(app, 'session', app.section(sessionSection).redis.url)
}

/** The app's store; none when the data travels in the cookie. */
export const storeOf: (app: App) => SessionStore | undefined = defineService(
  'session.store',
  (app) => {
    const config = app.section(sessionSection)
    const redis = sessionRedis(app)
    if (redis) return redisStore(redis, config.redis.key_prefix)
    if (backendOf(app) === 'memory') return memoryStore(config.max_entries)
    return app.extension<SessionStore>(SESSION_STORE)
  },
)
