import { setTimeout as delay } from 'node:timers/promises'
import { captureContext, defineService } from '../../plugin/index.ts'
import { mailSection } from './config.ts'
import { deliver, recipientsOf } from './deliver.ts'
import { MailError } from './error.ts'
import type { MailDeliveryQueue, RenderedMail } from './types.ts'

const MAX_RETRY_DELAY_SECS = 3600

/** For an app without a database. Stopping cuts each wait short for one last attempt. */
export const inProcessQueue = defineService('mail.inProcessQueue', (app): MailDeliveryQueue => {
  const { retries, retry_delay_secs } = app.section(mailSection)
  const pending = new Set<Promise<void>>()
  app.closing.addEventListener('abort', () => app.waitUntil(Promise.all(pending)))
  app.onStop(() => Promise.all(pending))

  async function keepTrying(mail: RenderedMail): Promise<void> {
    let recipients = recipientsOf(mail)
    for (let attempt = 0; recipients.length > 0; attempt++) {
      try {
        recipients = (await deliver(app, mail, recipients)).rejected
      } catch (error) {
        const permanent = error instanceof MailError && error.permanent
        if (permanent || attempt >= retries || app.closing.aborted) {
          app.log.named('mail').error('A mail was not delivered.', { recipients, error })
          return app.reportError(error)
        }
        const seconds = Math.min(retry_delay_secs * 2 ** attempt, MAX_RETRY_DELAY_SECS)
        await delay(seconds * 1000, undefined, { signal: app.closing }).catch(() => {})
      }
    }
  }
  return {
    enqueue(mail) {
      const sending = app
        .run(() => keepTrying(mail), { context: captureContext() })
        .finally(() => pending.delete(sending))
      pending.add(sending)
    },
  }
})
