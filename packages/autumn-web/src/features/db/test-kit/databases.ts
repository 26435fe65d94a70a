import { createHash } from 'node:crypto'
import { join } from 'node:path'
import { quote, withClient, withDatabase } from '../connection/sql.ts'
import { type DatabaseHandle, scratchDatabase, TEST_FOLDER } from '../embedded/databases.ts'
import { leaseServer } from '../embedded/lease.ts'
import type { Migration } from '../migrate/folder.ts'
import type { Queryable } from '../migrate/history.ts'
import { migrate } from '../migrate/run.ts'

/** Creates a migrated template database, which later runs reuse until the migrations change. */
async function ensureTemplate(server: string, migrations: Migration[]): Promise<string> {
  const summary = JSON.stringify(migrations.map(({ name, checksums }) => [name, checksums[0]]))
  const template = `migrated_${createHash('sha256').update(summary).digest('hex').slice(0, 16)}`
  await withClient(server, async (client) => {
    await client.query('SELECT pg_advisory_lock(1)')
    const { rows } = await client.query<{ datname: string }>(
      `SELECT datname FROM pg_database WHERE starts_with(datname, 'migrated_') ORDER BY oid DESC`,
    )
    if (rows.some(({ datname }) => datname === template)) return
    // The newest are kept for a run that is still going, or a branch that is switched back to.
    for (const name of ['draft', ...rows.slice(2).map(({ datname }) => datname)])
      await client.query(`DROP DATABASE IF EXISTS ${quote(name)} WITH (FORCE)`)
    await client.query('CREATE DATABASE draft')
    await migrate(withDatabase(server, 'draft'), migrations, [])
    await client.query(`ALTER DATABASE draft RENAME TO ${template}`)
  })
  return template
}

/** A new database on the app's test server that has had these migrations. */
export async function migratedDatabase(
  root: string,
  migrations: Migration[],
): Promise<DatabaseHandle> {
  if (migrations.length === 0) return scratchDatabase(root)
  const lease = await leaseServer(join(root, TEST_FOLDER), 'disposable')
  try {
    return await scratchDatabase(root, await ensureTemplate(lease.url, migrations))
  } finally {
    await lease.release()
  }
}

const TABLES = `
  SELECT format('%I.%I', nspname, relname) AS name, (
    SELECT string_agg(quote_ident(attname), ', ') FROM pg_attribute
    WHERE attrelid = c.oid AND attnum > 0 AND NOT attisdropped AND attgenerated = ''
  ) AS columns
  FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace
  WHERE relkind = 'r' AND nspname = ANY($1) AND relname NOT IN ('_prisma_migrations', '_migrations')
    AND NOT EXISTS (SELECT FROM pg_depend WHERE objid = c.oid AND deptype = 'e')`
const SEQUENCES = `
  SELECT format('%I.%I', schemaname, sequencename) AS name, start_value, last_value
  FROM pg_sequences WHERE schemaname = ANY($1)`

/**
 * Notes what the migrations have left in the database, and gives a function that brings that back.
 * It also empties the schemas that it is given, which came later.
 */
export async function snapshot(
  db: Queryable,
): Promise<(client: Queryable, alsoEmpty: string[]) => Promise<void>> {
  const { rows: found } = await db.query(
    `SELECT nspname FROM pg_namespace WHERE nspname !~ '^(pg_|information_schema$)'`,
  )
  const own: string[] = found.map((row) => row.nspname)
  const seeded: { text: string; values: unknown[] }[] = []
  for (const { name, columns } of (await db.query(TABLES, [own])).rows) {
    const { rows } = await db.query(`SELECT array_agg(t.*)::text AS list FROM ONLY ${name} t`)
    const text = `INSERT INTO ${name} (${columns}) OVERRIDING SYSTEM VALUE SELECT ${columns} FROM unnest($1::${name}[])`
    if (rows[0].list) seeded.push({ text, values: [rows[0].list] })
  }
  const reached = new Map<string, string | null>(
    (await db.query(SEQUENCES, [own])).rows.map((row) => [row.name, row.last_value]),
  )

  return async (client, alsoEmpty) => {
    const schemas = [...own, ...alsoEmpty]
    const { rows: tables } = await client.query(TABLES, [schemas])
    // With triggers off the order does not matter, and on small tables DELETE beats TRUNCATE.
    await client.query(`BEGIN; SET LOCAL session_replication_role = replica; SET LOCAL lock_timeout = '30s';
      ${tables.map(({ name }) => `DELETE FROM ONLY ${name};`).join('\n')}`)
    for (const insert of seeded) await client.query(insert)
    for (const { name, start_value, last_value } of (await client.query(SEQUENCES, [schemas]))
      .rows) {
      const was = reached.get(name) ?? null
      if (last_value !== was)
        await client.query('SELECT setval($1, $2, $3)', [name, was ?? start_value, was !== null])
    }
    await client.query('COMMIT')
  }
}
