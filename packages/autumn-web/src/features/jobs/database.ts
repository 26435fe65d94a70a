import type { Db } from 'pg-boss'
import type { App } from '../../plugin/index.ts'
import {
  connections,
  currentScope,
  databasePlugin,
  databaseSchema,
  guardedQuery,
  hasRoom,
  type Transaction,
} from '../db/plugin.ts'
import { jobsSection } from './config.ts'
import { historySchema, queueSchema } from './tables.ts'

export type Sql = <Row>(text: string, values?: unknown[]) => Promise<Row[]>

const QUEUE_TABLES = databaseSchema(queueSchema)

/** An app that defines no job has no queue tables, even if it imports the calls that read them. */
export const hasQueue = (app: App): boolean => app.hooks.hasPlugin(QUEUE_TABLES.name)

export function addTables(app: App, { queue }: { queue: boolean }): void {
  app.install(databasePlugin)
  app.install(databaseSchema(historySchema))
  if (queue) app.install(QUEUE_TABLES)
}

/** Queries on the shared pool, outside any transaction. */
export const poolSql =
  (app: App): Sql =>
  async (text, values) =>
    (await guardedQuery(await connections(app).pool.primary(), { text, values })).rows

/** Queries on the worker's own connection, which pages and jobs cannot use up. */
export const reservedSql =
  (app: App): Sql =>
  async (text, values) => {
    // The timeout replaces an unresponsive connection in time for the next heartbeat.
    const query_timeout = (app.section(jobsSection).heartbeat_timeout_secs * 1000) / 4
    const pool = await connections(app).reserved()
    return (await guardedQuery(pool, { text, values, query_timeout })).rows
  }

/** Queries whose failure would repeat work. They use the worker's connection if the pool is busy. */
export const urgentSql =
  (app: App): Sql =>
  async (text, values) => {
    const pool = await connections(app).pool.primary()
    if (!hasRoom(pool)) return reservedSql(app)(text, values)
    return (await guardedQuery(pool, { text, values })).rows
  }

/** Makes pg-boss send the queries of one call through `sql`. */
export const usingSql = (sql: Sql): { db: Db } => ({
  db: { executeSql: async (text, values) => ({ rows: await sql(text, values) }) },
})

/** Queries in the given transaction, else in the one that is open, else in none. */
export function currentSql(app: App, tx?: object): Sql {
  const client = (tx as Transaction | undefined) ?? currentScope(app)?.client
  if (!client) return poolSql(app)
  if (typeof client.$queryRawUnsafe !== 'function')
    throw new TypeError('tx must be the client that db.$transaction() or withLock() passes.')
  return async (text, values = []) => client.$queryRawUnsafe(text, ...values)
}
