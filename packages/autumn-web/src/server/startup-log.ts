import { isIPv6 } from 'node:net'
import type { App } from '../core/app/app.ts'

/** The settings that would share what the app keeps in one process, or on one machine. */
export function unsharedSettings(app: App, keptIn: 'process' | 'machine'): string[] {
  return [...app.hooks.registry.replicaChecks.values()].flatMap((check) => {
    const unshared = app.run(() => check(app))?.unshared
    return unshared?.keptIn === keptIn ? [unshared.setting] : []
  })
}

function standaloneNotice(app: App): string {
  const changes = [
    'AUTUMN_PROFILE=prod',
    ...unsharedSettings(app, 'machine'),
    ...unsharedSettings(app, 'process'),
  ]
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
