import type { HttpError } from '../http/errors.ts'
import { currentApp, currentExchange, scope } from './scope.ts'
import type { Logger } from './log.ts'
import { asHttpError } from './problem.ts'

/** The request being answered. Its `signal` fires when the client leaves. */
export function request(): Request {
  return currentExchange('request()').request
}

/**
 * The visitor's IP address, from behind `server.trusted_proxies`. A response that used it is not
 * cached for others.
 */
export function clientAddress(): string {
  const exchange = currentExchange('clientAddress()')
  exchange.personal = true
  return exchange.ip
}

/** This response's CSP nonce, for an inline script of your own. */
export function nonce(): string {
  return currentExchange('nonce()').nonce
}

/** The value that `withExtension(key, value)` stored. */
export function extension<T = unknown>(key: string | symbol): T {
  const { extensions } = currentApp('extension()').hooks.registry
  if (extensions.has(key)) return extensions.get(key) as T
  throw new Error(
    `No extension is named ${String(key)}. Add it with withExtension() in app/app.ts.`,
  )
}

/** What an error means for the visitor, if it is an `HttpError` or one that `mapError` knows. */
export function toHttpError(error: unknown): HttpError | undefined {
  return asHttpError(currentExchange('toHttpError()'), error)
}

function forwarding(name?: string): Logger {
  const at =
    (level: Exclude<keyof Logger, 'named'>): Logger['info'] =>
    (message, fields) => {
      const root = scope.getStore()?.app.log
      if (root) (name ? root.named(name) : root)[level](message, fields)
      else console[level === 'trace' ? 'debug' : level](message, fields ?? '')
    }
  return {
    trace: at('trace'),
    debug: at('debug'),
    info: at('info'),
    warn: at('warn'),
    error: at('error'),
    named: forwarding,
  }
}

/**
 * The app's logger. Lines written during a request carry its id.
 *
 * @example log.info('Post published.', { id: post.id })
 */
export const log: Logger = forwarding()
