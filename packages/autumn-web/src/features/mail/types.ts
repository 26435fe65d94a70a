import type { ReactElement } from 'react'

export interface Mailbox {
  name?: string | null | undefined
  address: string
}

/** `'ada@example.com'` or `'Ada <ada@example.com>'`. For a name that a user typed, use the object. */
export type Address = string | Mailbox

export interface Attachment {
  filename: string
  content: string | Uint8Array | Blob
  /** Says that a string `content` is Base64 rather than text. */
  encoding?: 'base64' | undefined
  /** Default: guessed from `filename`. */
  contentType?: string | undefined
  /** Lets the body show it with `<img src="cid:…">`. */
  cid?: string | undefined
}

export interface Message {
  to?: Address | Address[] | undefined
  cc?: Address | Address[] | undefined
  bcc?: Address | Address[] | undefined
  /** Default: `mail.from`. */
  from?: Address | undefined
  /** Default: `mail.reply_to`. */
  replyTo?: Address | Address[] | undefined
  subject: string
  /** A React element, whose server components may be async, or a string of HTML. */
  html?: ReactElement | string | undefined
  /** Default: derived from `html`. */
  text?: string | undefined
  attachments?: Attachment[] | undefined
  /** Further headers, such as `List-Unsubscribe`. */
  headers?: Record<string, string> | undefined
  /** Default: a new one. */
  messageId?: string | undefined
}

/** A message that has been checked and rendered. It survives JSON, and `mailer.send` accepts it. */
export interface RenderedMail extends Message {
  messageId: string
  from: Mailbox
  to: Mailbox[]
  cc: Mailbox[]
  bcc: Mailbox[]
  replyTo: Mailbox[]
  html?: string | undefined
  text: string
  attachments: (Attachment & { content: string; encoding: 'base64' })[]
  headers: Record<string, string>
}

export interface Receipt {
  messageId: string
  accepted: string[]
  /** Recipients that the server refused while it accepted others. */
  rejected: string[]
}

export interface DeliverLaterOptions {
  /** The transaction to commit or roll back with. Default: the one that is open, if any. */
  tx?: object | undefined
}

/** Keeps mail until something passes it to `mailer.send`. */
export interface MailDeliveryQueue {
  enqueue(mail: RenderedMail, options: DeliverLaterOptions): unknown
}

export const MAIL_QUEUE = 'autumn.mailDeliveryQueue'
