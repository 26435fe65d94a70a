import { setTimeout as delay } from 'node:timers/promises'
import type { App } from './app.ts'
import { innerScope, scope } from './scope.ts'
import type { ErrorHook, ErrorSource } from './hooks.ts'

/** How long a stopping app waits for `onError` hooks that are still running. */
const STOP_TIMEOUT_MS = 3000

/** Calls an app's `onError` hooks. Nothing waits for them but the app's stop. */
export class ErrorReporter {
  readonly #app: App
  readonly #running = new Set<Promise<void>>()
  /** What each request or attempt at a job has reported, since an error can surface twice. */
  readonly #reported = new WeakMap<object, Set<unknown>>()

  constructor(app: App) {
    this.#app = app
  }

  report(error: unknown): void {
    const hooks = this.#app.hooks.registry.errorHooks
    if (hooks.length === 0) return
    const current = scope.getStore()
    if (current?.app !== this.#app) return this.#app.run(() => this.report(error))
    const { exchange, job, reporting } = current
    if (reporting) return
    const owner = exchange ?? job
    if (owner) {
      const reported = this.#reported.get(owner) ?? new Set()
      if (reported.has(error)) return
      this.#reported.set(owner, reported.add(error))
    }
    for (const hook of hooks) {
      const running = scope.run(innerScope(current, { reporting: true }), () =>
        this.#call(hook, error, { request: exchange?.describe(), job }),
      )
      this.#running.add(running)
      void running.then(() => this.#running.delete(running))
    }
  }

  async #call(hook: ErrorHook, error: unknown, source: ErrorSource): Promise<void> {
    try {
      await hook(error, source)
    } catch (failure) {
      this.#app.log.error('An onError hook failed.', { error: failure })
    }
  }

  async finished(): Promise<void> {
    if (this.#running.size === 0) return
    const timer = new AbortController()
    const late = delay(STOP_TIMEOUT_MS, undefined, { signal: timer.signal })
    await Promise.race([Promise.all(this.#running), late]).finally(() => timer.abort())
    this.#running.clear()
  }
}
