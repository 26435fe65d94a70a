import { LRUCache } from 'lru-cache'
import type { ChannelsBackend, TopicListener } from './backend.ts'

export function inProcessBackend(): ChannelsBackend {
  const listeners = new Map<string, Set<TopicListener>>()
  /**
   * Messages before this time are unknown: the app had not started, or their topics were evicted.
   */
  let knownSince = performance.now()
  const lastMessage = new LRUCache<string, number>({
    max: 10_000,
    dispose(at, _topic, reason) {
      if (reason === 'evict') knownSince = Math.max(knownSince, at)
    },
  })
  return {
    async publish(topic, text) {
      lastMessage.set(topic, performance.now())
      for (const listener of listeners.get(topic) ?? []) listener.message(text)
    },
    async subscribe(topic, listener) {
      const own = listeners.get(topic) ?? new Set()
      listeners.set(topic, own.add(listener))
      return () => void (own.delete(listener) && own.size === 0 && listeners.delete(topic))
    },
    quietFor: async (topic) => performance.now() - (lastMessage.peek(topic) ?? knownSince),
  }
}
