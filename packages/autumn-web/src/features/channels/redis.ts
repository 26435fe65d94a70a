import type { Redis } from 'ioredis'
import { type App, createBacklog, outageWarning, type RedisConnection } from '../../plugin/index.ts'
import type { ChannelsBackend, TopicListener } from './backend.ts'

/**
 * Published in place of messages that could not be sent. No real message is empty, as all are JSON.
 */
const GAP = ''
/** How long Redis remembers that a topic has had a message. */
const LAST_MESSAGE_TTL_MS = 10 * 60 * 1000
const PING_MS = 10_000

const PUBLISH = `redis.call('SET', KEYS[1], '', 'PX', ARGV[3])
return redis.call('PUBLISH', ARGV[1], ARGV[2])`
// The second key holds the time since which Redis has known of messages. A restart resets it.
const QUIET = `local now = redis.call('TIME')
now = now[1] * 1000 + math.floor(now[2] / 1000)
redis.call('SET', KEYS[2], string.format('%d', now), 'NX')
local left = math.max(0, redis.call('PTTL', KEYS[1]))
return math.min(ARGV[1] - left, now - redis.call('GET', KEYS[2]))`

export function redisBackend(app: App, redis: RedisConnection, prefix: string): ChannelsBackend {
  const channelOf = (topic: string): string => `${prefix}:v1:topic:${topic}`
  const lastMessageKey = (topic: string): string => `${prefix}:v1:last:${topic}`
  const listeners = new Map<string, Set<TopicListener>>()
  const warn = outageWarning(app, 'channels', 'Redis failed, so broadcasts stay in this process.')
  const send = (topic: string, text: string): Promise<unknown> =>
    redis.run((client) =>
      client.eval(PUBLISH, 1, lastMessageKey(topic), channelOf(topic), text, LAST_MESSAGE_TTL_MS),
    )
  const unsent = createBacklog(app, (topics) => Promise.all(topics.map((each) => send(each, GAP))))
  /** The channels that Redis has confirmed on the present connection. */
  const confirmed = new Set<string>()
  let opening: Promise<Redis> | undefined

  function deliver(channel: string, text: string): void {
    for (const listener of listeners.get(channel) ?? []) {
      if (text === GAP) listener.gap()
      else listener.message(text)
    }
  }

  async function listen(client: Redis, channel: string): Promise<boolean> {
    if (client.status !== 'ready') return false
    try {
      await client.subscribe(channel)
    } catch (error) {
      warn(new Error(`Subscribing failed: ${(error as Error).message}`))
      return false
    }
    if (listeners.has(channel)) confirmed.add(channel)
    return true
  }

  async function open(): Promise<Redis> {
    const client = await redis.subscriber()
    // ioredis would also resubscribe to channels that were unsubscribed while it was disconnected.
    client.options.autoResubscribe = false
    function renew(): void {
      for (const channel of listeners.keys()) {
        if (confirmed.has(channel)) continue
        void listen(client, channel).then((back) => back && deliver(channel, GAP))
      }
    }
    client.on('message', deliver)
    client.on('close', () => confirmed.clear())
    client.on('ready', renew)
    // A subscriber sends nothing, so only a ping finds out that its connection has died silently.
    const timer = setInterval(() => {
      if (client.status === 'ready') client.ping().then(renew, () => {})
    }, PING_MS).unref()
    app.onStop(() => clearInterval(timer))
    return client
  }

  return {
    async publish(topic, text) {
      try {
        await send(topic, text)
      } catch (error) {
        warn(error)
        unsent.add([topic])
        deliver(channelOf(topic), text)
      }
    },
    async subscribe(topic, listener) {
      const channel = channelOf(topic)
      const client = await (opening ??= app.run(open))
      const own = listeners.get(channel) ?? new Set()
      listeners.set(channel, own.add(listener))
      await listen(client, channel)
      return () => {
        if (!own.delete(listener) || own.size > 0) return
        listeners.delete(channel)
        confirmed.delete(channel)
        if (client.status === 'ready') client.unsubscribe(channel).catch(() => {})
      }
    },
    async quietFor(topic) {
      const keys = [lastMessageKey(topic), `${prefix}:v1:since`]
      return Number(
        await redis.run((client) => client.eval(QUIET, 2, ...keys, LAST_MESSAGE_TTL_MS)),
      )
    },
    stats: () => ({ subscribed_topics: confirmed.size, topics_with_unsent_messages: unsent.size }),
  }
}
