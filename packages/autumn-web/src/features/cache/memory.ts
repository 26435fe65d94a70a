import { LRUCache } from 'lru-cache'
import type { CacheStore } from './store.ts'

// What a key costs beside its text: the map's slot, the list's links and the strings' headers.
const OVERHEAD_BYTES = 128

/** Drops the least recently used keys once it holds `maxBytes`. */
export function memoryStore(maxBytes: number): CacheStore {
  const entries = new LRUCache<string, string>({
    maxSize: maxBytes,
    // A character takes up to two bytes.
    sizeCalculation: (value, key) => (value.length + key.length) * 2 + OVERHEAD_BYTES,
    ttlResolution: 0,
  })
  return {
    get: async (keys) => keys.map((key) => entries.get(key)),
    set: async (key, value, ttl) => void entries.set(key, value, { ttl }),
    async add(key, value, ttl) {
      if (entries.has(key)) return false
      entries.set(key, value, { ttl })
      return true
    },
    async touch(keys, ttl) {
      for (const key of keys) {
        const value = entries.get(key)
        if (value !== undefined && entries.getRemainingTTL(key) < ttl)
          entries.set(key, value, { ttl })
      }
    },
    delete: async (keys) => keys.forEach((key) => entries.delete(key)),
  }
}
