import type { Plugin } from 'vite'
import { OWN_FOLDER, ownFile } from './paths.ts'

/**
 * Turns on the mail queue in an app whose code calls `deliverLater`. So its guard can stop the
 * boot, and its worker runs in every process, while an app that only sends needs no database.
 */
export function mail(): Plugin {
  return {
    name: 'autumn:mail',
    applyToEnvironment: ({ name }) => name === 'rsc',
    transform: {
      filter: { id: /\.[cm]?[jt]sx?($|\?)/, code: /\bdeliverLater\b/ },
      handler(code, id) {
        if (id.startsWith(OWN_FOLDER) || id.startsWith(this.environment.config.cacheDir)) return
        const calls = /^(?!\s*(\/\/|\/?\*)).*\bdeliverLater\b/m.test(code)
        if (!calls || (id.includes('/node_modules/') && !code.includes('autumn-web/mail'))) return
        // Appended, so no line moves.
        return {
          code: `${code}\nimport ${JSON.stringify(ownFile('features/mail/uses-queue.js'))}\n`,
          map: null,
        }
      },
    },
  }
}
