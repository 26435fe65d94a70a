import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import pg from 'pg'
import { type App, type TestResource, testResources } from '../../../plugin/index.ts'
import { clientConfig } from '../connection/sql.ts'
import { type DatabaseHandle, TEST_FOLDER } from '../embedded/databases.ts'
import { leaseServer } from '../embedded/lease.ts'
import { readMigrations } from '../migrate/folder.ts'
import { schemasOf } from '../migrate/plugin-schemas.ts'
import { migratedDatabase, snapshot } from './databases.ts'

export interface TestDbOptions {
  /** The app's folder, whose migrations are applied. Default: the current one. */
  root?: string | URL
}

const folderOf = ({ root = '.' }: TestDbOptions): string =>
  resolve(root instanceof URL ? fileURLToPath(root) : root)

const shared = new Map<string, Promise<TestDb>>()
const served = new Set<string>()

/** Keeps the server up between the databases of one test file. */
async function keepForFile(root: string): Promise<void> {
  if (served.has(root)) return
  const lease = await leaseServer(join(root, TEST_FOLDER), 'disposable')
  served.add(root)
  const resource: TestResource = {
    close() {
      served.delete(root)
      testResources.delete(resource)
      return lease.release()
    },
  }
  testResources.add(resource)
}

/**
 * A migrated database on a PostgreSQL server that only tests use, whatever `DATABASE_URL` says.
 * Each `TestApp` has one of its own; make one yourself to share it, or to use it without an app.
 */
export class TestDb {
  readonly url: string
  readonly #handle: DatabaseHandle
  readonly #pool: pg.Pool
  readonly #apps = new Set<App>()
  readonly #resource: TestResource = { close: () => this.close() }
  #restore: Awaited<ReturnType<typeof snapshot>> | undefined
  #closing: Promise<void> | undefined

  private constructor(handle: DatabaseHandle) {
    this.url = handle.url
    this.#handle = handle
    this.#pool = new pg.Pool({ ...clientConfig(handle.url), max: 4, allowExitOnIdle: true })
    this.#pool.on('error', () => {})
  }

  /** @internal A database that nothing resets or closes by itself. */
  static async open(root: string): Promise<TestDb> {
    await keepForFile(root)
    const created = new TestDb(await migratedDatabase(root, readMigrations(root)))
    created.#restore = await snapshot(created.#pool)
    return created
  }

  /** A new database. Under Vitest it is reset after each test, and dropped after the file. */
  static async create(options: TestDbOptions = {}): Promise<TestDb> {
    const created = await TestDb.open(folderOf(options))
    // An app that uses it decides when it is reset.
    created.#resource.afterTest = async () => (created.#apps.size > 0 ? undefined : created.reset())
    testResources.add(created.#resource)
    return created
  }

  /** The one database of this test file, made on first use. */
  static async shared(options: TestDbOptions = {}): Promise<TestDb> {
    const root = folderOf(options)
    const existing = shared.get(root)
    const stale = existing && (await existing.then((db) => !!db.#closing).catch(() => true))
    if (!existing || (stale && shared.get(root) === existing))
      shared.set(root, TestDb.create({ root }))
    return shared.get(root)!
  }

  /** A `pg` pool on this database. */
  pool(): pg.Pool {
    return this.#pool
  }

  /** Runs SQL, and gives the rows of its last statement. */
  async executeSql<Row = Record<string, unknown>>(sql: string, values?: unknown[]): Promise<Row[]> {
    return [await this.#pool.query(sql, values)].flat().at(-1)!.rows
  }

  /** Brings every table and sequence back to what the migrations left. */
  async reset(): Promise<void> {
    const plugins = [...this.#apps].flatMap(schemasOf).filter((schema) => schema.plain)
    const client = await this.#pool.connect()
    try {
      await this.#restore!(
        client,
        plugins.map(({ name }) => name),
      )
      client.release()
    } catch (error) {
      client.release(true)
      throw error
    }
  }

  /** @internal */
  lendTo(app: App): DatabaseHandle {
    this.#apps.add(app)
    return { url: this.url, release: async () => void this.#apps.delete(app) }
  }

  /** Drops the database. */
  close(): Promise<void> {
    testResources.delete(this.#resource)
    return (this.#closing ??= this.#pool.end().then(this.#handle.release))
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close()
  }
}
