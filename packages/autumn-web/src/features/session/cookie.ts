// The session cookie: `v1.<id>.<expiry in ms>.<sealed data>.<signature>`. The data is empty when a
// store has it. Only the data is encrypted, so the id can be read synchronously, which the CSRF
// token of a form needs.
import { createHmac, randomBytes, timingSafeEqual } from 'node:crypto'
import { type App, type Exchange, signingKeys } from '../../plugin/index.ts'
import { sessionSection } from './config.ts'
import type { SessionData } from './store.ts'

/** The most JSON that fits in a cookie's 4,096 bytes once it is encrypted and signed. */
export const COOKIE_DATA_BYTES = 2600

export interface SessionCookie {
  id: string
  expires: number
  sealed: string
  /** Which of the app's secrets made it; 0 is the newest. */
  secret: number
}

const FORMAT = /^(v1\.([\w-]{22})\.(\d{1,15})\.(.*))\.([\w-]{43})$/

const signature = (key: Buffer, text: string): string =>
  createHmac('sha256', key).update(text).digest('base64url')
const password = (app: App, secret: number): string =>
  signingKeys(app, 'session data').keys[secret]!.toString('hex')

export const newSessionId = (): string => randomBytes(16).toString('base64url')

function verify(app: App, cookie: string | undefined): SessionCookie | undefined {
  const [, signed, id = '', expiry, sealed = '', given = ''] = FORMAT.exec(cookie ?? '') ?? []
  if (!signed || Number(expiry) <= Date.now()) return undefined
  const secret = signingKeys(app, 'session cookie').keys.findIndex((key) =>
    timingSafeEqual(Buffer.from(signature(key, signed)), Buffer.from(given)),
  )
  return secret < 0 ? undefined : { id, expires: Number(expiry), sealed, secret }
}

/** The request's session cookie, if it is genuine and has not expired. */
export function sessionCookieOf(exchange: Exchange): SessionCookie | undefined {
  if (!exchange.header('cookie')) return undefined
  const { app } = exchange
  return exchange.local('session.ticket', () =>
    verify(app, exchange.cookie(app.section(sessionSection).cookie_name)),
  )
}

export async function unseal(app: App, cookie: SessionCookie): Promise<SessionData | undefined> {
  if (!cookie.sealed) return undefined
  const { unsealData } = await import('iron-session')
  const options = { password: password(app, cookie.secret), ttl: 0 }
  const { entries } = await unsealData<{ entries?: [string, unknown][] }>(cookie.sealed, options)
  return entries && Object.fromEntries(entries)
}

/** A cookie's value. With `data`, the cookie itself holds the session. */
export async function createCookieValue(app: App, id: string, data?: SessionData): Promise<string> {
  let sealed = ''
  if (data) {
    const { sealData } = await import('iron-session')
    sealed = await sealData(
      { entries: Object.entries(data) },
      { password: password(app, 0), ttl: 0 },
    )
  }
  const expires = Date.now() + app.section(sessionSection).max_age_secs * 1000
  const signed = `v1.${id}.${expires}.${sealed}`
  return `${signed}.${signingKeys(app, 'session cookie').sign(signed)}`
}
