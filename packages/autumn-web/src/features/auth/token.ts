import { createHash, randomBytes } from 'node:crypto'

/** What to store and look up in place of a token. A token is random, so a fast hash is enough. */
export function hashToken(token: string): string {
  return createHash('sha256').update(token).digest('base64url')
}

/** A secret for a link: send `token`, store only `hash`. */
export function createToken(): { token: string; hash: string } {
  const token = randomBytes(32).toString('base64url')
  return { token, hash: hashToken(token) }
}
