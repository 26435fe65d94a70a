import { randomBytes } from 'node:crypto'
import type { Plugin } from '../app/hooks.ts'
import { SECRETS, type SecretSource } from '../app/keys.ts'
import { HttpError } from '../http/errors.ts'
import { securitySection } from './config.ts'

const SAFE = new Set(['GET', 'HEAD', 'OPTIONS'])
const temporary = randomBytes(32).toString('hex')
const secrets: SecretSource = (app) => [app.section(securitySection).secret ?? temporary].flat()

export const securityFeature: Plugin = {
  name: 'autumn:security',
  build(hooks) {
    hooks.withExtension(SECRETS, secrets).intercept((exchange, next) => {
      if (SAFE.has(exchange.method)) return next()
      const site = exchange.header('sec-fetch-site')
      const origin = exchange.header('origin')
      if (
        (site && site !== 'same-origin' && site !== 'none') ||
        (origin && origin !== exchange.url.origin)
      ) {
        throw new HttpError(
          403,
          'This post came from another site. Behind a proxy, set server.public_url.',
        )
      }
      return next()
    }, 30)
  },
}
