import type { TestKit, TestKitPart } from '../../../plugin/index.ts'
import { schemaOfApp } from '../app-schema.ts'
import { databaseOf } from '../client/accessors.ts'
import type { Database } from '../client/types.ts'
import { TEST_DATABASE, type TestDatabase } from '../connection/choose-database.ts'
import { createFactories, type Factories } from './factory.ts'
import { TestDb } from './test-db.ts'

export interface DatabaseTestOptions {
  /** Default: a database of this app's own. */
  database?: TestDb
}

export interface DatabaseTestMembers {
  /** The app's `db`, usable without `run()`. */
  readonly db: Database
  /**
   * Makes rows of each model, with whatever a test does not care about filled in.
   *
   * @example const post = await app.factory.post.create({ title: 'Hello' })
   */
  readonly factory: Factories
}

/** Gives the app a test database, once it asks for a database at all. */
function attachDatabase({ app, options, onReset }: TestKit<DatabaseTestOptions>): void {
  const given = options.database
  let inUse: TestDb | undefined
  const provide: TestDatabase = async () => {
    const database = given ?? (await TestDb.open(app.root))
    const { url, release } = database.lendTo(app)
    inUse = database
    return { url, release: given ? release : () => database.close() }
  }
  app.hooks.withExtension(TEST_DATABASE, provide)
  onReset(() => (given ?? inUse)?.reset())
}

export default {
  members(kit) {
    const { app, options } = kit
    // Only the test itself can name another database; the environment and the files cannot.
    const named = (options.config?.database as { primary_url?: string } | undefined)?.primary_url
    if (options.database || !named) attachDatabase(kit)
    const db = databaseOf(() => app)
    return {
      db,
      get factory() {
        return createFactories(schemaOfApp(app), (model, data) => db.$model(model).create({ data }))
      },
    }
  },
} satisfies TestKitPart<DatabaseTestMembers, DatabaseTestOptions>
