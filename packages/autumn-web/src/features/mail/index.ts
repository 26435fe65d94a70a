import { activate } from '../../plugin/index.ts'
import { mailPlugin } from './plugin.ts'

activate(mailPlugin)

export { MailError } from './error.ts'
export { type Mailer, mailer } from './mailer.ts'
export type {
  Address,
  Attachment,
  DeliverLaterOptions,
  MailDeliveryQueue,
  Message,
  Receipt,
  RenderedMail,
} from './types.ts'
