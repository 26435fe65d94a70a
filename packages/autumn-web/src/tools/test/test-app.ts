// oxlint-disable typescript/no-unsafe-declaration-merging -- Plugins add members as the app starts.
import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { activated } from '../../core/app/activation.ts'
import type { App } from '../../core/app/app.ts'
import type { RouteDefinition } from '../../core/app/hooks.ts'
import { exportDotenv } from '../../core/config/dotenv.ts'
import { merge, type Table } from '../../core/config/layer.ts'
import { SetupError } from '../../core/config/setup-error.ts'
import type { Middleware } from '../../core/http/types.ts'
import type { TestMembers, TestOptions } from '../../features/list.ts'
import {
  type TestKit,
  type TestKitPart,
  type TestResource,
  testResources,
} from '../../plugin/test-kit.ts'
import type { AppBuilder, Plugin } from '../../server/runtime/builder.ts'
import { toolsOf } from '../plugin-tools.ts'
import { type ClientOptions, type Connection, TestClient } from './http/client.ts'
import { type Instance, instantiate } from './app-instance.ts'
import { keepErrors } from './logged-errors.ts'

export interface TestAppOptions extends TestOptions {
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

interface Part extends TestKitPart {
  owner: string
}

async function partsOf(root: string): Promise<Part[]> {
  const parts = (await toolsOf(root)).map(async ({ owner, testKit }): Promise<Part[]> => {
    if (!testKit) return []
    const { default: part } = await testKit()
    if (typeof part?.members === 'function') return [{ ...part, owner }]
    throw new SetupError(`The test kit of ${owner} needs a default export with a members function.`)
  })
  return (await Promise.all(parts)).flat()
}

function presetsOf({ profile = 'test' }: TestAppOptions, parts: Part[]): Table | undefined {
  if (profile !== 'test') return undefined
  return parts.map((part) => part.config ?? {}).reduce<unknown>(merge, {}) as Table
}

function addMembers(target: object, members: object | undefined, owner: string): void {
  const descriptors = Object.getOwnPropertyDescriptors(members ?? {})
  const taken = Object.keys(descriptors).find((name) => name in target)
  if (taken)
    throw new SetupError(
      `${owner} adds "${taken}" to ${target.constructor.name}, which has that member already.`,
    )
  Object.defineProperties(target, descriptors)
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
  readonly #app: App
  readonly #instance: Instance
  readonly #connection: Connection
  readonly #resets: (() => unknown)[] = []
  readonly #clientExtensions: ((client: TestClient) => void)[] = []
  readonly #resource: TestResource
  #closing: Promise<void> | undefined

  private constructor(instance: Instance, app: App, options: TestAppOptions) {
    this.#app = app
    this.#instance = instance
    this.#connection = {
      app,
      base: instance.entry.base,
      handle: instance.entry.createHandler(app, instance.host),
      takeErrors: keepErrors(app),
    }
    this.#resource = {
      afterTest: () => options.reset !== false && this.reset(),
      close: () => this.close(),
    }
  }

  static async create(options: TestAppOptions = {}): Promise<TestApp> {
    const root = folderOf(options)
    // The app's modules may read `process.env` as they load.
    exportDotenv(root)
    const parts = await partsOf(root)
    const instance = await instantiate(root)
    let app: App | undefined
    try {
      app = await instance.entry.boot({
        root,
        role: 'test',
        defaultProfile: 'test',
        profile: options.profile ?? 'test',
        presets: presetsOf(options, parts),
        overrides: options.config,
        extend: (builder) => extend(builder, options),
      })
      const created = new TestApp(instance, app, options)
      for (const part of parts) await created.#add(part, options)
      await created.#installImported()
      await app.start()
      testResources.add(created.#resource)
      return created
    } catch (error) {
      await app?.stop()
      await instance.close()
      throw error
    }
  }

  async #add(part: Part, options: TestAppOptions): Promise<void> {
    const kit: TestKit<TestAppOptions> = {
      app: this.#app,
      options,
      import: this.#instance.import,
      run: (fn) => this.run(fn),
      onReset: (step) => void this.#resets.push(step),
      extendClient: (members) =>
        void this.#clientExtensions.push((client) =>
          addMembers(client, members(client), part.owner),
        ),
    }
    addMembers(this, await part.members(kit), part.owner)
  }

  /** A feature that the test file has imported must work in `run()` and in inline handlers. */
  async #installImported(): Promise<void> {
    await this.#app.settle()
    for (const plugin of activated) this.#app.install(plugin)
    await this.#app.settle()
  }

  /** A visitor with a cookie jar of its own. */
  client(options: ClientOptions = {}): TestClient {
    const client = new TestClient(this.#connection, options)
    for (const extendClient of this.#clientExtensions) extendClient(client)
    return client
  }

  /** Runs `fn` as the app, so that `db`, `mailer` and the rest work in it. */
  async run<T>(fn: () => T): Promise<Awaited<T>> {
    await this.#installImported()
    // Awaited inside, since a Prisma query starts only then.
    return await this.#app.run(async () => await fn())
  }

  /**
   * The running app's own copy of a module; a test file's `import` gives another.
   *
   * @example const { counter } = await app.import<typeof import('../app/counter.ts')>('/app/counter.ts')
   */
  async import<T = Record<string, unknown>>(id: string): Promise<T> {
    const module = await this.#instance.import<T>(id)
    await this.#app.settle()
    return module
  }

  /** Empties the database and what has been captured. Under Vitest it runs after each test. */
  async reset(): Promise<void> {
    for (const step of this.#resets) await this.#app.run(async () => await step())
  }

  /** Stops the app. Under Vitest it runs at the end of the file. */
  close(): Promise<void> {
    testResources.delete(this.#resource)
    return (this.#closing ??= this.#app.stop().then(() => this.#instance.close()))
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close()
  }
}

// The features' members, which `create` adds. A plugin declares its own in the same way.
export interface TestApp extends TestMembers {}
