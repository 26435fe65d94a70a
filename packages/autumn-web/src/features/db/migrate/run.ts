import { type App, SetupError } from '../../../plugin/index.ts'
import { migrationsOf } from '../app-schema.ts'
import { reasonOf, sqlState } from '../connection/sql.ts'
import { applyMigrations, withMigrationLock } from './apply.ts'
import type { Migration } from './folder.ts'
import { type Queryable, readHistory } from './history.ts'
import { type Schema, schemasOf } from './plugin-schemas.ts'

const INSUFFICIENT_PRIVILEGE = '42501'

export interface Progress {
  onApplied?(name: string): void
  /** Another process has held the lock for a while. */
  onWait?(): void
}

export async function pendingSchemas(client: Queryable, schemas: Schema[]): Promise<string[]> {
  const names: string[] = []
  for (const schema of schemas)
    names.push(...(await schema.pending(client)).map((name) => `${schema.name}/${name}`))
  return names
}

/** What this app needs and the database lacks. What it has beyond that does not matter. */
export async function pendingFor(app: App, client: Queryable): Promise<string[]> {
  const migrations = migrationsOf(app)
  const own = migrations.length > 0 ? (await readHistory(client, migrations)).pending : []
  return [...own, ...(await pendingSchemas(client, schemasOf(app)))]
}

/** Applies what is pending of the app's migrations and its plugins'. Safe when raced. */
export function migrate(
  url: string,
  migrations: Migration[] | undefined,
  schemas: Schema[],
  { onApplied, onWait }: Progress = {},
): Promise<void> {
  return withMigrationLock(
    url,
    async (client) => {
      if (migrations) await applyMigrations(client, migrations, onApplied)
      for (const schema of schemas) {
        try {
          const pending = await pendingSchemas(client, [schema])
          if (pending.length > 0) await schema.apply(client, url)
          for (const name of pending) onApplied?.(name)
        } catch (cause) {
          // Whatever uses an optional schema says so when it is missing.
          if (schema.optional && sqlState(cause) === INSUFFICIENT_PRIVILEGE) continue
          throw new SetupError(`Migrating ${schema.name} failed: ${reasonOf(cause)}`, { cause })
        }
      }
    },
    onWait,
  )
}
