import { randomBytes } from 'node:crypto'
import { type App, defineService, type Exchange, signingKeys } from '../../plugin/index.ts'
import { sentSessionId, sessionIdOf } from '../session/index.ts'

const FORMAT = /^([\w-]{0,16})\.([\w-]{43})$/

const sign = (app: App, salt: string, session: string): string =>
  `${salt}.${signingKeys(app, 'csrf').sign(`${salt}.${session}`)}`

/** One for every visitor without a session, so their pages are alike and set no cookie. */
const anonymousToken: (app: App) => string = defineService('security.anonymousToken', (app) =>
  sign(app, '', ''),
)

export function createToken(exchange: Exchange): string {
  const session = sessionIdOf(exchange)
  if (!session) return anonymousToken(exchange.app)
  exchange.personal = true
  // A new salt for each response, so that compressed sizes do not reveal the token (BREACH).
  return exchange.local(`csrf:${session}`, () =>
    sign(exchange.app, randomBytes(12).toString('base64url'), session),
  )
}

export function isValidToken(exchange: Exchange, token: unknown): boolean {
  const [, salt, signature] = (typeof token === 'string' && FORMAT.exec(token)) || []
  if (!signature) return false
  const session = sentSessionId(exchange) ?? ''
  return signingKeys(exchange.app, 'csrf').verify(`${salt}.${session}`, signature)
}
