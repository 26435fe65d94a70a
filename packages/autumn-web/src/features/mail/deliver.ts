import { type App, defineService } from '../../plugin/index.ts'
import { mailSection } from './config.ts'
import { transportOf } from './transport.ts'
import type { Receipt, RenderedMail } from './types.ts'

const KEPT_FOR_PREVIEW = 50

/** Delivered mail, oldest first: all of it with `memory`, and the latest in development. */
export const outboxOf = defineService('mail.outbox', (): RenderedMail[] => [])

const metricsOf = defineService('mail.meters', ({ metrics }) => ({
  count: metrics.counter('autumn_mail_deliveries_total', 'Attempts to deliver mail.', [
    'transport',
    'outcome',
  ]),
  time: metrics.histogram('autumn_mail_delivery_duration_seconds', 'Time to hand over a mail.', [
    'transport',
  ]),
}))

export const recipientsOf = ({ to, cc, bcc }: RenderedMail): string[] => [
  ...new Set([...to, ...cc, ...bcc].map(({ address }) => address)),
]

/** One attempt to hand a mail to the transport. */
export function deliver(
  app: App,
  mail: RenderedMail,
  recipients: string[] = recipientsOf(mail),
): Promise<Receipt> {
  const { transport } = app.section(mailSection)
  const attributes = { 'mail.transport': transport, 'mail.recipients': recipients.length }
  return app.trace('mail.send', { attributes }, async () => {
    const began = performance.now()
    let outcome = 'failed'
    try {
      const { rejected = [] } = (await (await transportOf(app)).deliver(mail, recipients)) ?? {}
      outcome = rejected.length > 0 ? 'partial' : 'sent'
      if (rejected.length > 0)
        app.log.named('mail').warn('Some recipients of a mail were refused.', { rejected })
      if (transport === 'memory') outboxOf(app).push(mail)
      else if (app.mode === 'dev' && outboxOf(app).push(mail) > KEPT_FOR_PREVIEW)
        outboxOf(app).shift()
      const accepted = recipients.filter((address) => !rejected.includes(address))
      return { messageId: mail.messageId, accepted, rejected }
    } finally {
      metricsOf(app).count([transport, outcome])
      metricsOf(app).time([transport], (performance.now() - began) / 1000)
    }
  })
}
