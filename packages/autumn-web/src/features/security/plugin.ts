import type { App } from '../../core/app/app.ts'
import { service } from '../../core/app/features.ts'
import type { Diagnosis, Plugin } from '../../core/app/hooks.ts'
import { SECRETS } from '../../core/app/keys.ts'
import { checkRedis } from '../redis/index.ts'
import { CSRF_TOKEN, type CsrfTokenSource } from '../../pages/render/form-support.ts'
import { securitySection } from './config.ts'
import { rateLimitRedis } from './counters.ts'
import { guardWrites } from './csrf.ts'
import { createToken } from './csrf-token.ts'
import { createHeaders } from './headers.ts'
import { checkSecret, diagnoseSecret, secretsOf } from './secret.ts'

const headersOf = service('security.headers', createHeaders)

const csrfToken: CsrfTokenSource = (exchange) =>
  exchange.app.section(securitySection).csrf.enabled ? createToken(exchange) : undefined

const deployed = (app: App): boolean => app.mode === 'prod' || app.mode === 'standalone'

function csrfTurnedOff(app: App): Diagnosis | undefined {
  if (!deployed(app) || app.section(securitySection).csrf.enabled) return undefined
  return {
    status: 'warn',
    message: 'security.csrf.enabled is false, so other sites can post as your visitors.',
    fix: 'Turn it on, and list webhooks in security.csrf.exempt_paths.',
  }
}

/** A command such as `autumn migrate` needs no secret, unless it goes on to use one. */
const serves = (app: App): boolean => app.role !== 'command' && deployed(app)

export const securityFeature: Plugin = {
  name: 'autumn:security',
  build(hooks) {
    hooks
      .withExtension(SECRETS, secretsOf)
      .withExtension(CSRF_TOKEN, csrfToken)
      .setupCheck('secret', (app) => (serves(app) ? checkSecret(app) : undefined))
      .setupCheck('csrf', (app) => (serves(app) ? csrfTurnedOff(app) : undefined))
      .onStart((app) => serves(app) && secretsOf(app))
      .doctorCheck('secret', diagnoseSecret)
      .doctorCheck('csrf', csrfTurnedOff)
      .intercept((exchange, next) => headersOf(exchange.app)(exchange, next), 20)
      .intercept(guardWrites, 30)
    checkRedis(hooks, 'security.rate_limit', rateLimitRedis, { critical: false })
  },
}
