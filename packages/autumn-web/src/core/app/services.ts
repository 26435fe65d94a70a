import { reasonOf } from '../config/setup-error.ts'
import type { App, StopPhase } from './app.ts'

/** Gives an app's own instance of something, and makes it on first use. */
export interface Service<T> {
  (app: App): T
  /** The instance, if it has been made. */
  peek(app: App): T | undefined
  /** Gives the app this instance in place of its own, as a test might. It is not closed. */
  set(app: App, instance: T): void
}

export interface ServiceOptions<T> {
  /** Runs when the app stops, if the service was made. */
  close?(instance: T, app: App): unknown
  /** When it closes. Default: `work`. */
  phase?: StopPhase
}

/**
 * Declares state that belongs to one app. The name identifies it, since a test, a command and the
 * app that they run each load their own copy of a module.
 *
 * @example const searchClient = defineService('search.client', (app) => connect(app), { close: (client) => client.end() })
 */
export function defineService<T>(
  name: string,
  create: (app: App) => T,
  { close, phase }: ServiceOptions<T> = {},
): Service<T> {
  async function closeNamed(instance: T, app: App): Promise<void> {
    try {
      await close!(instance, app)
    } catch (cause) {
      throw new Error(`The service "${name}" failed to close: ${reasonOf(cause)}`, { cause })
    }
  }

  function get(app: App): T {
    if (!app.services.has(name)) {
      // All requests share the instance, so it must not capture the context of the first one.
      const instance = app.run(() => create(app), { context: '' })
      app.services.set(name, instance)
      if (close) app.onStop(() => closeNamed(instance, app), phase)
    }
    return app.services.get(name) as T
  }
  return Object.assign(get, {
    peek: (app: App) => app.services.get(name) as T | undefined,
    set: (app: App, instance: T) => void app.services.set(name, instance),
  })
}
