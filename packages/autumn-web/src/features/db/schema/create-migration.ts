import { createHash } from 'node:crypto'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { SetupError } from '../../../plugin/index.ts'
import { describeUrl, reasonOf, withClient, withDatabase } from '../connection/sql.ts'
import { embeddedDatabase } from '../embedded/databases.ts'
import { readIfPresent, replaceFile } from '../files.ts'
import { explain } from '../migrate/apply.ts'
import { DRAFT, MIGRATIONS_FOLDER, readMigrations } from '../migrate/folder.ts'
import { compileSchema } from './compile.ts'
import { diff } from './diff-engine.ts'
import { readSchemaFiles } from './read.ts'
import { type Risks, risksOf } from './risks.ts'

export interface Plan extends Risks {
  /** Empty if the migrations already lead to the schema. */
  sql: string
}

const SHADOW_LOCK = 72_707_370

async function planIn(root: string, shadow: string): Promise<Plan> {
  return withClient(shadow.replace(/([?&])schema=[^&]*/, '$1'), async (client) => {
    for (const migration of readMigrations(root)) {
      try {
        await client.query(migration.sql)
        await client.query('RESET ALL')
      } catch (error) {
        throw new SetupError(
          `The migrations do not apply to an empty database.\n${explain(migration, error)}`,
        )
      }
    }
    const sql = await diff(client, readSchemaFiles(root))
    return { sql, ...(await risksOf(sql, client)) }
  })
}

/** Replays the migrations in a temporary database beside `url`'s, and compares it with the schema. */
function plan(root: string, url: string): Promise<Plan> {
  // Compiled first for its error messages, which are clearer than the schema engine's.
  compileSchema(root)
  return withClient(url, async (client) => {
    // The shadow database has a fixed name under a lock, so the next run drops one that was left
    // behind.
    const { rows } = await client.query(
      `SELECT pg_advisory_lock(${SHADOW_LOCK}), 'autumn_shadow_' || left(md5(current_database()), 12) AS name`,
    )
    const name: string = rows[0].name
    await client.query(`DROP DATABASE IF EXISTS ${name} WITH (FORCE)`)
    await client.query(`CREATE DATABASE ${name}`).catch((error: unknown) => {
      throw new SetupError(
        `Comparing the schema needs a temporary database beside ${describeUrl(url)}: ${reasonOf(error)}. ` +
          'Give the role CREATEDB, or unset the URL to use the embedded server.',
      )
    })
    try {
      return await planIn(root, withDatabase(url, name))
    } finally {
      await client.query(`DROP DATABASE ${name} WITH (FORCE)`)
    }
  })
}

/** The plan's SQL. The dev server asks at every start, so the answer is kept until a file changes. */
export async function unmigrated(root: string, url: string): Promise<string> {
  const hashOfFiles = (): string =>
    createHash('sha256')
      .update(JSON.stringify([readSchemaFiles(root), readMigrations(root)]))
      .digest('hex')
  const hash = hashOfFiles()
  const file = join(root, '.autumn/prisma/unmigrated.cache')
  const cached = readIfPresent(file)
  if (cached?.startsWith(hash)) return cached.slice(hash.length)
  const { sql } = await plan(root, url)
  if (hashOfFiles() === hash) replaceFile(file, hash + sql)
  return sql
}

export interface CreateOptions {
  /** The server for the temporary database. Default: the embedded one. */
  url?: string | undefined
  acceptDataLoss?: boolean | undefined
  /** Keeps it from being applied until it has been edited. */
  draft?: boolean | undefined
  /** Writes a draft for SQL of your own, and compares nothing. */
  empty?: boolean | undefined
}

export interface CreatedMigration extends Plan {
  name: string
  /** From the app's root. */
  path: string
}

/** Later than every migration there is, even one made this second or on a clock that runs fast. */
function nextTimestamp(root: string): string {
  const now = BigInt(new Date().toISOString().replaceAll(/\D/g, '').slice(0, 14))
  const last = BigInt(/^\d{14}/.exec(readMigrations(root).at(-1)?.name ?? '')?.[0] ?? 0)
  return String(now > last ? now : last + 1n)
}

async function planFor(root: string, { url, empty }: CreateOptions): Promise<Plan> {
  if (empty)
    return { sql: '-- Write the SQL of this migration here.\n', dataLoss: [], warnings: [] }
  if (url) return plan(root, url)
  const embedded = await embeddedDatabase(root)
  try {
    return await plan(root, embedded.url)
  } finally {
    await embedded.release()
  }
}

/** Writes the migration that leads to the schema, if there is a difference. It applies nothing. */
export async function createMigration(
  root: string,
  title: string,
  options: CreateOptions = {},
): Promise<CreatedMigration | undefined> {
  const words = title.replaceAll(/([a-z\d])([A-Z])/g, '$1 $2').match(/[\p{L}\p{N}]+/gu)
  if (!words) throw new SetupError('Name the migration with letters or digits, such as add_posts.')
  const found = await planFor(root, options)
  if (!found.sql) return undefined
  if (found.dataLoss.length > 0 && !options.acceptDataLoss) {
    throw new SetupError(
      `This change would lose data, so no migration was written:\n${found.dataLoss.map((line) => `  - ${line}\n`).join('')}` +
        'To go ahead, run `autumn migrate create <name> --accept-data-loss`. To rename and keep the ' +
        'data, leave the old name in the database with @map or @@map.',
    )
  }
  const name = `${nextTimestamp(root)}_${words.join('_').toLowerCase().slice(0, 80)}`
  const path = `${MIGRATIONS_FOLDER}/${name}/migration.sql`
  const notes = [...found.dataLoss, ...found.warnings].map((line) => `-- ${line}\n`).join('')
  const draft = options.draft || options.empty ? `${DRAFT}\n` : ''
  replaceFile(join(root, path), [draft, notes, found.sql].filter(Boolean).join('\n'))
  const lock = join(root, MIGRATIONS_FOLDER, 'migration_lock.toml')
  if (!existsSync(lock)) replaceFile(lock, 'provider = "postgresql"\n')
  return { ...found, name, path }
}
