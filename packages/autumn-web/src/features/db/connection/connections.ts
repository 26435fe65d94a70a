import type pg from 'pg'
import { type App, defineService } from '../../../plugin/index.ts'
import { migrationsOf } from '../app-schema.ts'
import { databaseSection } from '../config.ts'
import { isDraft, type Migration } from '../migrate/folder.ts'
import { migrate } from '../migrate/run.ts'
import { assetSchemas, schemasOf } from '../migrate/plugin-schemas.ts'
import { createPool } from './pool.ts'
import { POOL_PROVIDER, type PoolProvider, type PoolSettings } from './provider.ts'
import { reasonOf } from './sql.ts'
import {
  beforeRelease,
  configuredUrls,
  migratesAtBoot,
  once,
  primaryUrl,
} from './choose-database.ts'

export type DatabaseRole = PoolSettings['role']

export interface Connections {
  url(role: DatabaseRole): Promise<string>
  pool: Record<DatabaseRole, () => Promise<pg.Pool>>
  /** A pool of one connection to the primary, for short queries that must not wait behind pages. */
  reserved(): Promise<pg.Pool>
  /** The pools that have been made, without the reserved one. */
  open: Map<DatabaseRole, pg.Pool>
  /** Where the profile migrates, applies what has been registered since the last call. */
  migrated(): Promise<void>
}

function settingsFor(app: App, role: DatabaseRole, url: string): PoolSettings {
  const config = app.section(databaseSection)
  return {
    role,
    url,
    size: config[`${role}_pool_size`],
    connectTimeoutMs: Math.ceil(config.connect_timeout_secs * 1000),
    acquireTimeoutMs: Math.ceil(config.acquire_timeout_secs * 1000),
    statementTimeoutMs: Math.ceil(config.statement_timeout_secs * 1000),
  }
}

/** In development the app goes on running while a draft is being written. */
function finished(app: App): Migration[] {
  const all = migrationsOf(app)
  const draft = app.mode === 'dev' ? all.findIndex(isDraft) : -1
  if (draft < 0) return all
  app.log
    .named('db')
    .warn(`The migration ${all[draft]!.name} is a draft, and has not been applied.`)
  return all.slice(0, draft)
}

function migrator(app: App): () => Promise<void> {
  const log = app.log.named('db')
  const done = new Set<string>()
  let first = true
  let last: Promise<void> = Promise.resolve()
  async function run(): Promise<void> {
    const schemas = [...schemasOf(app), ...(app.deployed ? assetSchemas(app) : [])].filter(
      ({ name }) => !done.has(name),
    )
    if (!migratesAtBoot(app) || (!first && schemas.length === 0)) return
    await migrate(await primaryUrl(app), first ? finished(app) : undefined, schemas, {
      onApplied: (name) => log.info(`Applied the migration ${name}.`),
      onWait: () => log.info('Waiting for another process to finish migrating.'),
    })
    first = false
    for (const { name } of schemas) done.add(name)
  }
  return () => (last = last.then(run, run))
}

export const connections: (app: App) => Connections = defineService('db.connections', (app) => {
  const open = new Map<DatabaseRole, pg.Pool>()
  const migrated = migrator(app)
  const url = async (role: DatabaseRole): Promise<string> =>
    (role === 'replica' && configuredUrls(app).replica) || primaryUrl(app)

  const made = new Set<pg.Pool>()

  async function makePool(role: DatabaseRole, changes?: Partial<PoolSettings>): Promise<pg.Pool> {
    const settings = { ...settingsFor(app, role, await url(role)), ...changes }
    // A start hook may query before this feature's own has run.
    await migrated()
    const provider = app.extension<PoolProvider>(POOL_PROVIDER) ?? { createPool }
    const pool = await provider.createPool(settings)
    pool.on('error', (error) =>
      app.log.named('db').warn(`An idle connection to the ${role} was lost: ${reasonOf(error)}`),
    )
    made.add(pool)
    return pool
  }

  async function openPool(role: DatabaseRole): Promise<pg.Pool> {
    const pool = await makePool(role)
    open.set(role, pool)
    return pool
  }

  beforeRelease(app, () => Promise.all([...made].map((pool) => pool.end())))
  const pool = {
    primary: once(() => app.run(() => openPool('primary'))),
    replica: once(() => app.run(() => openPool('replica'))),
  }
  const reserved = once(() => app.run(() => makePool('primary', { size: 1 })))
  return { url, pool, reserved, open, migrated }
})
