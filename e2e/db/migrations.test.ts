import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { databaseSchema } from '../../packages/autumn-web/src/features/db/index.ts'
import {
  resolveMigration,
  withMigrationLock,
} from '../../packages/autumn-web/src/features/db/migrate/apply.ts'
import { createMigration } from '../../packages/autumn-web/src/features/db/schema/create-migration.ts'
import { readMigrations } from '../../packages/autumn-web/src/features/db/migrate/folder.ts'
import { readHistory } from '../../packages/autumn-web/src/features/db/migrate/history.ts'
import { migrate } from '../../packages/autumn-web/src/features/db/migrate/run.ts'
import { schemasOf } from '../../packages/autumn-web/src/features/db/migrate/plugin-schemas.ts'
import { withClient } from '../../packages/autumn-web/src/features/db/connection/sql.ts'
import { makeApp, writeFiles } from '../support/apps.ts'
import { sql, startPostgres } from '../support/postgres.ts'
import { bootApp } from './support.ts'

let postgres
beforeAll(async () => void (postgres = await startPostgres()))
afterAll(() => postgres.stop())

const files = (scripts) =>
  Object.fromEntries(
    Object.entries<any>(scripts).map(([name, text]) => [
      `prisma/migrations/${name}/migration.sql`,
      text,
    ]),
  )
const apply = (url, root, progress?) => migrate(url, readMigrations(root), [], progress)
const history = (url, root) =>
  withClient(url, (client) => readHistory(client, readMigrations(root)))
const tables = async (url) =>
  (await sql(url, `SELECT tablename FROM pg_tables WHERE tablename ~ '^[a-z]$' ORDER BY 1`))
    .map((row) => row.tablename)
    .join('')

describe('applying', () => {
  test('racers apply each migration once, a concurrent index included', async () => {
    const root = makeApp(
      undefined,
      files({
        '1_a': `CREATE TABLE a (n int); INSERT INTO a VALUES (1);
        CREATE FUNCTION f() RETURNS int AS $$ BEGIN RETURN 1; END; $$ LANGUAGE plpgsql;`,
        '2_index': 'CREATE INDEX CONCURRENTLY ON a (n);',
        '3_dump': `SELECT set_config('search_path', '', false); CREATE TABLE public.b ();`,
        '4_own': 'BEGIN;\nCREATE TABLE c ();\nCOMMIT;',
      }),
    )
    const url = await postgres.createDatabase()
    const applied = []
    await Promise.all(
      [1, 2, 3, 4].map(() => apply(url, root, { onApplied: (name) => applied.push(name) })),
    )
    expect(applied).toEqual(['1_a', '2_index', '3_dump', '4_own'])
    expect(await tables(url)).toBe('abc')
    const text = readFileSync(join(root, 'prisma/migrations/1_a/migration.sql'))
    expect(
      await sql(url, `SELECT * FROM _prisma_migrations WHERE migration_name = '1_a'`),
    ).toMatchObject([
      { checksum: createHash('sha256').update(text).digest('hex'), applied_steps_count: 1 },
    ])
  })

  test('a failure names its line, leaves nothing, and is tried again once mended', async () => {
    const root = makeApp(undefined, files({ '1_a': 'CREATE TABLE a ();\nCREATE TABEL b ();' }))
    const url = await postgres.createDatabase()
    await expect(apply(url, root)).rejects.toThrow(/1_a\/migration.sql:2: syntax error/)
    expect(await tables(url)).toBe('')
    expect((await history(url, root)).failed).toMatchObject([{ name: '1_a', undone: true }])
    writeFiles(root, files({ '1_a': '\uFEFFCREATE TABLE a ();\r\nCREATE TABLE b ();' }))
    await apply(url, root)
    expect(await tables(url)).toBe('ab')
    writeFiles(root, files({ '1_a': 'CREATE TABLE a ();\nCREATE TABLE b ();' }))
    expect(await history(url, root)).toMatchObject({ pending: [], failed: [], edited: [] })
    writeFiles(root, files({ '1_a': 'CREATE TABLE z ();' }))
    expect((await history(url, root)).edited).toEqual(['1_a'])
  })

  test('one that failed half way blocks the rest until it is resolved', async () => {
    const root = makeApp(
      undefined,
      files({
        '1_a': 'BEGIN; CREATE TABLE a (); COMMIT; SELECT 1 / 0;',
        '2_b': 'CREATE TABLE b ();',
      }),
    )
    const url = await postgres.createDatabase()
    const resolve = (name, as) =>
      withMigrationLock(url, (client) => resolveMigration(client, readMigrations(root), name, as))
    await expect(apply(url, root)).rejects.toThrow('division by zero')
    await expect(apply(url, root)).rejects.toThrow(/did not finish[^]*resolve --rolled-back 1_a/)
    await expect(resolve('2_b', 'rolled-back')).rejects.toThrow('not a failed migration')
    await resolve('1_a', 'rolled-back')
    await expect(apply(url, root)).rejects.toThrow('already exists')
    await resolve('1_a', 'applied')
    await apply(url, root)
    expect(await tables(url)).toBe('ab')
  })
})

describe('creating', () => {
  const SCHEMA = `enum Mood {
  GOOD
  BAD
}
model Note {
  id    Int     @id
  short String  @db.VarChar(10)
  count Int
  cost  Decimal @db.Decimal(8, 2)
  mood  Mood
  spare String?
}
model Draft {
  id Int @id
}`
  let root
  const create = (schema, options = {}) => {
    writeFiles(root, { 'prisma/schema.prisma': schema })
    return createMigration(root, 'Change theNotes', { url: postgres.url, ...options })
  }
  beforeAll(async () => {
    root = makeApp()
    await create(SCHEMA)
  })

  test('no difference, no file', async () => {
    expect(await create(SCHEMA)).toBeUndefined()
  })

  test('what would lose data is named, though no table has rows', async () => {
    const changed = SCHEMA.replace('  BAD\n', '')
      .replace('spare String?', 'renamed String')
      .replace('(8, 2)', '(8, 1)')
      .replace('(10)', '(20)')
      .replace('count Int', 'count BigInt')
      .replace(/model Draft[^]*/, '')
    const error = await create(changed).catch((thrown) => thrown)
    expect(error.message.match(/(?<=^ {2}- ).*/gm)).toEqual([
      'Drops the table "Draft".',
      'Drops the column "Note"."spare".',
      'Changes "Note"."cost" from numeric(8,2) to decimal(8,1).',
      'Removes the value BAD from the enum "Mood".',
    ])
    expect(readMigrations(root)).toHaveLength(1)

    const created = await create(changed, { acceptDataLoss: true })
    expect(created.name).toMatch(/^\d{14}_change_the_notes$/)
    expect(created.warnings).toEqual([expect.stringContaining('"renamed" is required')])
    expect(readMigrations(root).at(-1).name).toBe(created.name)
    await apply(await postgres.createDatabase(), root)
    expect(await create(changed)).toBeUndefined()
  })

  test('a draft is held back until its first line is deleted', async () => {
    root = makeApp()
    const { path } = await create('', { empty: true })
    const url = await postgres.createDatabase()
    await expect(apply(url, root)).rejects.toThrow('is a draft')
    const dev = await bootApp(root, { primary_url: url }, { profile: 'dev' })
    await dev.start().finally(() => dev.stop())
    writeFiles(root, { [path]: 'CREATE TABLE a ()' })
    await apply(url, root)
    expect(await tables(url)).toBe('a')
  })

  test('models in several PostgreSQL schemas', async () => {
    root = makeApp()
    const schema = `datasource db {\n provider = "postgresql"\n schemas = ["shop"]\n}\nmodel Item {\n id Int @id\n @@schema("shop")\n}`
    expect((await create(schema)).sql).toContain('CREATE TABLE "shop"."Item"')
    expect(await create(schema)).toBeUndefined()
  })
})

describe('in production', () => {
  const root = makeApp('db')
  const audit = databaseSchema({
    name: 'audit',
    migrations: [{ name: '1', sql: 'CREATE TABLE e ()' }],
  })
  const open = (database) =>
    bootApp(root, database, { profile: 'prod', extend: (b) => b.plugin(audit) })
  const ready = (app) => app.hooks.registry.healthChecks.get('database').check(app)
  async function doctor(app) {
    const checks = [...app.hooks.registry.doctorChecks].filter(([name]) =>
      name.startsWith('database.'),
    )
    const found = await Promise.all(
      checks.map(async ([name, check]) => [name.slice(9), await check(app)]),
    )
    return Object.fromEntries(found)
  }

  test('it is not ready while any is pending, a plugin’s included; ahead is fine', async () => {
    const url = await postgres.createDatabase()
    const app = await open({ primary_url: url })
    await app.start()
    await expect(ready(app)).rejects.toThrow(
      'pending: 20260101000000_init, audit/1. Run: autumn migrate',
    )
    expect(await doctor(app)).toMatchObject({
      versions: { status: 'pass' },
      primary: { status: 'pass' },
      migrations: { status: 'fail' },
      migration_owner: { status: 'pass' },
    })
    await apply(url, makeApp('db', files({ '20270101000000_next': 'CREATE TABLE n ()' })))
    await expect(ready(app)).rejects.toThrow('pending: audit/1')
    await migrate(url, readMigrations(root), schemasOf(app))
    await ready(app)
    await sql(url, 'SELECT FROM audit.e')
    await app.stop()
  })

  test('auto_migrate_in_production applies them, and the doctor warns of it', async () => {
    const app = await open({
      primary_url: await postgres.createDatabase(),
      auto_migrate_in_production: true,
    })
    await app.start()
    await ready(app)
    expect(await doctor(app)).toMatchObject({
      migrations: { status: 'pass' },
      migration_owner: { status: 'warn' },
    })
    await app.stop()
  })

  test('the embedded database, and a replica with no primary, are refused', async () => {
    await expect((await open({})).start()).rejects.toThrow('does not use the embedded database')
    const app = await open({ replica_url: postgres.url })
    expect((await doctor(app)).primary).toMatchObject({ status: 'fail' })
    await expect(app.start()).rejects.toThrow('no primary')
  })

  test('the doctor names the role that fails, and no password', async () => {
    const wrong = new URL(postgres.url)
    wrong.password = 'hunter2'
    const app = await open({ primary_url: postgres.url, replica_url: wrong.href })
    writeFiles(root, { 'node_modules/prisma/package.json': '{ "version": "6.1.0" }' })
    const found = await doctor(app)
    expect(found.replica).toMatchObject({
      status: 'fail',
      message: expect.stringContaining('The replica at'),
    })
    expect(found.versions).toMatchObject({
      status: 'warn',
      message: expect.stringContaining('prisma 6.1.0'),
    })
    expect(JSON.stringify(found)).not.toContain('hunter2')
    await app.stop()
  })
})
