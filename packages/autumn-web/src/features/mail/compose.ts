import { randomUUID } from 'node:crypto'
import { domainToASCII } from 'node:url'
import { isValidElement } from 'react'
import type { App } from '../../plugin/index.ts'
import { mailbox, mailboxes, oneLine } from './address.ts'
import { htmlOf, textOf } from './body.ts'
import { mailSection } from './config.ts'
import { invalidMail } from './error.ts'
import type { Attachment, Message, RenderedMail } from './types.ts'

/**
 * The sender while `mail.from` is not set. The SMTP transport refuses to start without that
 * setting.
 */
const PLACEHOLDER_SENDER = 'noreply@localhost'
const OWN_HEADERS =
  /^(from|to|cc|bcc|reply-to|subject|message-id|mime-version|content-(type|transfer-encoding))$/i

async function encode(attachment: Attachment): Promise<RenderedMail['attachments'][number]> {
  const { filename, content, encoding, cid } = attachment
  const isBlob = content instanceof Blob
  if (!filename || !(isBlob || typeof content === 'string' || ArrayBuffer.isView(content)))
    throw invalidMail('An attachment needs a filename, and content: a string, bytes or a Blob.')
  const bytes = isBlob
    ? Buffer.from(await content.arrayBuffer())
    : typeof content === 'string'
      ? Buffer.from(content, encoding)
      : Buffer.from(content)
  return {
    filename: oneLine(filename),
    content: bytes.toString('base64'),
    encoding: 'base64',
    contentType: attachment.contentType ?? ((isBlob && content.type) || undefined),
    cid,
  }
}

function headersOf(headers: Record<string, string> = {}): Record<string, string> {
  return Object.fromEntries(
    Object.entries(headers).map(([name, value]) => {
      if (!/^[\w-]+$/.test(name))
        throw invalidMail(`${JSON.stringify(name)} is not a valid name for a header.`)
      if (OWN_HEADERS.test(name))
        throw invalidMail(`Set ${name} through the message's own fields, not through headers.`)
      return [name, oneLine(String(value))]
    }),
  )
}

/** Checks and renders a message, so that a mistake is reported to its sender and not in a queue. */
export async function compose(app: App, message: Message): Promise<RenderedMail> {
  const config = app.section(mailSection)
  const from = mailbox(message.from ?? config.from ?? PLACEHOLDER_SENDER, 'from')
  const to = mailboxes(message.to, 'to')
  const cc = mailboxes(message.cc, 'cc')
  const bcc = mailboxes(message.bcc, 'bcc')
  if (to.length + cc.length + bcc.length === 0)
    throw invalidMail('A message needs a recipient in to, cc or bcc.')
  if (typeof message.subject !== 'string') throw invalidMail('A message needs a subject.')
  if (message.text !== undefined && typeof message.text !== 'string')
    throw invalidMail('text must be a string. A React element goes in html.')
  const hasHtml = typeof message.html === 'string' || isValidElement(message.html)
  if (!hasHtml && (message.html !== undefined || message.text === undefined))
    throw invalidMail('A message needs a body: html (a React element or a string), text, or both.')

  const html = hasHtml ? await htmlOf(app, message.html!) : undefined
  const domain = domainToASCII(from.address.split('@')[1]!) || 'localhost'
  return {
    messageId: oneLine(message.messageId ?? `<${randomUUID()}@${domain}>`),
    from,
    to,
    cc,
    bcc,
    replyTo: mailboxes(message.replyTo ?? config.reply_to, 'replyTo'),
    subject: oneLine(message.subject).trim(),
    html,
    text: message.text ?? (await textOf(html!)),
    attachments: await Promise.all((message.attachments ?? []).map(encode)),
    headers: headersOf(message.headers),
  }
}
