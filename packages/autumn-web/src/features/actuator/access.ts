import { hash, timingSafeEqual } from 'node:crypto'
import { type Exchange, HttpError, notFound } from '../../plugin/index.ts'
import { actuatorSection } from './config.ts'

const digest = (text: string): Buffer => hash('sha256', text, 'buffer')

export function isTrusted(exchange: Exchange): boolean {
  if (exchange.app.mode === 'dev') return true
  const { token } = exchange.app.section(actuatorSection)
  const given = /^Bearer +(\S+)$/i.exec(exchange.header('authorization') ?? '')?.[1]
  return Boolean(token && given && timingSafeEqual(digest(given), digest(token)))
}

/** Without a token the private endpoints do not exist. */
export function requireTrust(exchange: Exchange): void {
  if (isTrusted(exchange)) return
  if (!exchange.app.section(actuatorSection).token) notFound()
  throw new HttpError(401, 'Send actuator.token as "Authorization: Bearer <token>".', {
    headers: { 'www-authenticate': 'Bearer realm="actuator"' },
  })
}
