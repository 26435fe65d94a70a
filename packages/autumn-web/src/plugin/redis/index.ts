import type { App } from '../../core/app/app.ts'
import { defineService } from '../../core/app/services.ts'
import type { Diagnosis, Hooks } from '../../core/app/hooks.ts'
import { SetupError } from '../../core/config/setup-error.ts'
import { redisSection } from './config.ts'
import { createConnection, type RedisConnection } from './connection.ts'

export type { RedisConnection }

const connections = defineService('redis', () => new Map<string, RedisConnection>())

/**
 * The app's connection to `url`, or else to `redis.url`. Features that name one server share it.
 *
 * @param section where the feature's table is, for the error: `'cache'` for `[cache.redis]`
 * @example await redisFor(app, 'cache', config.redis.url).run((redis) => redis.get(key))
 */
export function redisFor(app: App, section: string, url: string | undefined): RedisConnection {
  const chosen = url ?? app.section(redisSection).url
  if (!chosen) {
    throw new SetupError(
      `${section}.backend is "redis", but no server is named. Set REDIS_URL or ${section}.redis.url.`,
    )
  }
  const known = connections(app)
  if (!known.has(chosen)) known.set(chosen, createConnection(app, chosen))
  return known.get(chosen)!
}

function ping(connection: RedisConnection): Promise<unknown> {
  return connection
    .run((redis) => redis.ping())
    .catch((error: Error) => Promise.reject(error.cause))
}

/**
 * Gives a feature its health check and doctor check, and fails the boot if it names no server.
 * Call it in the feature's `build`.
 *
 * @param connect the feature's connection, or nothing when its backend is not Redis
 */
export function checkRedis(
  hooks: Hooks,
  section: string,
  connect: (app: App) => RedisConnection | undefined,
  options: { critical?: boolean } = {},
): void {
  const name = `${section}.redis`
  hooks.setupCheck(name, (app) => void connect(app))
  hooks.onStart((app) => {
    const connection = connect(app)
    if (connection) app.hooks.healthCheck(name, () => ping(connection), options)
  })
  hooks.doctorCheck(name, async (app): Promise<Diagnosis | undefined> => {
    try {
      const connection = connect(app)
      if (!connection) return undefined
      await ping(connection)
      return { status: 'pass', message: `Redis answers at ${connection.address}.` }
    } catch (error) {
      const fix = `Start Redis, or correct REDIS_URL or ${section}.redis.url.`
      return { status: 'fail', message: (error as Error).message, fix }
    }
  })
}
