import { activate } from '../../core/app/features.ts'
import { mailFeature } from './plugin.ts'

activate(mailFeature)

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
