import { type App, currentApp, type Plugin, type Providers } from '../../plugin/index.ts'
import { migrationsOf, schemaOfApp, SOURCE, sourceOf } from './app-schema.ts'
import { assetStore } from './asset-store.ts'
import { client } from './client/client.ts'
import { keyColumns } from './client/engine.ts'
import { Prisma } from './client/prisma.ts'
import { currentScope, whenCommitted } from './client/transaction.ts'
import { databaseSection } from './config.ts'
import { connections, type DatabaseRole } from './connection/connections.ts'
import { checkDatabase } from './connection/health.ts'
import { reasonOf } from './connection/sql.ts'
import {
  beforeRelease,
  checkTopology,
  configuredUrls,
  migratesAtBoot,
  primaryUrl,
} from './connection/choose-database.ts'
import { addDoctorChecks } from './doctor.ts'
import { toHttpError } from './errors.ts'
import { readHistory } from './migrate/history.ts'
import { SCHEMA_PREFIX, type SchemaDefinition, toSchema } from './migrate/plugin-schemas.ts'
import { source } from './source.ts'

// What other features build on. Unlike `./index.ts`, importing this file does not turn the database on.
export { Prisma } from './client/prisma.ts'
export { currentScope, outsideTransaction, type Scope } from './client/transaction.ts'
export type { Transaction } from './client/types.ts'
export { connections } from './connection/connections.ts'
export { guardedQuery, hasRoom } from './connection/pool.ts'
export { canHaveDatabase, once } from './connection/choose-database.ts'
export { isUnavailable } from './errors.ts'
export type { CustomSchema, SchemaDefinition } from './migrate/plugin-schemas.ts'

function poolStats(app: App): Record<string, Record<string, number>> {
  const figures = [...connections(app).open].map(([role, pool]) => [
    role,
    {
      max: pool.options.max,
      active: pool.totalCount - pool.idleCount,
      idle: pool.idleCount,
      waiting: pool.waitingCount,
    },
  ])
  return Object.fromEntries(figures)
}

function addGauges(app: App): void {
  const gauge = (name: string, help: string, key: string): void =>
    app.metrics.gauge(`autumn_db_pool_${name}`, help, ['role'], () =>
      Object.entries(poolStats(app)).map(([role, pool]) => ({
        labels: [role],
        value: pool[key]!,
      })),
    )
  gauge('max_connections', 'Size of the pool.', 'max')
  gauge('active_connections', 'Connections in use.', 'active')
  gauge('idle_connections', 'Connections that are open and free.', 'idle')
  gauge('waiting_requests', 'Queries that wait for a connection.', 'waiting')
}

/** Warns in development of edited or missing migrations. Requests do not wait for it. */
async function warnOfMigrations(app: App): Promise<void> {
  const log = app.log.named('db')
  const migrations = migrationsOf(app)
  if (migrations.length === 0 && schemaOfApp(app).models.length === 0) return
  const { edited } = await readHistory(await connections(app).pool.primary(), migrations)
  for (const name of edited)
    log.warn(
      `The migration ${name} was edited after it was applied. To apply it anew: autumn db reset`,
    )
  if (await sourceOf(app).unmigrated?.(app.root, await primaryUrl(app)))
    log.warn('The schema has changes that no migration has. Run: autumn migrate create <name>')
}

async function start(app: App): Promise<void> {
  addGauges(app)
  const roles: DatabaseRole[] = configuredUrls(app).replica ? ['primary', 'replica'] : ['primary']
  if (roles.includes('replica')) {
    const critical = app.section(databaseSection).replica_fallback === 'fail_readiness'
    app.hooks.healthCheck('database.replica', () => checkDatabase(app, 'replica'), { critical })
  }
  await connections(app).pool.primary()
  if (app.role !== 'web' && app.role !== 'worker') return
  const log = app.log.named('db')
  if (app.mode === 'dev') {
    const checking = warnOfMigrations(app).catch((error: unknown) => {
      if (!app.closing.aborted) log.warn(`The schema was not checked. ${reasonOf(error)}`)
    })
    return beforeRelease(app, () => checking)
  }
  // Load the query compiler now, so that the first visitor does not wait for it.
  if (schemaOfApp(app).models.length > 0) await client(app).engine.$connect()
  if (migratesAtBoot(app)) return
  // A failure is only logged: the app starts, and becomes ready when the database is.
  for (const role of roles)
    void checkDatabase(app, role).catch((error: unknown) => log.warn(reasonOf(error)))
}

const transactions: Providers['transactions'] = {
  active: () => currentScope(currentApp('db')) !== undefined,
  afterCommit: (work) => whenCommitted(currentApp('db'), work),
}

export const databasePlugin: Plugin = {
  name: 'autumn:db',
  build(hooks) {
    hooks
      .withExtension(SOURCE, source)
      .provide('assetStore', assetStore, { fallback: true })
      .provide('decimal', Prisma.Decimal, { fallback: true })
      .provide('transactions', transactions, { fallback: true })
      .setupCheck('database.primary', checkTopology)
      .onStart(start)
      .healthCheck('database', (app) => checkDatabase(app, 'primary'))
      .actuatorEndpoint('database', (app) => ({ pools: poolStats(app) }))
      .mapError((error) => {
        const app = currentApp('db')
        return toHttpError(error, () => schemaOfApp(app).models, keyColumns(app))
      })
    addDoctorChecks(hooks)
  },
}

/**
 * Registers tables of a plugin's own. `autumn migrate` applies them, as does a start in a profile
 * that migrates, and the app is not ready without them.
 *
 * @example app.plugin(databaseSchema({ name: 'audit', migrations: [{ name: '001', sql: 'CREATE TABLE entries (…)' }] }))
 */
export function databaseSchema(definition: SchemaDefinition): Plugin {
  return {
    name: `autumn:schema:${definition.name}`,
    build: (hooks) =>
      hooks
        .withExtension(SCHEMA_PREFIX + definition.name, toSchema(definition))
        .onStart((app) => connections(app).migrated()),
  }
}
