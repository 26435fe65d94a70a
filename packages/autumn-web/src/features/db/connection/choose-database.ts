import { join } from 'node:path'
import { type App, defineService, SetupError } from '../../../plugin/index.ts'
import { databaseSection } from '../config.ts'
import {
  EMBEDDED_FOLDER,
  embeddedDatabase,
  type DatabaseHandle,
  keepUntilExit,
  scratchDatabase,
} from '../embedded/databases.ts'

/** A function that gives the app a database in place of any configured one. The test kit sets it. */
export const TEST_DATABASE = 'autumn.db.test'
export type TestDatabase = (app: App) => Promise<DatabaseHandle>

/** Runs once if it succeeds; a failure is tried again by the next call. */
export function once<T>(run: () => Promise<T>): () => Promise<T> {
  let result: Promise<T> | undefined
  return () =>
    (result ??= run().catch((error: unknown) => {
      result = undefined
      throw error
    }))
}

export function configuredUrls(app: App): { primary?: string; replica?: string } {
  if (app.extension(TEST_DATABASE)) return {}
  const { primary_url: primary, replica_url: replica } = app.section(databaseSection)
  return { primary, replica }
}

/** False where the profile refuses the embedded database and no other is set. */
export const canHaveDatabase = (app: App): boolean =>
  app.mode !== 'prod' || Boolean(configuredUrls(app).primary || app.extension(TEST_DATABASE))

export function checkTopology(app: App): void {
  const { primary, replica } = configuredUrls(app)
  if (primary || app.extension(TEST_DATABASE)) return
  const fix = 'Set database.primary_url (AUTUMN_DATABASE__PRIMARY_URL or DATABASE_URL).'
  if (replica) throw new SetupError(`database.replica_url is set, but there is no primary. ${fix}`)
  if (app.mode === 'prod') {
    throw new SetupError(
      `The ${app.config.profile} profile does not use the embedded database. ${fix}`,
    )
  }
}

/** Whether starting the app applies migrations, or only `autumn migrate` does. */
export function migratesAtBoot(app: App): boolean {
  if (!app.deployed || !configuredUrls(app).primary) return true
  return app.section(databaseSection).auto_migrate_in_production
}

async function acquireDatabase(app: App): Promise<DatabaseHandle> {
  checkTopology(app)
  const forTest = app.extension<TestDatabase>(TEST_DATABASE)
  if (forTest) return forTest(app)
  const { primary } = configuredUrls(app)
  if (primary) return { url: primary, release: async () => {} }
  if (app.mode === 'test') return scratchDatabase(app.root)
  const home = join(app.root, EMBEDDED_FOLDER)
  // The dev server starts a new app for each change of configuration.
  if (app.mode === 'dev' && app.role === 'web') await keepUntilExit(home)
  if (app.mode === 'standalone' && app.role !== 'command')
    app.log.info(`The embedded database keeps its data in ${home}.`)
  const log = app.log.named('db')
  return embeddedDatabase(app.root, {
    down: (reason) => log.error(`The embedded database is down, and is being restarted. ${reason}`),
    back: () => log.info('The embedded database is running again.'),
  })
}

const target = defineService('db.target', (app) => {
  let acquiring: Promise<DatabaseHandle> | undefined
  let current: DatabaseHandle | undefined
  const closers: (() => Promise<unknown>)[] = []
  app.onStop(async () => {
    await Promise.allSettled(closers.map((close) => close()))
    await acquiring?.then(
      ({ release }) => release(),
      () => {},
    )
  }, 'connections')
  return {
    closers,
    url: once(async () => (current = await (acquiring = acquireDatabase(app))).url),
    whyDown: () => current?.whyDown?.(),
  }
})

/** Why the embedded server is not running, if that is known. */
export const whyDown = (app: App): string | undefined => target(app).whyDown()

/** Closes something that uses the database, before an embedded server stops. */
export function beforeRelease(app: App, close: () => Promise<unknown>): void {
  target(app).closers.push(close)
}

/** The primary's URL. It starts the embedded server if need be, and migrates nothing. */
export async function primaryUrl(app: App): Promise<string> {
  if (app.state === 'stopped') throw new Error('The database was used after its app had stopped.')
  return target(app).url()
}
