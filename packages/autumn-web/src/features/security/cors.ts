import { type App, defineService, type Exchange } from '../../plugin/index.ts'
import { securitySection } from './config.ts'
import { pathMatcher } from './paths.ts'

interface Cors {
  /** Adds the response's CORS headers. A preflight gets its answer here, ahead of any guard. */
  apply(exchange: Exchange): Response | undefined
  /** Whether the CORS settings allow this write from another origin. */
  allowsWrite(exchange: Exchange): boolean
}

/**
 * The origin as browsers send it. For a custom scheme such as `capacitor:`, `URL` gives no origin.
 */
function normalizeOrigin(origin: string): string {
  const parsed = URL.parse(origin)?.origin
  return parsed && parsed !== 'null' ? parsed : origin.replace(/\/$/, '')
}

/** Nothing unless `security.cors.allowed_origins` is set. */
export const corsOf: (app: App) => Cors | undefined = defineService('security.cors', (app) => {
  const config = app.section(securitySection).cors
  if (config.allowed_origins.length === 0) return undefined
  const origins = new Set(config.allowed_origins.map(normalizeOrigin))
  const anyone = origins.delete('*')
  const covers = pathMatcher(config.paths)
  const methods = config.allowed_methods.map((method) => method.toUpperCase())
  const granted = {
    ...(config.allow_credentials && { 'access-control-allow-credentials': 'true' }),
    ...(config.exposed_headers.length > 0 && {
      'access-control-expose-headers': config.exposed_headers.join(', '),
    }),
  }
  const preflight = {
    'access-control-allow-methods': methods.join(', '),
    'access-control-allow-headers': config.allowed_headers.join(', '),
    'access-control-max-age': String(config.max_age_secs),
  }

  return {
    apply(exchange) {
      if (!covers(exchange.path)) return undefined
      const headers = exchange.responseHeaders
      const origin = exchange.header('origin') ?? ''
      const allowed = anyone ? '*' : origins.has(origin) && origin
      if (!anyone) headers.vary = 'Origin'
      if (allowed) Object.assign(headers, granted, { 'access-control-allow-origin': allowed })
      if (exchange.method !== 'OPTIONS' || !exchange.header('access-control-request-method'))
        return undefined
      return new Response(null, { status: 204, headers: allowed ? preflight : {} })
    },
    allowsWrite(exchange) {
      if (!covers(exchange.path) || !methods.includes(exchange.method)) return false
      const withCookies = exchange.header('cookie') !== undefined
      if (origins.has(exchange.header('origin') ?? ''))
        return config.allow_credentials || !withCookies
      // With `*`, only `fetch` is allowed: a form post could sign the visitor in to an attacker's
      // account.
      return anyone && !withCookies && exchange.header('sec-fetch-mode') === 'cors'
    },
  }
})
