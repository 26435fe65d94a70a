import { isIPv6 } from 'node:net'
import type { App } from '../core/app/app.ts'
import { valueAt } from '../core/config/layer.ts'
import { SESSION_STORE } from '../features/session/store.ts'

const setting = (app: App, key: string): unknown => valueAt(app.config.values, key.split('.'))
const uses = (app: App, feature: string): boolean =>
  app.hooks.registry.plugins.has(`autumn:${feature}`)

const keepsSessionsInMemory = (app: App): boolean =>
  setting(app, 'session.backend') === 'memory' && !app.extension(SESSION_STORE)

/** What to change so that another process sees what this one keeps in its memory. */
export function unsharedMemory(app: App): string[] {
  const local = (feature: string, replacement: string): boolean =>
    uses(app, feature) &&
    setting(app, `${feature}.backend`) !== 'redis' &&
    !app.extension(replacement)
  return [
    keepsSessionsInMemory(app) && 'session.backend = "cookie" or "redis"',
    local('cache', 'autumn.cacheStore') && 'cache.backend = "redis"',
    local('channels', 'autumn.channelsBackend') && 'channels.backend = "redis"',
  ].filter((change) => change !== false)
}

function standaloneNotice(app: App): string {
  const embedded = uses(app, 'db') && !setting(app, 'database.primary_url')
  const onDisk = uses(app, 'storage') && setting(app, 'storage.backend') === 'local'
  const changes = [
    'AUTUMN_PROFILE=prod',
    !setting(app, 'security.secret') && 'security.secret',
    embedded && 'database.primary_url',
    onDisk && !app.extension('autumn.blobStore') && 'storage.backend = "s3"',
    ...unsharedMemory(app),
  ].filter(Boolean)
  return `The standalone profile is for one machine. Before adding a second replica, set: ${changes.join(', ')}.`
}

export function announceListening(app: App, port: number, base: string, workers: number): void {
  if (app.mode === 'standalone') app.log.info(standaloneNotice(app))
  const { host } = app.server
  const everywhere = host === '0.0.0.0' || host === '::'
  const shown = everywhere ? 'localhost' : isIPv6(host) ? `[${host}]` : host
  app.log.info(`Listening on http://${shown}:${port}${base}`, {
    host,
    profile: app.config.profile,
    workers: workers > 1 ? workers : undefined,
  })
}
