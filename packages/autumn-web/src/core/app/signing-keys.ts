import { createHmac, hkdfSync, timingSafeEqual } from 'node:crypto'
import type { App } from './app.ts'
import { defineService } from './services.ts'

export interface SigningKeys {
  /** 32 bytes for each of the app's secrets, newest first. Encrypt with the first; accept any. */
  keys: Buffer[]
  /** A signature that is safe in a URL. */
  sign(text: string): string
  /** Accepts what any of the keys has signed. */
  verify(text: string, signature: string): boolean
}

const hmac = (key: Buffer, text: string): string =>
  createHmac('sha256', key).update(text).digest('base64url')

const byPurpose = defineService('signingKeys', () => new Map<string, SigningKeys>())

function derive(app: App, purpose: string): SigningKeys {
  const keys = app.provider('secrets')!(app).map((secret) =>
    Buffer.from(hkdfSync('sha256', secret, '', `autumn ${purpose}`, 32)),
  )
  return {
    keys,
    sign: (text) => hmac(keys[0]!, text),
    verify(text, signature) {
      const given = Buffer.from(signature)
      return keys.some((key) => {
        const expected = Buffer.from(hmac(key, text))
        return expected.length === given.length && timingSafeEqual(expected, given)
      })
    },
  }
}

/**
 * Keys derived from `security.secret`. What is signed for one purpose is worthless for another.
 *
 * @param purpose a fixed text that names the use and its version
 * @example signingKeys(app, 'unsubscribe link v1').sign(user.id)
 */
export function signingKeys(app: App, purpose: string): SigningKeys {
  const known = byPurpose(app)
  if (!known.has(purpose)) known.set(purpose, derive(app, purpose))
  return known.get(purpose)!
}
