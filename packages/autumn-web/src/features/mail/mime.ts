import type { SendMailOptions } from 'nodemailer'
import MailComposer from 'nodemailer/lib/mail-composer'
import { encodeWord } from 'nodemailer/lib/mime-funcs'
import type { Mailbox, RenderedMail } from './types.ts'

/** A mail program would decode text that looks like `=?utf-8?b?…?=`, unless it is encoded itself. */
const literal = (text: string): string => (text.includes('=?') ? encodeWord(text, 'B', 52) : text)

const address = (box: Mailbox): { name: string; address: string } => ({
  name: literal(box.name ?? ''),
  address: box.address,
})

export function toNodemailer(mail: RenderedMail): SendMailOptions {
  return {
    messageId: mail.messageId,
    from: address(mail.from),
    to: mail.to.map(address),
    cc: mail.cc.map(address),
    bcc: mail.bcc.map(address),
    replyTo: mail.replyTo.map(address),
    subject: literal(mail.subject),
    html: mail.html,
    text: mail.text,
    attachments: mail.attachments,
    headers: mail.headers,
    disableFileAccess: true,
    disableUrlAccess: true,
  }
}

/** The message as an .eml file, which unlike a sent one shows `Bcc`. */
export function toEml(mail: RenderedMail): Promise<Buffer> {
  const node = new MailComposer({ ...toNodemailer(mail), newline: 'windows' }).compile()
  node.keepBcc = true
  return node.build()
}
