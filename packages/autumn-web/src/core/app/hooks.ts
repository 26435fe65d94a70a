import type { ReactNode } from 'react'
import type { ConfigSection } from '../config/section.ts'
import type { HttpError } from '../http/errors.ts'
import { type Outcome, toResponse } from '../http/responses.ts'
import type { Handler, Method, Middleware, Params } from '../http/types.ts'
import type { App } from './app.ts'
import type { Exchange } from './exchange.ts'
import type { Providers } from './providers.ts'
import { SetupError } from '../config/setup-error.ts'

type Awaitable<T> = T | Promise<T>
export type Component<Props> = (props: Props) => Awaitable<ReactNode>

export interface RouteProps {
  params: Params
  searchParams: URLSearchParams
}

/** A route that is not a file: how a plugin adds a page or an endpoint. */
export interface RouteDefinition {
  /** Written like a file's path: `/reports/[id]`. */
  path: string
  page?: Component<RouteProps>
  /** Renders `<html>` around the page. Default: the app's root layout. */
  layout?: Component<RouteProps & { children: ReactNode }>
  handlers?: Partial<Record<Method, Handler>>
  middleware?: Middleware[]
  /** The server functions that may be posted to this route. */
  actions?: ((...args: never[]) => unknown)[]
  /** Skips the app's own middleware, as a probe must. */
  bare?: boolean
}

/** Like middleware, but it runs outside all middleware and is given the `Exchange`. */
export type Interceptor = (exchange: Exchange, next: () => Promise<Response>) => Awaitable<Response>

/** An interceptor that is shown the status and headers only, which spares building a `Response`. */
export type RequestWrapper = <Inner extends Outcome>(
  exchange: Exchange,
  next: () => Promise<Inner>,
) => Awaitable<Inner | Response>

/** Gives the path whose route should answer, or nothing to leave the request as it is. */
export type Rewrite = (url: URL, request: Request) => Awaitable<string | URL | undefined | void>

/** The job or scheduled task that is running. */
export interface JobInfo {
  name: string
  /** The same in every attempt. A scheduled task has the time of its tick. */
  id: string
  /** Counts from 1. */
  attempt: number
  /** No retry follows if this attempt fails. */
  last: boolean
}

/** Where an error happened. Background work has neither. */
export interface ErrorSource {
  request?: Request | undefined
  job?: JobInfo | undefined
}

export type ErrorHook = (error: unknown, source: ErrorSource) => unknown

/** Throws or rejects when the dependency is not usable. */
export type HealthCheck = (app: App) => Awaitable<unknown>

export interface Diagnosis {
  status: 'pass' | 'warn' | 'fail'
  message: string
  fix?: string
}
/** Runs without the app being started. Returns nothing when it does not apply. */
export type DoctorCheck = (app: App) => Awaitable<Diagnosis | undefined>

/** Finds what is wrong with the app's settings. It contacts no server and changes nothing. */
export type SetupCheck = (app: App) => Awaitable<Diagnosis | Diagnosis[] | undefined | void>

export interface ReplicaDiagnosis extends Omit<Diagnosis, 'status'> {
  /** `manual` is for what only a person can confirm. */
  status: Diagnosis['status'] | 'manual'
  /** Where state is kept that other replicas miss, and the setting that would share it. */
  unshared?: { keptIn: 'process' | 'machine'; setting: string }
}
/** Finds what stands in the way of a second replica. It contacts no server. */
export type ReplicaCheck = (app: App) => ReplicaDiagnosis | undefined

export type LifecycleHook = (app: App) => Awaitable<unknown>

/** Everything that has been registered, for the runtime to read. */
export class Registry {
  plugins = new Set<string>()
  /** Their `setup` steps, in the order in which they are run. */
  setups: LifecycleHook[] = []
  warnings: string[] = []
  sections: ConfigSection[] = []
  middleware: Middleware[] = []
  wrappers: { order: number; run: RequestWrapper }[] = []
  rewrites: Rewrite[] = []
  routes: RouteDefinition[] = []
  errorMappers: ((error: unknown) => HttpError | undefined)[] = []
  errorHooks: ErrorHook[] = []
  healthChecks = new Map<string, { check: HealthCheck; critical: boolean }>()
  actuatorEndpoints = new Map<string, (app: App) => unknown>()
  doctorChecks = new Map<string, DoctorCheck>()
  setupChecks: { name: string; check: SetupCheck }[] = []
  replicaChecks = new Map<string, ReplicaCheck>()
  startHooks: LifecycleHook[] = []
  stopHooks: LifecycleHook[] = []
  extensions = new Map<string | symbol, unknown>()
  providers = new Map<keyof Providers, unknown>()
}

export interface Plugin<Builder = Hooks> {
  name: string
  /** Registers routes, hooks and config sections. The configuration has not been read yet. */
  build(app: Builder): unknown
  /** Runs once the configuration has been read, before the checks and the start hooks. */
  setup?(app: App, builder: Builder): unknown
}

/** What a plugin or `app/app.ts` can register. Built-in features use these same methods. */
export class Hooks {
  /** @internal */
  readonly registry: Registry = new Registry()

  /** Adds middleware to every route, outside folder and route middleware. */
  use(middleware: Middleware): this {
    this.registry.middleware.push(middleware)
    return this
  }

  plugin(plugin: Plugin<this> | Omit<Plugin<this>, 'build'>): this {
    if (!(plugin as Partial<Plugin> | undefined)?.build && !plugin?.setup) {
      const fix =
        typeof plugin === 'function'
          ? 'Call this function, as in plugin(admin()).'
          : 'Check its import.'
      throw new SetupError(`plugin() takes an object with a name, and build or setup. ${fix}`)
    }
    const { plugins, setups, warnings } = this.registry
    if (plugins.has(plugin.name)) {
      warnings.push(`The plugin "${plugin.name}" was added twice; the second is ignored.`)
    } else {
      plugins.add(plugin.name)
      if ('build' in plugin) plugin.build(this)
      if (plugin.setup) setups.push((app) => plugin.setup!(app, app.hooks as this))
    }
    return this
  }

  /** Whether a plugin or a feature of this name, such as `autumn:jobs`, has been added. */
  hasPlugin(name: string): boolean {
    return this.registry.plugins.has(name)
  }

  route(route: RouteDefinition): this {
    this.registry.routes.push(route)
    return this
  }

  /** Wraps every request, outside all middleware. A lower `order` is further out. */
  intercept(run: Interceptor, order: number = 100): this {
    return this.wrapRequest((exchange, next) => run(exchange, () => next().then(toResponse)), order)
  }

  /** Like `intercept`, and cheaper, for code that needs no more than the status and headers. */
  wrapRequest(run: RequestWrapper, order: number = 100): this {
    // Replaced rather than changed, since requests in flight are iterating over the old list.
    const wrappers = [...this.registry.wrappers, { order, run }]
    this.registry.wrappers = wrappers.toSorted((a, b) => a.order - b.order)
    return this
  }

  /**
   * Lets another route answer, with its own guards. The visitor's address stays as it is.
   *
   * @example createApp().rewrite((url) => (url.pathname === '/old' ? '/new' : undefined))
   */
  rewrite(rewrite: Rewrite): this {
    this.registry.rewrites.push(rewrite)
    return this
  }

  /**
   * Is told of every unexpected error, once: never of a redirect or a 4xx.
   *
   * @example createApp().onError((error, { request, job }) => report(error))
   */
  onError(hook: ErrorHook): this {
    this.registry.errorHooks.push(hook)
    return this
  }

  configSection(section: ConfigSection): this {
    this.registry.sections.push(section)
    return this
  }

  /** Gives a library's errors a status. Return nothing for any other error. */
  mapError(mapper: (error: unknown) => HttpError | undefined): this {
    this.registry.errorMappers.push(mapper)
    return this
  }

  /** A failing check fails `/ready`, or with `critical: false` only shows in `/health`. */
  healthCheck(name: string, check: HealthCheck, options: { critical?: boolean } = {}): this {
    this.registry.healthChecks.set(name, { check, critical: options.critical ?? true })
    return this
  }

  /** Serves what `read` returns as JSON at `/actuator/<name>`, behind the actuator's token. */
  actuatorEndpoint(name: string, read: (app: App) => unknown): this {
    this.registry.actuatorEndpoints.set(name, read)
    return this
  }

  doctorCheck(name: string, check: DoctorCheck): this {
    this.registry.doctorChecks.set(name, check)
    return this
  }

  /**
   * Runs before any start hook. A `warn` is logged. A `fail`, or a `SetupError`, stops the boot with
   * one error for all checks, and fails `name` in `autumn doctor`. Checks can share a name.
   */
  setupCheck(name: string, check: SetupCheck): this {
    this.registry.setupChecks.push({ name, check })
    return this
  }

  /** Adds `checklist.<name>` to `autumn doctor --checklist`. */
  replicaCheck(name: string, check: ReplicaCheck): this {
    this.registry.replicaChecks.set(name, check)
    return this
  }

  /** Runs before the first request. Throwing stops the boot. */
  onStart(hook: LifecycleHook): this {
    this.registry.startHooks.push(hook)
    return this
  }

  /** Runs after requests have drained, newest first. */
  onStop(hook: LifecycleHook): this {
    this.registry.stopHooks.push(hook)
    return this
  }

  /** Stores a value for `extension(key)`. */
  withExtension(key: string | symbol, value: unknown): this {
    this.registry.extensions.set(key, value)
    return this
  }

  /**
   * Supplies something that the framework or other plugins rely on. The last call wins, except that
   * a `fallback`, such as a built-in feature's, replaces nothing.
   */
  provide<Name extends keyof Providers>(
    name: Name,
    provider: Providers[Name],
    options: { fallback?: boolean } = {},
  ): this {
    const { providers } = this.registry
    if (!options.fallback || !providers.has(name)) providers.set(name, provider)
    return this
  }
}

/** Copies registrations, so that two apps made from one builder share no state. */
export function copyHooks(from: Hooks, to: Hooks): void {
  for (const [key, value] of Object.entries(from.registry)) {
    const copy = Array.isArray(value)
      ? [...value]
      : value instanceof Map
        ? new Map(value)
        : new Set(value)
    Reflect.set(to.registry, key, copy)
  }
}
