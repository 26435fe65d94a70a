import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { App } from '../../core/app/app.ts'
import { importedFeatures } from '../../core/app/features.ts'
import type { RouteDefinition } from '../../core/app/hooks.ts'
import { exportDotenv } from '../../core/config/dotenv.ts'
import type { Table } from '../../core/config/load.ts'
import { SetupError } from '../../core/config/setup-error.ts'
import { databaseOf } from '../../features/db/client/accessors.ts'
import { schemaOfApp } from '../../features/db/project.ts'
import type { Database } from '../../features/db/client/types.ts'
import type { Middleware } from '../../core/http/types.ts'
import type { JobRecord } from '../../features/jobs/queue/inspect.ts'
import type { RenderedMail } from '../../features/mail/types.ts'
import type { AppBuilder, Plugin } from '../../server/runtime/builder.ts'
import { type TestCache, watchCache } from './cache.ts'
import { type Broadcast, captureBroadcasts } from './channels.ts'
import { type ClientOptions, TestClient } from './http/client.ts'
import { createFactories, type Factories } from './factory.ts'
import { type Instance, instantiate } from './instance.ts'
import { clearJobs, runJobs, type RunJobsOptions, runSchedule } from './jobs.ts'
import type { Kit } from './kit.ts'
import { openApps, type Tidied } from './lifecycle.ts'
import { keepErrors } from './logged-errors.ts'
import { captureMail } from './mail.ts'
import { type Policies, replacePolicies } from './policies.ts'
import { attachDatabase, type TestDb } from './test-db.ts'
import { bindStorage, type TestStorage } from './storage.ts'

export interface TestAppOptions {
  /** The app's folder. Default: the current one. */
  root?: string | URL
  /** Default: `test`. */
  profile?: string
  /** Laid over every other layer, in the shape of `autumn.toml`. */
  config?: Table
  /** Handlers by path, served beside the app's routes: `{ '/ping': { GET: () => … } }`. */
  routes?: Record<string, NonNullable<RouteDefinition['handlers']>>
  /** Runs inside the middleware of `app/app.ts`. */
  middleware?: Middleware[]
  plugins?: Plugin[]
  /** Stand-ins for the app's policies: `{ 'app/policies/post.ts': policy({ … }) }`. */
  policies?: Policies
  /** Default: a database of this app's own. */
  database?: TestDb
  /** Makes further builder calls, after those of `app/app.ts`. */
  extend?(app: AppBuilder): unknown
  /** With false, `reset()` is not called after each test. Default: true. */
  reset?: boolean
}

function folderOf({ root = '.' }: TestAppOptions): string {
  const folder = root instanceof URL ? resolve(fileURLToPath(root)) : resolve(root)
  const kinds = ['ts', 'js', 'mts', 'mjs']
  if (kinds.some((kind) => existsSync(join(folder, `vite.config.${kind}`)))) return folder
  throw new SetupError(
    `${folder} has no vite.config.ts. Run the tests in the app's folder, or pass it as root.`,
  )
}

/** A mail server in `autumn.toml` or `.env` must not get a test's mail. */
function overridesOf({ config, profile = 'test' }: TestAppOptions): Table | undefined {
  if (profile !== 'test') return config
  return { ...config, mail: { transport: 'memory', ...(config?.mail as Table | undefined) } }
}

function extend(builder: AppBuilder, options: TestAppOptions): unknown {
  for (const [path, handlers] of Object.entries(options.routes ?? {}))
    builder.route({ path, handlers })
  for (const middleware of options.middleware ?? []) builder.use(middleware)
  for (const plugin of options.plugins ?? []) builder.plugin(plugin)
  return options.extend?.(builder)
}

/**
 * The app, running inside the test's process with no listener.
 *
 * @example
 * const app = await TestApp.create()
 * const page = await app.client().get('/')
 * page.assertOk().assertBodyContains('Welcome')
 */
export class TestApp {
  /** The app's `db`, usable without `run()`. */
  readonly db: Database = databaseOf(() => this.#kit.app)
  /** The mail that has been sent, or committed with `deliverLater`, oldest first. */
  readonly mail: readonly RenderedMail[]
  /** What has been broadcast, oldest first. */
  readonly broadcasts: readonly Broadcast[]
  readonly cache: TestCache
  readonly storage: TestStorage
  readonly #kit: Kit
  readonly #instance: Instance
  readonly #resets: (() => unknown)[] = []
  readonly #tidied: Tidied
  #closing: Promise<void> | undefined

  private constructor(instance: Instance, app: App, options: TestAppOptions) {
    this.#instance = instance
    this.#kit = {
      app,
      handle: instance.entry.createHandler(app, instance.host),
      import: instance.import,
      takeErrors: keepErrors(app),
      onReset: (step) => void this.#resets.push(step),
    }
    this.broadcasts = captureBroadcasts(this.#kit)
    this.cache = watchCache(this.#kit)
    this.storage = bindStorage(this.#kit)
    this.mail = captureMail(this.#kit)
    this.#kit.onReset(() => clearJobs(app))
    // Only the test itself can name another database; the environment and the files cannot.
    const named = (options.config?.database as Table | undefined)?.primary_url
    if (options.database || !named) attachDatabase(this.#kit, options.database)
    this.#tidied = {
      afterTest: async () => (options.reset === false ? undefined : this.reset()),
      close: () => this.close(),
    }
  }

  static async create(options: TestAppOptions = {}): Promise<TestApp> {
    const root = folderOf(options)
    // The app's modules may read `process.env` as they load.
    exportDotenv(root)
    const instance = await instantiate(root)
    let app: App | undefined
    try {
      app = await instance.entry.boot({
        root,
        role: 'test',
        defaultProfile: 'test',
        profile: options.profile ?? 'test',
        overrides: overridesOf(options),
        extend: (builder) => extend(builder, options),
      })
      const created = new TestApp(instance, app, options)
      await replacePolicies(created.#kit, options.policies ?? {})
      await created.#installImported()
      await app.start()
      openApps.add(created.#tidied)
      return created
    } catch (error) {
      await app?.stop()
      await instance.close()
      throw error
    }
  }

  /** A feature that the test file has imported must work in `run()` and in inline handlers. */
  async #installImported(): Promise<void> {
    const { app } = this.#kit
    await app.settle()
    for (const feature of importedFeatures) app.install(feature)
    await app.settle()
  }

  /**
   * Makes rows of each model, with whatever a test does not care about filled in.
   *
   * @example const post = await app.factory.post.create({ title: 'Hello' })
   */
  get factory(): Factories {
    return createFactories(schemaOfApp(this.#kit.app), (model, data) =>
      this.db.$model(model).create({ data }),
    )
  }

  /** A visitor with a cookie jar of its own. */
  client(options: ClientOptions = {}): TestClient {
    return new TestClient(this.#kit, this.#instance.entry.base, options)
  }

  /** Runs `fn` as the app, so that `db`, `mailer` and the rest work in it. */
  async run<T>(fn: () => T): Promise<Awaited<T>> {
    await this.#installImported()
    // Awaited inside, since a Prisma query starts only then.
    return await this.#kit.app.run(async () => await fn())
  }

  /**
   * The running app's own copy of a module; a test file's `import` gives another.
   *
   * @example const { counter } = await app.import<typeof import('../app/counter.ts')>('/app/counter.ts')
   */
  async import<T = Record<string, unknown>>(id: string): Promise<T> {
    const module = await this.#instance.import<T>(id)
    await this.#kit.app.settle()
    return module
  }

  /** Runs the jobs that are due, and those that they enqueue. Gives a record for each attempt. */
  runJobs(options: RunJobsOptions = {}): Promise<JobRecord[]> {
    return this.run(() => runJobs(this.#kit.app, options))
  }

  /** Runs a schedule's handler once, as if `tick` had come. */
  runSchedule(name: string, tick: Date = new Date()): Promise<void> {
    return this.run(() => runSchedule(this.#kit.app, name, tick))
  }

  /** Empties the database and what has been captured. Under Vitest it runs after each test. */
  async reset(): Promise<void> {
    for (const step of this.#resets) await this.#kit.app.run(async () => await step())
  }

  /** Stops the app. Under Vitest it runs at the end of the file. */
  close(): Promise<void> {
    openApps.delete(this.#tidied)
    return (this.#closing ??= this.#kit.app.stop().then(() => this.#instance.close()))
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close()
  }
}
