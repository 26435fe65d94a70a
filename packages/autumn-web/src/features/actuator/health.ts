import { type App, defineService, type HealthCheck } from '../../plugin/index.ts'
import { actuatorSection } from './config.ts'

export interface CheckResult {
  status: 'ok' | 'down'
  critical: boolean
  error?: string
}

export interface Health {
  status: 'ok' | 'degraded' | 'down' | 'starting' | 'draining'
  checks: Record<string, CheckResult>
}

export const statusCodeOf = ({ status }: Health): number =>
  status === 'ok' || status === 'degraded' ? 200 : 503

const checkState = defineService('actuator.health', () => ({
  running: new Map<string, Promise<string | undefined>>(),
  failing: new Set<string>(),
}))

/** Resolves to the reason of a failure. */
async function attempt(app: App, check: HealthCheck): Promise<string | undefined> {
  const seconds = app.section(actuatorSection).health_timeout_secs
  let timer: NodeJS.Timeout | undefined
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new Error(`No answer within ${seconds} s.`)), seconds * 1000)
  })
  try {
    const result = await Promise.race([app.run(async () => check(app)), late])
    return result === false ? 'The check returned false.' : undefined
  } catch (error) {
    return (error instanceof Error && error.message) || String(error)
  } finally {
    clearTimeout(timer)
  }
}

/** Probes are public, so those that arrive together share one run of a check. */
function failureOf(app: App, name: string, check: HealthCheck): Promise<string | undefined> {
  const { running, failing } = checkState(app)
  const shared = running.get(name)
  if (shared) return shared
  const run = attempt(app, check).then((reason) => {
    running.delete(name)
    const log = app.log.named('health')
    if (reason === undefined) {
      if (failing.delete(name)) log.info(`The check "${name}" passes again.`)
    } else if (!failing.has(name)) {
      failing.add(name)
      log.warn(`The check "${name}" fails.`, { reason })
    }
    return reason
  })
  running.set(name, run)
  return run
}

export const hasStarted = (app: App): boolean => app.state !== 'created' && app.state !== 'starting'

export async function checkHealth(app: App, which: 'critical' | 'all'): Promise<Health> {
  if (app.state !== 'running')
    return { status: hasStarted(app) ? 'draining' : 'starting', checks: {} }
  const pending = [...app.registered.healthChecks]
    .filter(([, { critical }]) => critical || which === 'all')
    .map(async ([name, { check, critical }]): Promise<[string, CheckResult]> => {
      const error = await failureOf(app, name, check)
      return [name, { status: error === undefined ? 'ok' : 'down', critical, error }]
    })
  const checks = Object.fromEntries(await Promise.all(pending))
  const failed = Object.values(checks).filter(({ status }) => status === 'down')
  if (failed.length === 0) return { status: 'ok', checks }
  return { status: failed.some(({ critical }) => critical) ? 'down' : 'degraded', checks }
}
