import { AsyncLocalStorage } from 'node:async_hooks'
import type { z } from 'zod'
import { logSection, type ServerConfig, serverSection } from '../config/core.ts'
import type { LoadedConfig } from '../config/load.ts'
import { type Setting, settingsOf } from '../config/redact.ts'
import { type ConfigSection, type ProfileKind, profileKind } from '../config/section.ts'
import { SetupError } from '../config/setup-error.ts'
import { createLocator, type Locate } from '../http/incoming.ts'
import { activated } from './activation.ts'
import { initialValues } from './define-context.ts'
import { scope } from './scope.ts'
import { ErrorReporter } from './error-reporter.ts'
import type { Hooks, JobInfo, LifecycleHook, Plugin, Registry } from './hooks.ts'
import { logOutput } from './log-output.ts'
import { type Logger, Logs } from './log.ts'
import { Metrics } from './metrics.ts'
import type { Providers } from './providers.ts'
import { diagnoseSetup, enforceSetup } from './setup-checks.ts'

/** What the process is for. Only `web` and `worker` run background work. */
export type Role = 'web' | 'worker' | 'command' | 'test'

export interface SpanOptions {
  attributes?: Record<string, string | number | boolean | undefined>
  /** Starts a trace of its own. */
  root?: boolean
}
export type Trace = <T>(name: string, options: SpanOptions, run: () => T) => T

/**
 * After the stop hooks of `app/app.ts`, things close in this order: `work` that uses connections,
 * then `connections`, then `telemetry`. Within a phase the newest closes first.
 */
export type StopPhase = 'work' | 'connections' | 'telemetry'

export interface RunOptions {
  /** What `captureContext()` gave. */
  context?: string | undefined
  /** What `onError` is told of errors in `fn`. */
  job?: JobInfo | undefined
  /** The end of the error "cookies() was used …", which is thrown if `fn` needs a request. */
  withoutRequest?: string | undefined
}

/** The exports of each module in a folder, by its path from the app's root. */
export type FolderModules = Record<string, Record<string, unknown>>

export interface AppOptions {
  root: string
  role: Role
  config: LoadedConfig
  hooks: Hooks
  /** The folders that plugins have asked for, by path. */
  folders: Record<string, FolderModules>
}

/** One running app: its configuration, its services and its life cycle. */
export class App {
  /** The folder that holds `autumn.toml`. */
  readonly root: string
  readonly role: Role
  readonly config: LoadedConfig
  /** The built-in profile whose rules apply. */
  readonly mode: ProfileKind
  /** The builder, for what a plugin can register only once it knows the configuration. */
  readonly hooks: Hooks
  readonly server: ServerConfig
  /** @internal */
  readonly locate: Locate
  readonly logs: Logs
  readonly log: Logger
  readonly metrics: Metrics = new Metrics()
  /** @internal */
  readonly services: Map<string, unknown> = new Map()
  state: 'created' | 'starting' | 'running' | 'draining' | 'stopped' = 'created'
  /** Runs `run` in a span. Telemetry replaces it. */
  trace: Trace = (_name, _options, run) => run()

  readonly #folders: AppOptions['folders']
  readonly #errors = new ErrorReporter(this)
  readonly #stopHooks: Record<StopPhase, LifecycleHook[]> = {
    work: [],
    connections: [],
    telemetry: [],
  }
  readonly #closing = new AbortController()
  readonly #background: Promise<unknown>[] = []
  /** The step that the calling code was started by, and the one that is running now. */
  readonly #callerStep = new AsyncLocalStorage<object>()
  #runningStep: object | undefined
  #activatedSeen = 0
  #setupsRun = 0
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
    this.#folders = options.folders
    this.server = this.section(serverSection)
    this.locate = createLocator(this.server)
    // A command's standard output is its result.
    const output = logOutput(this.role === 'command' ? 'stderr' : 'stdout')
    this.logs = new Logs(this.section(logSection), output)
    this.log = this.logs.named('app')
  }

  /** Whether the app serves real visitors: its profile is neither `dev` nor `test`. */
  get deployed(): boolean {
    return this.mode === 'prod' || this.mode === 'standalone'
  }

  /** The validated values of a config section. */
  section<Schema extends z.ZodObject>(section: ConfigSection<Schema>): z.output<Schema> {
    const values = this.config.values[section.name]
    if (values) return values as z.output<Schema>
    throw new Error(
      `The config section "${section.name}" is not declared. Add its plugin in app/app.ts, or call ` +
        'configSection() there or in a plugin’s build; setup is too late.',
    )
  }

  /** Every setting by its dotted key, with secrets hidden. */
  settings(): Record<string, Setting> {
    return settingsOf(this.config)
  }

  extension<T>(key: string | symbol): T | undefined {
    return this.hooks.registry.extensions.get(key) as T | undefined
  }

  /** What a plugin has supplied with `provide()`. */
  provider<Name extends keyof Providers>(name: Name): Providers[Name] | undefined {
    return this.hooks.registry.providers.get(name) as Providers[Name] | undefined
  }

  /** What has been registered so far, for a plugin that lists it. Do not change it. */
  get registered(): Pick<
    Registry,
    'plugins' | 'extensions' | 'healthChecks' | 'actuatorEndpoints'
  > {
    return this.hooks.registry
  }

  /** The modules of a folder that a plugin's tools have named, such as `app/jobs`. */
  discovered(folder: string): FolderModules {
    const known = Object.keys(this.#folders)
    // An app that was put together without Vite has no folders at all.
    if (known.length === 0 || known.includes(folder)) return this.#folders[folder] ?? {}
    throw new SetupError(
      `No plugin’s tools name "${folder}" as a folder to load. They name: ${known.join(', ')}.`,
    )
  }

  /** Runs `fn` as this app, outside any request. */
  run<T>(fn: () => T, { context, job, withoutRequest }: RunOptions = {}): T {
    return scope.run({ app: this, values: initialValues(context), job, withoutRequest }, fn)
  }

  /** Tells the `onError` hooks of an unexpected error. It does not log it. */
  reportError(error: unknown): void {
    this.#errors.report(error)
  }

  /** Fires when the app stops taking work: end streams and stop polling. */
  get closing(): AbortSignal {
    return this.#closing.signal
  }

  /** Registers a stop hook for something that has just been opened. */
  onStop(hook: LifecycleHook, phase: StopPhase = 'work'): void {
    if (!Object.hasOwn(this.#stopHooks, phase)) {
      const phases = Object.keys(this.#stopHooks).join(', ')
      throw new TypeError(`There is no stop phase "${phase}". Use one of: ${phases}.`)
    }
    this.#stopHooks[phase].push(hook)
  }

  /**
   * Delays the stop hooks, which close connections, until `work` ends. It must end on `closing`.
   */
  waitUntil(work: Promise<unknown>): void {
    this.#background.push(work.catch((error) => this.#failed('Background work failed.', error)))
  }

  #failed(message: string, error: unknown): void {
    this.log.error(message, { error })
    this.reportError(error)
  }

  /** Adds a plugin unless the app has it. Its `setup`, checks and start hooks follow in turn. */
  install(plugin: Plugin<never>): void {
    if (!this.hooks.hasPlugin(plugin.name)) this.run(() => this.hooks.plugin(plugin as Plugin))
  }

  /** The next thing to do before the app can take requests, if there is one. */
  #nextStep(): (() => Promise<unknown>) | undefined {
    const { setups, setupChecks, startHooks } = this.hooks.registry
    const call = async (hook: LifecycleHook): Promise<unknown> => this.run(() => hook(this))
    if (this.#setupsRun < setups.length)
      return () => call(setups[this.#setupsRun]!).then(() => this.#setupsRun++)
    if (this.state === 'created') return undefined
    if (this.#checksPassed < setupChecks.length) return () => this.#checkSetup()
    if (this.#hooksStarted < startHooks.length)
      return () => call(startHooks[this.#hooksStarted]!).then(() => this.#hooksStarted++)
    return undefined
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
   * Installs the plugins that imports have activated, and runs their `setup`. Once the app has begun
   * to start, it also runs the checks and start hooks that have not run. In development a route's
   * first request can bring in a plugin.
   *
   * @internal
   */
  settle(): Promise<void> {
    for (const plugin of activated.slice(this.#activatedSeen)) this.install(plugin)
    this.#activatedSeen = activated.length
    // A start hook that puts a request to the app would otherwise wait for itself.
    if (this.#runningStep && this.#callerStep.getStore() === this.#runningStep)
      return Promise.resolve()
    if (!this.#nextStep()) return this.#starting
    // A step that fails is retried by the next call, when the user may have fixed its cause.
    const runRest = async (): Promise<void> => {
      try {
        for (let step = this.#nextStep(); step; step = this.#nextStep())
          await this.#callerStep.run((this.#runningStep = step), step)
      } finally {
        this.#runningStep = undefined
        // Before Node 24, every enabled storage costs each promise some time.
        this.#callerStep.disable()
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
    // An app that never started has nothing for its stop hooks to undo.
    if (this.state === 'created') this.hooks.registry.stopHooks.length = 0
    if (this.state !== 'stopped') this.state = 'draining'
    this.#closing.abort()
  }

  stop(): Promise<void> {
    return (this.#stopping ??= this.run(async () => {
      this.close()
      await Promise.all(this.#background)
      const { work, connections, telemetry } = this.#stopHooks
      // Looked up anew each time, since a hook can open something that belongs to an earlier phase.
      const next = (): LifecycleHook | undefined =>
        this.hooks.registry.stopHooks.pop() ?? work.pop() ?? connections.pop() ?? telemetry.pop()
      // An `onError` hook may still need what is about to close.
      await this.#errors.finished()
      for (let hook = next(); hook; hook = next()) {
        try {
          await hook(this)
        } catch (error) {
          this.#failed('A stop hook failed.', error)
          await this.#errors.finished()
        }
      }
      this.state = 'stopped'
      this.logs.output.flush()
    }))
  }
}
