import { type App, defineService, diagnoseBackend, type Plugin } from '../../plugin/index.ts'
import { checkSettings, diagnoseMail } from './checks.ts'
import { mailSection } from './config.ts'
import { transportOf } from './transport.ts'

/** Mail providers throttle connections, and probes come every few seconds. */
const VERIFY_EVERY_MS = 30_000

const verifier = defineService('mail.verifier', (app) => {
  let last: { at: number; result: Promise<unknown> } | undefined
  return (): Promise<unknown> => {
    if (!last || Date.now() - last.at > VERIFY_EVERY_MS)
      last = { at: Date.now(), result: transportOf(app).then((transport) => transport.verify?.()) }
    return last.result
  }
})

async function addPreview(app: App): Promise<void> {
  // Templates are imported from source, so a build has no preview in any profile.
  if (import.meta.env?.DEV && app.mode === 'dev')
    for (const route of (await import('./preview/routes.tsx')).routes) app.hooks.route(route)
}

export const mailPlugin: Plugin = {
  name: 'autumn:mail',
  build(hooks) {
    hooks
      .setupCheck('mail', checkSettings)
      // Pages are still worth serving while the mail server is away.
      .healthCheck('mail', (app) => verifier(app)(), { critical: false })
      .doctorCheck('mail', diagnoseMail)
      .replicaCheck('mail', (app) =>
        diagnoseBackend({
          key: 'mail.transport',
          value: app.section(mailSection).transport,
          shared: ['smtp'],
          harm: 'no mail is delivered',
        }),
      )
      .onStart(addPreview)
  },
}
