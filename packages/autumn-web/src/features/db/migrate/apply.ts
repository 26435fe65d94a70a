import { randomUUID } from 'node:crypto'
import { setTimeout as delay } from 'node:timers/promises'
import type pg from 'pg'
import { SetupError } from '../../../plugin/index.ts'
import { quote, reasonOf, schemaOf, sqlState, withClient } from '../connection/sql.ts'
import { isDraft, type Migration, MIGRATIONS_FOLDER } from './folder.ts'
import { CREATE_HISTORY, readHistory, UNDONE } from './history.ts'

/** Prisma's advisory lock id, so that `prisma migrate` and `autumn migrate` never run at once. */
const LOCK = 72_707_369

const OWN_TRANSACTIONS =
  /(^|;)\s*(COMMIT|ROLLBACK|START\s+TRANSACTION|BEGIN\s*(;|TRANSACTION|WORK|ISOLATION))/im
/** PostgreSQL's answers to a statement that cannot run inside a transaction. */
const NEEDS_NO_TRANSACTION = new Set(['25001', '2D000'])

/** Runs `use` on a connection that no other migrating process has at the same time. */
export function withMigrationLock<T>(
  url: string,
  use: (client: pg.Client) => Promise<T>,
  onWait?: () => void,
): Promise<T> {
  return withClient(url, async (client) => {
    await client.query('SET statement_timeout = 0')
    // Polls, since a statement waiting for the lock would deadlock with CREATE INDEX CONCURRENTLY.
    for (let tries = 1; ; tries++, await delay(100)) {
      const { rows } = await client.query(`SELECT pg_try_advisory_lock(${LOCK}) AS locked`)
      if (rows[0].locked) break
      if (tries === 10) onWait?.()
    }
    const schema = schemaOf(url)
    if (schema && !(await client.query('SELECT current_schema() AS name')).rows[0].name)
      await client.query(`CREATE SCHEMA IF NOT EXISTS ${quote(schema)}`)
    return use(client)
  })
}

/** The error, with the line of the file where PostgreSQL knows it. */
export function explain({ name, sql }: Migration, error: unknown): string {
  const { position, detail, hint } = error as pg.DatabaseError
  const line = position ? `:${sql.slice(0, Number(position)).split('\n').length}` : ''
  const where = `${MIGRATIONS_FOLDER}/${name}/migration.sql${line}`
  return [`${where}: ${reasonOf(error)}`, detail, hint].filter(Boolean).join('\n')
}

const howToResolve = (name: string): string =>
  `Part of it may have been applied. Undo that part and run \`autumn migrate resolve --rolled-back ${name}\`, ` +
  `or finish it by hand and run \`autumn migrate resolve --applied ${name}\`.`

async function record(
  client: pg.Client,
  migration: Migration,
  finished: boolean,
  logs: string | null = null,
): Promise<string> {
  const id = randomUUID()
  await client.query(
    `INSERT INTO _prisma_migrations (id, checksum, migration_name, logs, finished_at, applied_steps_count)
     VALUES ($1, $2, $3, $4, CASE WHEN $5 THEN clock_timestamp() END, $5::int)`,
    [id, migration.checksums[0], migration.name, logs, finished],
  )
  return id
}

function dismissFailures(client: pg.Client, name: string): Promise<pg.QueryResult> {
  return client.query(
    `UPDATE _prisma_migrations SET rolled_back_at = now()
     WHERE migration_name = $1 AND finished_at IS NULL AND rolled_back_at IS NULL`,
    [name],
  )
}

/** A script made by pg_dump changes the session's search path. */
const RESTORE_SESSION = 'RESET ALL; SET statement_timeout = 0'

/** Commits the script and its record together. Resolves to false if it cannot run that way. */
async function applyAtomically(client: pg.Client, migration: Migration): Promise<boolean> {
  if (OWN_TRANSACTIONS.test(migration.sql)) return false
  try {
    await client.query('BEGIN')
    await record(client, migration, true)
    await client.query(migration.sql)
    await client.query(`COMMIT; ${RESTORE_SESSION}`)
    return true
  } catch (error) {
    await client.query('ROLLBACK').catch(() => {})
    if (NEEDS_NO_TRANSACTION.has(sqlState(error)!)) return false
    const reason = explain(migration, error)
    await record(client, migration, false, `${UNDONE}\n${reason}`).catch(() => {})
    const baseline = ['42P07', '42710'].includes(sqlState(error)!)
      ? ` If the database has its changes already, run \`autumn migrate resolve --applied ${migration.name}\`.`
      : ''
    throw new SetupError(
      `The migration ${migration.name} failed.\n${reason}\n` +
        `It was rolled back in full: mend the file or the data, and migrate again.${baseline}`,
    )
  }
}

async function applyWithoutTransaction(client: pg.Client, migration: Migration): Promise<void> {
  const id = await record(client, migration, false)
  try {
    await client.query(migration.sql)
  } catch (error) {
    const reason = explain(migration, error)
    await client
      .query(`ROLLBACK; ${RESTORE_SESSION}`)
      .then(() =>
        client.query('UPDATE _prisma_migrations SET logs = $2 WHERE id = $1', [id, reason]),
      )
      .catch(() => {})
    throw new SetupError(
      `The migration ${migration.name} failed.\n${reason}\n${howToResolve(migration.name)}`,
    )
  }
  await client.query(`COMMIT; ${RESTORE_SESSION}`)
  await client.query(
    'UPDATE _prisma_migrations SET finished_at = now(), applied_steps_count = 1 WHERE id = $1',
    [id],
  )
}

/** Call it with the migration lock held. */
export async function applyMigrations(
  client: pg.Client,
  migrations: Migration[],
  onApplied?: (name: string) => void,
): Promise<void> {
  const { pending, failed } = await readHistory(client, migrations)
  const stuck = failed.find(({ undone }) => !undone)
  if (stuck) {
    const lines = [
      `The migration ${stuck.name} did not finish.`,
      stuck.logs,
      howToResolve(stuck.name),
    ]
    throw new SetupError(lines.filter(Boolean).join('\n'))
  }
  for (const { name } of failed) await dismissFailures(client, name)
  if (pending.length > 0) await client.query(CREATE_HISTORY)
  for (const migration of migrations.filter(({ name }) => pending.includes(name))) {
    if (isDraft(migration)) {
      throw new SetupError(
        `The migration ${migration.name} is a draft. Delete its "-- Draft" line when it is ready.`,
      )
    }
    if (!(await applyAtomically(client, migration)))
      await applyWithoutTransaction(client, migration)
    onApplied?.(migration.name)
  }
}

/** Corrects the record of one migration, and runs none of its SQL. */
export async function resolveMigration(
  client: pg.Client,
  migrations: Migration[],
  name: string,
  as: 'applied' | 'rolled-back',
): Promise<void> {
  const { applied, failed } = await readHistory(client, migrations)
  const migration = migrations.find((each) => each.name === name)
  if (applied.includes(name)) throw new SetupError(`${name} is already recorded as applied.`)
  if (as === 'rolled-back') {
    if (!failed.some((each) => each.name === name))
      throw new SetupError(
        `${name} is not a failed migration. \`autumn migrate status\` lists those.`,
      )
    await dismissFailures(client, name)
  } else {
    if (!migration) throw new SetupError(`There is no migration ${MIGRATIONS_FOLDER}/${name}.`)
    await client.query(CREATE_HISTORY)
    await record(client, migration, true)
    await dismissFailures(client, name)
  }
}
