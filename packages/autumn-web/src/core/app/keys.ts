import { hkdfSync } from 'node:crypto'
import type { App } from './app.ts'
import { service } from './features.ts'

/** The extension through which the security feature supplies `security.secret`, newest first. */
export const SECRETS = 'autumn.secrets'
export type SecretSource = (app: App) => string[]

/** 32-byte keys for one purpose. Sign or encrypt with the first; accept any. */
export function keysFor(app: App, purpose: string): Buffer[] {
  return service(`keys:${purpose}`, () =>
    app.extension<SecretSource>(SECRETS)!(app).map((secret) =>
      Buffer.from(hkdfSync('sha256', secret, '', `autumn ${purpose}`, 32)),
    ),
  )(app)
}
