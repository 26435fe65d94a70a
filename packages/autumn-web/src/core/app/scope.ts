import '../config/older-node.ts'
import { AsyncLocalStorage } from 'node:async_hooks'
import { processWide } from '../config/brand.ts'
import type { App } from './app.ts'
import type { ContextValues } from './define-context.ts'
import type { Exchange } from './exchange.ts'
import type { JobInfo } from './hooks.ts'

/**
 * The app, request and job that the running code belongs to. An `Exchange` serves as its own scope,
 * which saves an allocation.
 */
export interface Scope extends ContextValues {
  app: App
  exchange?: Exchange | undefined
  job?: JobInfo | undefined
  /**
   * The end of the error "cookies() was used …", for code that runs without a request on purpose.
   */
  withoutRequest?: string | undefined
  /** Inside an `onError` hook, whose own failures would otherwise come back to it without end. */
  reporting?: boolean | undefined
}

export const scope: AsyncLocalStorage<Scope> = processWide('scope', () => new AsyncLocalStorage())

/** A scope inside `outer`, which shares its request, its job and the context that is set for them. */
export function innerScope(outer: Scope, changes: Partial<Scope>): Scope {
  const { app, exchange, job, withoutRequest, reporting, binding } = outer
  const values = (outer.values ??= new Map())
  return { app, exchange, job, withoutRequest, reporting, binding, values, ...changes }
}

/** The app whose code is running, if any. */
export function optionalApp(): App | undefined {
  return scope.getStore()?.app
}

/** @param caller names the API in the error, such as `'db'`. */
export function currentApp(caller: string): App {
  const app = optionalApp()
  if (app) return app
  throw new Error(
    `${caller} was used outside a running app. Use it in a page, action, handler, job or start ` +
      'hook rather than at the top of a module; in a test, wrap it in app.run(() => …).',
  )
}

/** The request that is being answered, if any. */
export function optionalExchange(): Exchange | undefined {
  return scope.getStore()?.exchange
}

/** @param caller names the API in the error, such as `'cookies()'`. */
export function currentExchange(caller: string): Exchange {
  const { exchange, withoutRequest } = scope.getStore() ?? {}
  if (exchange) return exchange
  const where =
    withoutRequest ?? 'outside a request. Use it in a page, action, handler or middleware.'
  throw new Error(`${caller} was used ${where}`)
}
