import { createHmac, randomBytes, timingSafeEqual } from 'node:crypto'
import type { App } from '../../core/app/app.ts'
import type { Exchange } from '../../core/app/exchange.ts'
import { service } from '../../core/app/features.ts'
import { keysFor } from '../../core/app/keys.ts'
import { sessionIdOf } from '../session/state.ts'
import { ticketOf } from '../session/ticket.ts'

const FORMAT = /^([\w-]{0,16})\.[\w-]{43}$/

function sign(key: Buffer, salt: string, session: string): string {
  return `${salt}.${createHmac('sha256', key).update(`${salt}.${session}`).digest('base64url')}`
}

/** One for every visitor without a session, so their pages are alike and set no cookie. */
const anonymousToken: (app: App) => string = service('security.anonymousToken', (app) =>
  sign(keysFor(app, 'csrf')[0]!, '', ''),
)

export function createToken(exchange: Exchange): string {
  const session = sessionIdOf(exchange)
  if (!session) return anonymousToken(exchange.app)
  exchange.personal = true
  // Salted anew for each response, so that its compressed size gives nothing away.
  return exchange.local(`csrf:${session}`, () =>
    sign(keysFor(exchange.app, 'csrf')[0]!, randomBytes(12).toString('base64url'), session),
  )
}

export function isValidToken(exchange: Exchange, token: unknown): boolean {
  const [given, salt = ''] = (typeof token === 'string' && FORMAT.exec(token)) || []
  if (!given) return false
  const session = ticketOf(exchange)?.id ?? ''
  return keysFor(exchange.app, 'csrf').some((key) =>
    timingSafeEqual(Buffer.from(sign(key, salt, session)), Buffer.from(given)),
  )
}
