import '../config/older-node.ts'
import { AsyncLocalStorage } from 'node:async_hooks'
import { processWide } from '../config/brand.ts'
import type { App } from './app.ts'
import type { Exchange } from './exchange.ts'

/** An exchange is its own scope, so a request allocates no second object. */
interface Scope {
  app: App
  exchange?: Exchange
}

export const scope: AsyncLocalStorage<Scope> = processWide('scope', () => new AsyncLocalStorage())

/** @param caller names the API in the error, such as `'db'`. */
export function currentApp(caller: string): App {
  const app = scope.getStore()?.app
  if (app) return app
  throw new Error(
    `${caller} was used outside a running app. Use it in a page, action, handler, job or start ` +
      'hook rather than at the top of a module; in a test, wrap it in app.run(() => …).',
  )
}

export function optionalExchange(): Exchange | undefined {
  return scope.getStore()?.exchange
}

/** @param caller names the API in the error, such as `'cookies()'`. */
export function currentExchange(caller: string): Exchange {
  const exchange = optionalExchange()
  if (exchange) return exchange
  throw new Error(
    `${caller} was used outside a request. Use it in a page, action, handler or middleware.`,
  )
}
