import type { App, RequestWrapper } from '../../plugin/index.ts'
import { type SecurityConfig, securitySection } from './config.ts'
import { corsOf } from './cors.ts'
import { createPolicy, directivesOf } from './csp.ts'

const FRAME_OPTIONS: Record<string, string> = { "'none'": 'DENY', "'self'": 'SAMEORIGIN' }

function fixedHeaders({ headers, csp }: SecurityConfig): Record<string, string> {
  const { hsts_max_age_secs: hsts, hsts_include_subdomains: subdomains } = headers
  const all = {
    'x-content-type-options': 'nosniff',
    'x-frame-options': FRAME_OPTIONS[String(directivesOf(csp).get('frame_ancestors'))],
    'referrer-policy': headers.referrer_policy,
    'cross-origin-opener-policy': headers.cross_origin_opener_policy,
    'permissions-policy': headers.permissions_policy,
    'strict-transport-security':
      hsts > 0 ? `max-age=${hsts}${subdomains ? '; includeSubDomains' : ''}` : '',
  }
  return Object.fromEntries(Object.entries(all).filter(([, value]) => value)) as never
}

/** Everything is worked out here, once, so a request only copies strings. */
export function createHeaders(app: App): RequestWrapper {
  const config = app.section(securitySection)
  const cors = corsOf(app)
  const name = `content-security-policy${config.csp.report_only ? '-report-only' : ''}`
  const policy = config.csp.enabled
    ? createPolicy(config.csp, app.mode === 'dev', app.server.asset_url)
    : undefined
  const fixed = { ...fixedHeaders(config), ...(policy && { [name]: policy(undefined) }) }

  return (exchange, next) => {
    const headers = Object.assign(exchange.responseHeaders, fixed)
    const preflight = cors?.apply(exchange)
    if (preflight || !policy) return preflight ?? next()
    return next().then((response) => {
      if (exchange.usedNonce) headers[name] = policy(exchange.usedNonce)
      return response
    })
  }
}
