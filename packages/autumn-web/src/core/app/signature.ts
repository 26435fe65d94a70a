import { createHmac, timingSafeEqual } from 'node:crypto'
import type { App } from './app.ts'
import { keysFor } from './keys.ts'

const hmac = (key: Buffer, text: string): string =>
  createHmac('sha256', key).update(text).digest('base64url')

/** A signature that is safe in a URL. One made for another purpose is worthless for this one. */
export function sign(app: App, purpose: string, text: string): string {
  return hmac(keysFor(app, purpose)[0]!, text)
}

/** Accepts what any of the app's secrets has signed. */
export function isSigned(app: App, purpose: string, text: string, signature: string): boolean {
  const given = Buffer.from(signature)
  return keysFor(app, purpose).some((key) => {
    const expected = Buffer.from(hmac(key, text))
    return expected.length === given.length && timingSafeEqual(expected, given)
  })
}
