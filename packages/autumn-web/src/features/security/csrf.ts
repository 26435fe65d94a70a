import {
  defineService,
  type Exchange,
  HttpError,
  postedCsrfToken,
  type RequestWrapper,
} from '../../plugin/index.ts'
import { securitySection } from './config.ts'
import { corsOf } from './cors.ts'
import { isValidToken } from './csrf-token.ts'
import { pathMatcher } from './paths.ts'

/** What the browser says of where the request began. */
function sourceOf(exchange: Exchange): 'here' | 'elsewhere' | 'unknown' {
  const site = exchange.header('sec-fetch-site')
  const origin = exchange.header('origin')
  if (site && site !== 'same-origin' && site !== 'none') return 'elsewhere'
  // A page with `Referrer-Policy: no-referrer` posts to its own site with `Origin: null`.
  if (origin && origin !== exchange.url.origin && !(origin === 'null' && site)) return 'elsewhere'
  return site || origin ? 'here' : 'unknown'
}

function fromElsewhere(exchange: Exchange): HttpError {
  const own = exchange.url.origin
  const origin = URL.parse(exchange.header('origin') ?? '')?.origin ?? 'null'
  const from = origin === 'null' || origin === own ? 'another site' : origin
  return new HttpError(
    403,
    `This request came from ${from}, and this site is ${own}, so it was refused. If the site is ` +
      'behind a proxy, set server.public_url to the address that visitors see, and list any ' +
      'further host in server.public_hosts.',
    { code: 'cross_origin' },
  )
}

async function checkToken(exchange: Exchange): Promise<void> {
  if (isValidToken(exchange, await postedCsrfToken(exchange))) return
  throw new HttpError(
    403,
    'This form has expired. Reload the page and try again. A program that sends cookies must ' +
      'also send an Origin header, or the CSRF token as _csrf or X-CSRF-Token.',
    { code: 'csrf_token' },
  )
}

async function check(exchange: Exchange): Promise<void> {
  const source = sourceOf(exchange)
  if (source === 'elsewhere') throw fromElsewhere(exchange)
  if (source === 'unknown' && exchange.header('cookie')) await checkToken(exchange)
}

const exemptions = defineService('security.exemptions', (app) =>
  pathMatcher(app.section(securitySection).csrf.exempt_paths),
)

export const guardWrites: RequestWrapper = (exchange, next) => {
  const { app, method } = exchange
  if (method === 'GET' || method === 'HEAD' || method === 'OPTIONS') return next()
  if (!app.section(securitySection).csrf.enabled) return next()
  if (exemptions(app)(exchange.path) || corsOf(app)?.allowsWrite(exchange)) {
    // Only handlers are exempt. Actions are still checked, since a not-found page below an exempt
    // path can call its layout's actions.
    exchange.beforeAction = () => check(exchange)
    return next()
  }
  return check(exchange).then(next)
}
