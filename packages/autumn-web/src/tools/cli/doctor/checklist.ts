// What must hold before an app runs as several replicas. Unlike the features' own checks, these
// accept no `allow_…_in_production`, which is a promise of one process.
import type { App } from '../../../core/app/app.ts'
import { CACHE_STORE } from '../../../features/cache/store.ts'
import { CHANNELS_BACKEND } from '../../../features/channels/backend.ts'
import { valueAt } from '../../../core/config/layer.ts'
import { SESSION_STORE } from '../../../features/session/store.ts'
import { BLOB_STORE } from '../../../features/storage/store.ts'
import { checkContainer, checkProbeAnswers, checkProbeTargets } from './deployment.ts'
import { type Check, fail, manual, pass, type Verdict } from './findings.ts'

const setting = (app: App, key: string): unknown => valueAt(app.config.values, key.split('.'))
const uses = (app: App, feature: string): boolean =>
  app.hooks.registry.plugins.has(`autumn:${feature}`)

/** @param fit the values of `key` that work across replicas */
function shared(app: App, key: string, fit: string[], harm: string, replacement?: string): Verdict {
  const [feature] = key.split('.') as [string]
  if (!uses(app, feature)) return pass(`The app does not use autumn-web/${feature}.`)
  if (replacement && app.extension(replacement))
    return manual(`app/app.ts replaces ${key}.`, 'Confirm that all replicas share it.')
  const value = String(setting(app, key))
  if (fit.includes(value)) return pass(`${key} is "${value}".`)
  const choices = fit.map((choice) => `"${choice}"`).join(' or ')
  return fail(`${key} is "${value}", so ${harm}.`, `Set ${key} to ${choices}.`)
}

function profile({ mode, config }: App): Verdict {
  if (mode === 'prod') return pass(`The ${config.profile} profile has production's rules.`)
  return fail(`The profile is ${config.profile}.`, 'Set AUTUMN_PROFILE=prod.')
}

function telemetry(app: App): Verdict {
  const kinds = [
    setting(app, 'log.format') === 'json' && 'Logs are JSON.',
    setting(app, 'telemetry.enabled') && 'Traces are exported.',
  ].filter(Boolean)
  if (kinds.length > 0) return manual(kinds.join(' '), 'Confirm that your collector receives them.')
  return fail(
    'Logs are not JSON, and no traces are exported.',
    'Set log.format = "json", or telemetry.enabled = true.',
  )
}

function migrations(app: App): Verdict {
  if (!uses(app, 'db')) return pass('The app has no database.')
  const job = 'un `autumn migrate` as a job before each rollout.'
  if (!setting(app, 'database.primary_url'))
    return fail('The database is the embedded one.', 'Set database.primary_url.')
  if (!setting(app, 'database.auto_migrate_in_production'))
    return manual('Web processes apply no migrations.', `R${job}`)
  return fail(
    'Every web process applies migrations as it starts.',
    `Set database.auto_migrate_in_production = false, and r${job}`,
  )
}

async function backgroundWork(app: App): Promise<Verdict> {
  if (!uses(app, 'jobs')) return pass('The app has no jobs or schedules.')
  const { tasks } = (await import('../../../features/jobs/definitions.ts')).definitionsOf(app)
  const repeated = [...tasks.values()].filter((task) => task.perReplica).map(({ name }) => name)
  if (repeated.length > 0) {
    return manual(
      `These schedules run on every replica: ${repeated.join(', ')}.`,
      'Confirm that each is safe to repeat, or remove its perReplica.',
    )
  }
  if (setting(app, 'jobs.run_in_web')) return pass('Jobs are durable, and a tick runs once.')
  return manual('Web processes run no jobs.', 'Confirm that `autumn worker` is deployed.')
}

async function concurrentWrites(app: App): Promise<Verdict> {
  if (!uses(app, 'db')) return pass('The app has no database.')
  const { models } = (await import('../../../features/db/project.ts')).schemaOfApp(app)
  const unguarded = models.filter(({ versioned }) => !versioned).map(({ name }) => name)
  if (unguarded.length === 0) return pass('Every model has a lockVersion.')
  return manual(
    `These models have no lockVersion: ${unguarded.join(', ')}.`,
    'Where two requests can edit one row, add `lockVersion Int @default(0)` or use withLock().',
  )
}

export function checklist(app: App, url: string | undefined): [string, Check][] {
  const items: Record<string, Check> = {
    profile: () => profile(app),
    probes: () => checkProbeTargets(app.root),
    deployment: () => (url ? checkProbeAnswers(url) : undefined),
    telemetry: () => telemetry(app),
    sessions: () =>
      shared(app, 'session.backend', ['redis', 'cookie'], 'replicas share none', SESSION_STORE),
    cache: () =>
      shared(app, 'cache.backend', ['redis'], 'replicas miss invalidations', CACHE_STORE),
    channels: () =>
      shared(app, 'channels.backend', ['redis'], 'replicas miss broadcasts', CHANNELS_BACKEND),
    uploads: () => shared(app, 'storage.backend', ['s3'], 'files stay on one disk', BLOB_STORE),
    mail: () => shared(app, 'mail.transport', ['smtp'], 'no mail is delivered'),
    migrations: () => migrations(app),
    background_work: () => backgroundWork(app),
    concurrent_writes: () => concurrentWrites(app),
    container: () => checkContainer(app.root),
  }
  return Object.entries(items).map(([name, check]) => [`checklist.${name}`, check])
}
