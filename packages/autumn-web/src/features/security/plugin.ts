import {
  type App,
  checkRedis,
  defineService,
  type Diagnosis,
  type Plugin,
  type Providers,
} from '../../plugin/index.ts'
import { securitySection } from './config.ts'
import { rateLimitRedis } from './counters.ts'
import { createToken } from './csrf-token.ts'
import { guardWrites } from './csrf.ts'
import { createHeaders } from './headers.ts'
import { checkSecret, checkSharedSecret, diagnoseSecret, secretsOf } from './secret.ts'

const headersOf = defineService('security.headers', createHeaders)

const csrfToken: Providers['csrfToken'] = (exchange) =>
  exchange.app.section(securitySection).csrf.enabled ? createToken(exchange) : undefined

function csrfTurnedOff(app: App): Diagnosis | undefined {
  if (!app.deployed || app.section(securitySection).csrf.enabled) return undefined
  return {
    status: 'warn',
    message: 'security.csrf.enabled is false, so other sites can post as your visitors.',
    fix: 'Turn it on, and list webhooks in security.csrf.exempt_paths.',
  }
}

/** A command such as `autumn migrate` needs no secret, unless it goes on to use one. */
const serves = (app: App): boolean => app.role !== 'command' && app.deployed

export const securityPlugin: Plugin = {
  name: 'autumn:security',
  build(hooks) {
    hooks
      .provide('secrets', secretsOf, { fallback: true })
      .provide('csrfToken', csrfToken, { fallback: true })
      .setupCheck('secret', (app) => (serves(app) ? checkSecret(app) : undefined))
      .setupCheck('csrf', (app) => (serves(app) ? csrfTurnedOff(app) : undefined))
      .onStart((app) => serves(app) && secretsOf(app))
      .doctorCheck('secret', diagnoseSecret)
      .doctorCheck('csrf', csrfTurnedOff)
      .replicaCheck('secret', checkSharedSecret)
      .wrapRequest((exchange, next) => headersOf(exchange.app)(exchange, next), 20)
      .wrapRequest(guardWrites, 30)
    checkRedis(hooks, 'security.rate_limit', rateLimitRedis, { critical: false })
  },
}
