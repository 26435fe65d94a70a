import { stringifySetCookie } from 'cookie'
import { currentExchange } from './scope.ts'
import type { Exchange } from './exchange.ts'

export interface CookieOptions {
  /** Seconds. Default: until the browser closes. */
  maxAge?: number
  expires?: Date
  /** Default: `/`. */
  path?: string
  domain?: string
  /** Default: true. */
  httpOnly?: boolean
  /** Default: true when the site is served over HTTPS. */
  secure?: boolean
  /** Default: `lax`. */
  sameSite?: 'lax' | 'strict' | 'none'
}

export interface Cookies {
  get(name: string): string | undefined
  set(name: string, value: string, options?: CookieOptions): void
  delete(name: string, options?: Pick<CookieOptions, 'path' | 'domain'>): void
}

export function cookiesOf(exchange: Exchange): Cookies {
  const values = exchange.cookieValues
  function set(name: string, value: string, options: CookieOptions = {}): void {
    if (exchange.headersSent) {
      throw new Error(
        `The cookie "${name}" was set after the response had begun. Set it outside <Suspense>.`,
      )
    }
    const secure = exchange.url.protocol === 'https:'
    const cookie = { path: '/', httpOnly: true, sameSite: 'lax' as const, secure, ...options }
    exchange.personal = true
    exchange.outgoingCookies ??= new Map()
    exchange.outgoingCookies.set(
      `${name};${cookie.path};${cookie.domain}`,
      stringifySetCookie({ ...cookie, name, value }),
    )
    values[name] = options.maxAge === 0 ? undefined : value
  }
  return {
    get(name) {
      exchange.personal = true
      return values[name]
    },
    set,
    delete: (name, options) => set(name, '', { ...options, maxAge: 0 }),
  }
}

/**
 * This request's cookies. What is set is visible to the rest of the request.
 *
 * @example cookies().set('theme', 'dark', { maxAge: 86_400 })
 */
export function cookies(): Cookies {
  return cookiesOf(currentExchange('cookies()'))
}
