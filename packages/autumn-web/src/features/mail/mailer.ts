import { type App, captureContext, currentApp } from '../../plugin/index.ts'
import { deliver } from './deliver.ts'
import type { DeliverLaterOptions, Message, Receipt, RenderedMail } from './types.ts'

export interface Mailer {
  /** Delivers now. Rejects with a `MailError` when no recipient was accepted. */
  send(message: Message): Promise<Receipt>
  /** Renders now and delivers in the background, retrying temporary failures. */
  deliverLater(message: Message, options?: DeliverLaterOptions): Promise<void>
}

const render = async (app: App, message: Message): Promise<RenderedMail> =>
  (await import('./compose.ts')).compose(app, message)

/**
 * Sends mail through the transport in `[mail]`.
 *
 * @example await mailer.deliverLater({ to: user.email, subject: 'Welcome', html: <Welcome /> })
 */
export const mailer: Mailer = {
  async send(message) {
    const app = currentApp('mailer')
    return deliver(app, await render(app, message))
  },
  async deliverLater(message, options = {}) {
    const app = currentApp('mailer')
    // Now, since the caller may set another value before it awaits this.
    const context = captureContext()
    const mail = await render(app, message)
    await (await import('./deliver-later.ts')).deliverLater(app, mail, options, context)
  },
}
