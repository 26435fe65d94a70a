import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import type { App, Diagnosis, Hooks, ReplicaDiagnosis } from '../../plugin/index.ts'
import { migrationsOf, schemaOfApp } from './app-schema.ts'
import { databaseSection } from './config.ts'
import type { DatabaseRole } from './connection/connections.ts'
import { describeUrl, reasonOf, withClient } from './connection/sql.ts'
import {
  checkTopology,
  configuredUrls,
  migratesAtBoot,
  primaryUrl,
} from './connection/choose-database.ts'
import { installedPrograms } from './embedded/binaries.ts'
import { checkVersion, dataFolder } from './embedded/cluster.ts'
import { EMBEDDED_FOLDER } from './embedded/databases.ts'
import { ownRequire } from './files.ts'
import { readHistory } from './migrate/history.ts'
import { pendingFor } from './migrate/run.ts'

const pass = (message: string): Diagnosis => ({ status: 'pass', message })
const fail = (message: string, fix?: string): Diagnosis => ({ status: 'fail', message, fix })
const warn = (message: string, fix: string): Diagnosis => ({ status: 'warn', message, fix })

const limits = (app: App) => ({
  connectionTimeoutMillis: app.section(databaseSection).connect_timeout_secs * 1000,
  query_timeout: 30_000,
})

function versions(app: App): Diagnosis {
  const own: string = ownRequire()('@prisma/client/package.json').version
  for (const name of ['prisma', '@prisma/client', '@prisma/adapter-pg']) {
    const file = join(app.root, 'node_modules', name, 'package.json')
    const found: string = existsSync(file) ? createRequire(file)(file).version : own
    if (found.split('.', 2).join() === own.split('.', 2).join()) continue
    return warn(
      `The app has ${name} ${found}, but Autumn runs Prisma ${own}.`,
      `Remove ${name}, which Autumn does not need, or install ${name}@${own}.`,
    )
  }
  return pass(`Prisma ${own}; the schema has ${schemaOfApp(app).models.length} models.`)
}

async function reachable(app: App, role: DatabaseRole): Promise<Diagnosis | undefined> {
  const url = configuredUrls(app)[role]
  if (!url) {
    if (role === 'replica') return undefined
    checkTopology(app)
    checkVersion(join(app.root, EMBEDDED_FOLDER))
    installedPrograms()
    return pass(`The primary is the embedded database, in ${EMBEDDED_FOLDER}.`)
  }
  const ask = `SELECT pg_is_in_recovery() AS standby, current_setting('server_version') AS version`
  try {
    const { rows } = await withClient(url, (client) => client.query(ask), limits(app))
    if (role === 'primary' && rows[0].standby) {
      const message = `The primary at ${describeUrl(url)} is a standby, and cannot be written to.`
      return fail(message, 'Point database.primary_url at the server that takes writes.')
    }
    return pass(`The ${role} at ${describeUrl(url)} runs PostgreSQL ${rows[0].version}.`)
  } catch (error) {
    const reason = reasonOf((error as Error).cause ?? error)
    const message = `The ${role} at ${describeUrl(url)} is unreachable: ${reason}`
    return fail(message, `Start it, or correct database.${role}_url.`)
  }
}

/** Ignores a connection failure, which another check reports. */
const unlessUnreachable = (error: unknown): undefined => {
  if ((error as Error).name !== 'SetupError' || !(error as Error).cause) throw error
  return undefined
}

async function migrations(app: App): Promise<Diagnosis | undefined> {
  const embedded = !configuredUrls(app).primary
  // The check must not create the embedded database.
  const present = existsSync(dataFolder(join(app.root, EMBEDDED_FOLDER)))
  if (embedded && (app.mode === 'prod' || app.mode === 'test' || !present)) return undefined
  const url = await primaryUrl(app).catch(() => undefined)
  if (!url) return undefined
  return withClient(
    url,
    async (client) => {
      const { failed, edited } = await readHistory(client, migrationsOf(app))
      const pending = await pendingFor(app, client)
      if (failed[0])
        return fail(`The migration ${failed[0].name} failed.`, 'Run: autumn migrate status')
      if (pending.length > 0) {
        const report = migratesAtBoot(app) ? warn : fail
        return report(`Pending on the primary: ${pending.join(', ')}.`, 'Run: autumn migrate')
      }
      if (edited.length === 0) return pass('The primary has every migration.')
      const message = `Edited since they were applied: ${edited.join(', ')}.`
      return warn(message, 'Restore the files, and make the change in a new migration.')
    },
    limits(app),
  ).catch(unlessUnreachable)
}

async function replicaMigrations(app: App): Promise<Diagnosis | undefined> {
  const url = configuredUrls(app).replica
  const look = (at: string) => withClient(at, (client) => pendingFor(app, client), limits(app))
  const pending = url ? await look(url).catch(unlessUnreachable) : undefined
  if (!pending) return undefined
  if (pending.length === 0) return pass('The replica has every migration.')
  const report = app.section(databaseSection).replica_fallback === 'primary' ? warn : fail
  const message = `The replica is stale: it lacks ${pending.join(', ')}.`
  return report(message, 'Migrate the primary, and check that the replica is replaying.')
}

function owner(app: App): Diagnosis | undefined {
  if (!app.deployed || !configuredUrls(app).primary) return undefined
  if (!migratesAtBoot(app)) return pass('Only `autumn migrate` changes the schema.')
  return warn(
    'Every web process applies migrations as it starts, which suits a single process only.',
    'Set database.auto_migrate_in_production = false, and run `autumn migrate` before each rollout.',
  )
}

function migrationsAcrossReplicas(app: App): ReplicaDiagnosis {
  const job = '`autumn migrate` as a job before each rollout.'
  if (!configuredUrls(app).primary) {
    const unshared = { keptIn: 'machine', setting: 'database.primary_url' } as const
    return { ...fail('The database is the embedded one.', 'Set database.primary_url.'), unshared }
  }
  if (!app.section(databaseSection).auto_migrate_in_production)
    return { status: 'manual', message: 'Web processes apply no migrations.', fix: `Run ${job}` }
  return fail(
    'Every web process applies migrations as it starts.',
    `Set database.auto_migrate_in_production = false, and run ${job}`,
  )
}

function concurrentWrites(app: App): ReplicaDiagnosis {
  const unguarded = schemaOfApp(app).models.filter(({ versioned }) => !versioned)
  if (unguarded.length === 0) return pass('Every model has a lockVersion.')
  return {
    status: 'manual',
    message: `These models have no lockVersion: ${unguarded.map(({ name }) => name).join(', ')}.`,
    fix: 'Where two requests can edit one row, add `lockVersion Int @default(0)` or use withLock().',
  }
}

export function addDoctorChecks(hooks: Hooks): void {
  hooks
    .replicaCheck('migrations', migrationsAcrossReplicas)
    .replicaCheck('concurrent_writes', concurrentWrites)
  const checks: Record<string, (app: App) => unknown> = {
    'database.versions': versions,
    'database.primary': (app) => reachable(app, 'primary'),
    'database.replica': (app) => reachable(app, 'replica'),
    'database.migrations': migrations,
    'database.replica_migrations': replicaMigrations,
    'database.migration_owner': owner,
  }
  for (const [name, check] of Object.entries(checks)) {
    hooks.doctorCheck(name, async (app) => {
      try {
        return (await check(app)) as Diagnosis | undefined
      } catch (error) {
        return fail(reasonOf(error))
      }
    })
  }
}
