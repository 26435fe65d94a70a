import type { App } from '../../plugin/index.ts'
import { enqueueJob, type JobDefinition, PermanentError } from '../jobs/plugin.ts'
import { mailSection } from './config.ts'
import { deliver, recipientsOf } from './deliver.ts'
import { MailError } from './error.ts'
import type { RenderedMail } from './types.ts'

const NAME = 'autumn.mail'

interface Delivery {
  mail: RenderedMail
  /** The recipients who have not received the mail yet. Default: all. */
  recipients?: string[]
}

export function enqueueDelivery(
  app: App,
  delivery: Delivery,
  options: { tx?: object | undefined; context?: string } = {},
): Promise<void> {
  return enqueueJob(app, NAME, delivery, options)
}

export function deliveryJob(app: App): JobDefinition {
  const { retries, retry_delay_secs } = app.section(mailSection)
  return {
    kind: 'job',
    name: NAME,
    schema: undefined,
    retries,
    retryDelayMs: retry_delay_secs * 1000,
    timeoutMs: 15 * 60_000,
    // An unresponsive mail server must not take every slot of the worker.
    concurrency: 4,
    // A body can hold a link that signs its reader in.
    redact: ({ mail, recipients }: Delivery) => ({
      to: recipients ?? recipientsOf(mail),
      subject: mail.subject,
    }),
    async handler({ mail, recipients }: Delivery) {
      const { rejected } = await deliver(app, mail, recipients).catch((error: unknown) => {
        if (!(error instanceof MailError && error.permanent)) throw error
        throw new PermanentError(error.message, { cause: error })
      })
      // One job per rejected recipient, so that nobody gets the mail twice and each is retried
      // separately.
      for (const address of rejected) await enqueueDelivery(app, { mail, recipients: [address] })
    },
  }
}
