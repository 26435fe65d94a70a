import type { Redis } from 'ioredis'
import type { App } from '../../core/app/app.ts'
import { reasonOf } from '../../core/config/setup-error.ts'
import { HttpError } from '../../core/http/errors.ts'
import { redisSection } from './config.ts'

/** One app's link to one Redis server. Nothing is loaded or opened before the first use. */
export interface RedisConnection {
  /** Host and port, safe to show. */
  address: string
  /** Runs commands. Any failure is a 503, and it comes at once while Redis is known to be down. */
  run<T>(commands: (client: Redis) => Promise<T>): Promise<T>
  /**
   * A new client for `SUBSCRIBE`, closed when the app stops. It may be down when you get it:
   * subscribe in its `ready` event, which fires after every reconnection, and at once if its
   * `status` is `ready`.
   */
  subscriber(): Promise<Redis>
}

interface Link {
  client: Redis
  /**
   * Settles when the current connection attempt does, so that a brief disconnect fails no request.
   */
  attempt: Promise<void>
  failure: Error | undefined
}

async function open(app: App, url: string, address: string): Promise<Link> {
  const { Redis } = await import('ioredis')
  const timeout = Math.ceil(app.section(redisSection).timeout_secs * 1000)
  const log = app.log.named('redis')
  const client = new Redis(url, {
    lazyConnect: true,
    connectTimeout: timeout,
    commandTimeout: timeout,
    socketTimeout: timeout,
    disconnectTimeout: 0,
    enableOfflineQueue: false,
    maxRetriesPerRequest: 0,
    autoResendUnfulfilledCommands: false,
    retryStrategy: (tries) => Math.min((tries - 1) * 50, 500),
    // After a failover the old primary refuses writes, and a new connection finds the new one.
    reconnectOnError: (error) => error.message.startsWith('READONLY'),
  })
  let attempt = Promise.withResolvers<void>()
  const link: Link = { client, attempt: attempt.promise, failure: undefined }
  let wasReady = false
  let reported = false
  client.on('error', (error) => (link.failure = error))
  client.on('ready', () => {
    if (reported) log.info(`Redis at ${address} is back.`)
    wasReady = true
    reported = false
    link.failure = undefined
    attempt.resolve()
  })
  client.on('close', () => {
    attempt.resolve()
    if (wasReady) {
      link.attempt = (attempt = Promise.withResolvers()).promise
    } else if (!reported && !app.closing.aborted) {
      reported = true
      log.warn(`Redis at ${address} is unreachable: ${reasonOf(link.failure ?? 'it hung up')}`)
    }
    wasReady = false
  })
  client.on('end', () => attempt.resolve())
  if (app.state === 'stopped') attempt.resolve()
  else app.run(() => client.connect().catch(() => {}))
  return link
}

export function createConnection(app: App, url: string): RedisConnection {
  const { hostname, port } = new URL(url)
  const address = `${hostname}:${port || 6379}`
  const links: Promise<Link>[] = []
  let main: Promise<Link> | undefined
  function add(): Promise<Link> {
    const link = open(app, url, address)
    links.push(link)
    return link
  }
  app.onStop(async () => {
    for (const { client } of await Promise.all(links)) client.disconnect()
  }, 'connections')

  return {
    address,
    async run(commands) {
      const link = await (main ??= add())
      try {
        if (link.client.status !== 'ready') await link.attempt
        if (link.client.status !== 'ready') throw link.failure ?? new Error('it is not connected')
        return await commands(link.client)
      } catch (error) {
        throw new HttpError(503, 'A service that this page needs is down. Try again shortly.', {
          code: 'redis_unavailable',
          headers: { 'retry-after': '1' },
          // Not the error itself: ioredis attaches the command, which can hold a password or a session.
          cause: new Error(`Redis at ${address} failed: ${reasonOf(error)}`),
        })
      }
    },
    async subscriber() {
      const link = await add()
      await link.attempt
      return link.client
    },
  }
}
