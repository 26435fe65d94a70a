import type { App } from '../app/app.ts'
import { service } from '../app/features.ts'
import type { Diagnosis, Plugin } from '../app/hooks.ts'
import { SetupError } from '../config/setup-error.ts'
import { checkSettings, diagnoseMail } from './checks.ts'
import { transportOf } from './transport.ts'

/** Mail providers throttle connections, and probes come every few seconds. */
const VERIFY_EVERY_MS = 30_000

const verifier = service('mail.verifier', (app) => {
  let last: { at: number; result: Promise<unknown> } | undefined
  return (): Promise<unknown> => {
    if (!last || Date.now() - last.at > VERIFY_EVERY_MS)
      last = { at: Date.now(), result: transportOf(app).then((transport) => transport.verify?.()) }
    return last.result
  }
})

export function enforce(app: App, problem: Diagnosis | undefined): void {
  if (problem?.status === 'fail') throw new SetupError(`${problem.message} ${problem.fix}`)
  if (problem?.status === 'warn' && app.role !== 'command')
    app.log.warn(`${problem.message} ${problem.fix}`)
}

export const mailFeature: Plugin = {
  name: 'autumn:mail',
  build(hooks) {
    hooks
      .onStart(async (app) => enforce(app, await checkSettings(app)))
      // Pages are still worth serving while the mail server is away.
      .healthCheck('mail', (app) => verifier(app)(), { critical: false })
      .doctorCheck('mail', diagnoseMail)
  },
}
