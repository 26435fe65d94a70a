import type { Pool } from 'pg'
import { type App, currentApp } from '../../../plugin/index.ts'
import { schemaOfApp } from '../app-schema.ts'
import { connections } from '../connection/connections.ts'
import { databasePlugin } from '../plugin.ts'
import { client } from './client.ts'
import type { DataModel } from './data-model.ts'
import { replica } from './replica.ts'
import { currentScope, whenCommitted } from './transaction.ts'
import type { Database, Transaction } from './types.ts'

/** The `db` of whichever app `appOf` gives when it is used. */
export function databaseOf(appOf: () => App): Database {
  return new Proxy({} as Database, {
    get(target, key) {
      // Tools inspect these keys on every export, while no app is running.
      if (typeof key === 'symbol' || key === 'then' || key === '$$typeof' || key in target)
        return Reflect.get(target, key)
      const app = appOf()
      app.install(databasePlugin)
      return key === '$replica' ? replica(app) : Reflect.get(client(app).db, key)
    },
  })
}

/**
 * The app's Prisma client. Inside `db.$transaction` or `withLock`, it is part of that transaction.
 *
 * @example const posts = await db.post.findMany({ where: { published: true } })
 */
export const db: Database = databaseOf(() => currentApp('db'))

/**
 * Runs `effect` once the transaction has committed, and never if it rolls back. Outside a
 * transaction it runs at once.
 */
export function afterCommit(effect: () => unknown): Promise<void> {
  return whenCommitted(currentApp('afterCommit()'), effect)
}

/** The transaction that the calling code is part of, if any. */
export function currentTransaction(): Transaction | undefined {
  return currentScope(currentApp('currentTransaction()'))?.client
}

/** The models and enums of the app's schema. */
export function dataModel(): DataModel {
  const { models, enums } = schemaOfApp(currentApp('dataModel()'))
  return { models, enums }
}

/** The primary's `pg` pool, for a library that speaks SQL. Its queries join no transaction. */
export function databasePool(): Promise<Pool> {
  return connections(currentApp('databasePool()')).pool.primary()
}

/** The primary's URL, for a connection of your own, such as one that listens. */
export function databaseUrl(): Promise<string> {
  return connections(currentApp('databaseUrl()')).url('primary')
}
