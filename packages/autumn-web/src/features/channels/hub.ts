import { type App, defineService, type RedisConnection, redisFor } from '../../plugin/index.ts'
import { CHANNELS_BACKEND, type ChannelsBackend, type TopicListener } from './backend.ts'
import { channelsSection } from './config.ts'
import { inProcessBackend } from './in-process.ts'
import { redisBackend } from './redis.ts'

const MAX_TOPIC_LENGTH = 256

export function checkTopic(topic: string): void {
  const sized = typeof topic === 'string' && topic !== '' && topic.length <= MAX_TOPIC_LENGTH
  if (sized && !/[\p{Cc}\p{Cs}]/u.test(topic)) return
  throw new TypeError(
    `A topic is a string of 1 to ${MAX_TOPIC_LENGTH} characters, none of them a control character, such as 'posts:42'.`,
  )
}

export function backendOf(app: App): 'custom' | 'in_process' | 'redis' {
  return app.extension(CHANNELS_BACKEND) ? 'custom' : app.section(channelsSection).backend
}

export function channelsRedis(app: App): RedisConnection | undefined {
  if (backendOf(app) !== 'redis') return undefined
  return redisFor(app, 'channels', app.section(channelsSection).redis.url)
}

interface Topic {
  listeners: Set<TopicListener>
  /** The backend's one subscription for all of them. */
  subscription: Promise<() => void>
}

/** Fans the backend's messages out within one app. */
class Hub {
  readonly backend: ChannelsBackend
  readonly topics: Map<string, Topic> = new Map()
  readonly counts = { published: 0, delivered: 0, slow_readers_dropped: 0 }
  readonly #app: App

  constructor(app: App) {
    const redis = channelsRedis(app)
    this.#app = app
    this.backend = redis
      ? redisBackend(app, redis, app.section(channelsSection).redis.key_prefix)
      : (app.extension(CHANNELS_BACKEND) ?? inProcessBackend())
    app.onStop(() => Promise.all([...this.topics.keys()].map((name) => this.#close(name))))
  }

  get subscribers(): number {
    return [...this.topics.values()].reduce((sum, { listeners }) => sum + listeners.size, 0)
  }

  #open(name: string): Topic {
    const listeners = new Set<TopicListener>()
    // Listeners run in the app's own scope, and not in the sender's request or transaction.
    const each = (tell: (listener: TopicListener) => void): void =>
      this.#app.run(() => [...listeners].forEach((one) => listeners.has(one) && tell(one)))
    const relay: TopicListener = {
      message: (text) => {
        this.counts.delivered += listeners.size
        each((listener) => listener.message(text))
      },
      gap: () => each((listener) => listener.gap()),
    }
    const subscription = this.#app.run(async () => this.backend.subscribe(name, relay))
    this.topics.set(name, { listeners, subscription })
    return this.topics.get(name)!
  }

  async #close(name: string): Promise<void> {
    const topic = this.topics.get(name)
    this.topics.delete(name)
    // A subscription that failed has been reported to those who asked for it.
    const end = await topic?.subscription.catch(() => undefined)
    try {
      await end?.()
    } catch (error) {
      this.#app.log.named('channels').warn('Ending a subscription failed.', { error })
    }
  }

  /** Resolves once messages will arrive. `listener` must not throw. */
  async listen(name: string, listener: TopicListener): Promise<() => void> {
    const topic = this.topics.get(name) ?? this.#open(name)
    topic.listeners.add(listener)
    const leave = (): void => {
      topic.listeners.delete(listener)
      if (topic.listeners.size === 0 && this.topics.get(name) === topic) void this.#close(name)
    }
    try {
      await topic.subscription
    } catch (error) {
      leave()
      throw error
    }
    return leave
  }
}

export const hubOf: (app: App) => Hub = defineService('channels.hub', (app) => new Hub(app))
