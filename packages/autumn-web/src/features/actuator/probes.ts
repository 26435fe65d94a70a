import type { App } from '../../plugin/index.ts'
import { checkHealth, hasStarted, statusCodeOf } from './health.ts'
import { json } from './json.ts'

/** Names the checks but not their errors, which can hold addresses. */
async function report(app: App, which: 'critical' | 'all'): Promise<Response> {
  const health = await checkHealth(app, which)
  const checks = Object.entries(health.checks).map(([name, { status }]) => [name, status])
  return json({ status: health.status, checks: Object.fromEntries(checks) }, statusCodeOf(health))
}

export const PROBES: Map<string, (app: App) => Response | Promise<Response>> = new Map(
  Object.entries({
    '/live': () => json({ status: 'ok' }),
    '/startup': (app: App) =>
      hasStarted(app) ? json({ status: 'ok' }) : json({ status: 'starting' }, 503),
    '/ready': (app: App) => report(app, 'critical'),
    '/health': (app: App) => report(app, 'all'),
  }),
)
