import type { z } from 'zod'
import { logSection, type ServerConfig, serverSection } from '../config/core.ts'
import type { LoadedConfig } from '../config/load.ts'
import { type ConfigSection, type ProfileKind, profileKind } from '../config/section.ts'
import { createLocator, type Locate } from '../http/incoming.ts'
import { scope } from './context.ts'
import { importedFeatures } from './features.ts'
import type { Hooks, LifecycleHook, Plugin } from './hooks.ts'
import { logOutput } from './log-output.ts'
import { type Logger, Logs } from './log.ts'
import { Metrics } from './metrics.ts'
import { diagnoseSetup, enforceSetup } from './setup.ts'

/** What the process is for. Only `web` and `worker` run background work. */
export type Role = 'web' | 'worker' | 'command' | 'test'

export interface SpanOptions {
  attributes?: Record<string, string | number | boolean | undefined>
  /** Starts a trace of its own. */
  root?: boolean
}
export type Trace = <T>(name: string, options: SpanOptions, run: () => T) => T

export interface AppOptions {
  root: string
  role: Role
  config: LoadedConfig
  hooks: Hooks
  /** The modules in `app/jobs`, by file. */
  jobModules: Record<string, Record<string, unknown>>
}

/** One running app: its configuration, its services and its life cycle. */
export class App {
  /** The folder that holds `autumn.toml`. */
  readonly root: string
  readonly role: Role
  readonly config: LoadedConfig
  /** The built-in profile whose rules apply. */
  readonly mode: ProfileKind
  readonly hooks: Hooks
  readonly jobModules: AppOptions['jobModules']
  readonly server: ServerConfig
  readonly locate: Locate
  readonly logs: Logs
  readonly log: Logger
  readonly metrics: Metrics = new Metrics()
  readonly services: Map<string, unknown> = new Map()
  state: 'created' | 'starting' | 'running' | 'draining' | 'stopped' = 'created'
  /** Runs `run` in a span. Telemetry replaces it. */
  trace: Trace = (_name, _options, run) => run()

  readonly #ownStopHooks: LifecycleHook[]
  readonly #closing = new AbortController()
  readonly #background: Promise<unknown>[] = []
  #featuresSeen = 0
  #checksPassed = 0
  #hooksStarted = 0
  #starting: Promise<void> = Promise.resolve()
  #stopping: Promise<void> | undefined

  constructor(options: AppOptions) {
    this.root = options.root
    this.role = options.role
    this.config = options.config
    this.mode = profileKind(options.config.profile)
    this.hooks = options.hooks
    this.#ownStopHooks = options.hooks.registry.stopHooks.splice(0)
    this.jobModules = options.jobModules
    this.server = this.section(serverSection)
    this.locate = createLocator(this.server)
    // A command's standard output is its result.
    const output = logOutput(this.role === 'command' ? 'stderr' : 'stdout')
    this.logs = new Logs(this.section(logSection), output)
    this.log = this.logs.named('app')
  }

  section<Schema extends z.ZodObject>(section: ConfigSection<Schema>): z.output<Schema> {
    return this.config.values[section.name] as z.output<Schema>
  }

  extension<T>(key: string | symbol): T | undefined {
    return this.hooks.registry.extensions.get(key) as T | undefined
  }

  /** Runs `fn` as this app, outside any request. */
  run<T>(fn: () => T): T {
    return scope.run({ app: this }, fn)
  }

  /** Fires when the app stops taking work: end streams and stop polling. */
  get closing(): AbortSignal {
    return this.#closing.signal
  }

  /** Registers a stop hook for something that has just been opened. */
  onStop(hook: LifecycleHook): void {
    this.hooks.onStop(hook)
  }

  /** Holds back the stop hooks, which close connections, for work that ends once `closing` fires. */
  waitUntil(work: Promise<unknown>): void {
    this.#background.push(
      work.catch((error) => this.log.error('Background work failed.', { error })),
    )
  }

  install(feature: Plugin): void {
    if (!this.hooks.registry.plugins.has(feature.name)) this.run(() => this.hooks.plugin(feature))
  }

  get #settled(): boolean {
    const { setupChecks, startHooks } = this.hooks.registry
    return this.#checksPassed === setupChecks.length && this.#hooksStarted === startHooks.length
  }

  /** Runs the set-up checks that have not passed yet, and throws one error for all that fail. */
  async #checkSetup(): Promise<void> {
    const { setupChecks } = this.hooks.registry
    const end = setupChecks.length
    const checks = setupChecks.slice(this.#checksPassed).map(({ check }) => check)
    enforceSetup(this, await diagnoseSetup(this, checks))
    this.#checksPassed = end
  }

  /**
   * Installs the features imported so far and, once the app has begun to start, runs the set-up
   * checks and start hooks that have not run. In development a route's first request can bring in
   * a feature.
   */
  settle(): Promise<void> {
    for (const feature of importedFeatures.slice(this.#featuresSeen)) this.install(feature)
    this.#featuresSeen = importedFeatures.length
    if (this.state === 'created' || this.#settled) return this.#starting
    const runRest = async (): Promise<void> => {
      const { setupChecks, startHooks } = this.hooks.registry
      // What fails is tried again by the next call, after the user has mended its cause.
      while (!this.#settled) {
        if (this.#checksPassed < setupChecks.length) {
          await this.#checkSetup()
        } else {
          await this.run(() => startHooks[this.#hooksStarted]!(this))
          this.#hooksStarted++
        }
      }
    }
    return (this.#starting = this.#starting.then(runRest, runRest))
  }

  async start(): Promise<void> {
    this.state = 'starting'
    for (const warning of [...this.config.warnings, ...this.hooks.registry.warnings])
      this.log.warn(warning)
    try {
      await this.settle()
    } catch (error) {
      await this.stop()
      throw error
    }
    if (this.state === 'starting') this.state = 'running'
  }

  /** Stops taking work. Requests in flight go on. */
  close(): void {
    // The app's own stop hooks go on top, so that they can still use what its features opened.
    const own = this.#ownStopHooks.splice(0)
    if (this.state !== 'created') this.hooks.registry.stopHooks.push(...own)
    if (this.state !== 'stopped') this.state = 'draining'
    this.#closing.abort()
  }

  stop(): Promise<void> {
    return (this.#stopping ??= this.run(async () => {
      this.close()
      await Promise.all(this.#background)
      const { stopHooks } = this.hooks.registry
      for (let hook = stopHooks.pop(); hook; hook = stopHooks.pop()) {
        try {
          await hook(this)
        } catch (error) {
          this.log.error('A stop hook failed.', { error })
        }
      }
      this.state = 'stopped'
      this.logs.output.flush()
    }))
  }
}
