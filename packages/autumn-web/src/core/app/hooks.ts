import type { ReactNode } from 'react'
import type { ConfigSection } from '../config/section.ts'
import type { HttpError } from '../http/errors.ts'
import type { Handler, Method, Middleware, Params } from '../http/types.ts'
import type { App } from './app.ts'
import type { Exchange } from './exchange.ts'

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

/** Like middleware, but around everything, and with the exchange in hand. */
export type Interceptor = (exchange: Exchange, next: () => Promise<Response>) => Awaitable<Response>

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

export type LifecycleHook = (app: App) => Awaitable<unknown>

/** Everything that has been registered, for the runtime to read. */
export class Registry {
  plugins = new Set<string>()
  warnings: string[] = []
  sections: ConfigSection[] = []
  middleware: Middleware[] = []
  interceptors: { order: number; run: Interceptor }[] = []
  routes: RouteDefinition[] = []
  errorMappers: ((error: unknown) => HttpError | undefined)[] = []
  healthChecks = new Map<string, { check: HealthCheck; critical: boolean }>()
  actuatorEndpoints = new Map<string, (app: App) => unknown>()
  doctorChecks = new Map<string, DoctorCheck>()
  setupChecks: { name: string; check: SetupCheck }[] = []
  startHooks: LifecycleHook[] = []
  stopHooks: LifecycleHook[] = []
  extensions = new Map<string | symbol, unknown>()
}

export interface Plugin<Builder = Hooks> {
  name: string
  build(app: Builder): unknown
}

/** The ways to join an app. Built-in features and third-party plugins have the same ones. */
export class Hooks {
  /** @internal */
  readonly registry: Registry = new Registry()

  /** Adds middleware to every route, outside folder and route middleware. */
  use(middleware: Middleware): this {
    this.registry.middleware.push(middleware)
    return this
  }

  plugin(plugin: Plugin<this>): this {
    const { plugins, warnings } = this.registry
    if (plugins.has(plugin.name)) {
      warnings.push(`The plugin "${plugin.name}" was added twice; the second is ignored.`)
    } else {
      plugins.add(plugin.name)
      plugin.build(this)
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
    this.registry.interceptors.push({ order, run })
    this.registry.interceptors.sort((a, b) => a.order - b.order)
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
