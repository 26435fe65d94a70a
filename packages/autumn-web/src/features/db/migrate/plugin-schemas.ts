import type pg from 'pg'
import type { App } from '../../../plugin/index.ts'
import { quote, sqlState } from '../connection/sql.ts'

type Client = Pick<pg.ClientBase, 'query'>

/** Tables that a plugin keeps outside the app's Prisma schema. */
export type SchemaDefinition = { name: string } & (
  | {
      /**
       * Run in order, each once and in a transaction, in the PostgreSQL schema `name`, which is
       * created for them. Only ever add to the list.
       */
      migrations: { name: string; sql: string }[]
    }
  | CustomSchema
)

/** For a library that keeps track of its own version. */
export interface CustomSchema {
  /** Names what the database lacks. It must only read: it runs for `/ready`, and on the replica. */
  pending(client: Client): Promise<string[]>
  /** Runs when something is pending, with the migration lock held and no transaction open. */
  apply(client: Client, url: string): Promise<unknown>
}

export interface Schema extends CustomSchema {
  name: string
  /** Defined by a list of migrations, so a test may empty all its tables except `_migrations`. */
  plain?: boolean
  /** The app works without it, so a role that may not create it can still migrate. */
  optional?: boolean
}

export const SCHEMA_PREFIX = 'autumn.db.schema:'

export function toSchema(definition: SchemaDefinition): Schema {
  if (!('migrations' in definition)) return definition
  const { name, migrations } = definition
  const historyTable = `${quote(name)}._migrations`
  async function pending(client: Client): Promise<string[]> {
    const { rows } = await client
      .query(`SELECT name FROM ${historyTable}`)
      .catch((error: unknown) => {
        if (sqlState(error) !== '42P01') throw error
        return { rows: [] }
      })
    return migrations
      .map((each) => each.name)
      .filter((each) => !rows.some((row) => row.name === each))
  }
  async function apply(client: Client): Promise<void> {
    const missing = await pending(client)
    await client.query(`CREATE SCHEMA IF NOT EXISTS ${quote(name)};
      CREATE TABLE IF NOT EXISTS ${historyTable} (name text PRIMARY KEY, applied_at timestamptz NOT NULL DEFAULT now())`)
    for (const migration of migrations.filter((each) => missing.includes(each.name))) {
      try {
        await client.query(`BEGIN; SET LOCAL search_path = ${quote(name)}, public`)
        await client.query(migration.sql)
        await client.query(`INSERT INTO ${historyTable} (name) VALUES ($1)`, [migration.name])
        await client.query('COMMIT')
      } catch (error) {
        await client.query('ROLLBACK').catch(() => {})
        throw error
      }
    }
  }
  return { name, pending, apply, plain: true }
}

export const schemasOf = (app: App): Schema[] =>
  [...app.registered.extensions]
    .filter(([key]) => typeof key === 'string' && key.startsWith(SCHEMA_PREFIX))
    .map(([, schema]) => schema as Schema)

const ASSETS: Schema = {
  ...toSchema({
    name: 'autumn_assets',
    migrations: [
      {
        name: '001_files',
        sql: `CREATE TABLE files (
          name text PRIMARY KEY,
          content bytea NOT NULL,
          used_at timestamptz NOT NULL DEFAULT now()
        )`,
      },
    ],
  }),
  optional: true,
}

/** The tables through which replicas share their builds' files, unless the app has no use for them. */
export const assetSchemas = ({ server }: App): Schema[] =>
  server.keep_assets_days > 0 && !server.asset_folder ? [ASSETS] : []
