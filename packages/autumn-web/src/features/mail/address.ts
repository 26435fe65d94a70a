import addressparser from 'nodemailer/lib/addressparser'
import { invalidMail } from './error.ts'
import type { Address, Mailbox } from './types.ts'

const ADDRESS = /^[^\s\p{Cc}@<>(),;:"\\[\]]+@[^\s\p{Cc}@<>(),;:"\\[\]]+$/u
const MAX_LENGTH = 254

/** Control characters, which could end a header, become a space. */
export const oneLine = (text: string): string => text.replaceAll(/[\p{Cc}\u2028\u2029]+/gu, ' ')

function parse(text: string): Mailbox | undefined {
  if (!text.includes('<')) return { address: text.trim() }
  // The parser drops what it does not understand, such as a second address in brackets.
  if (!/^(\s*"([^"\\]|\\.)*"\s*|[^<>"]*)<[^<>]*>\s*$/.test(text)) return undefined
  const [first, second] = addressparser(text)
  return first?.address && !second ? { name: first.name, address: first.address } : undefined
}

/** One value is one mailbox, so text from a user cannot add a recipient. */
export function mailbox(value: Address, field: string): Mailbox {
  const { name, address } = (typeof value === 'string' ? parse(value) : value) ?? {}
  if (typeof address !== 'string' || address.length > MAX_LENGTH || !ADDRESS.test(address)) {
    throw invalidMail(
      `${field} must be one address, such as "ada@example.com" or { name, address }, but is ` +
        `${JSON.stringify(value)}. For several, use a list.`,
    )
  }
  return name ? { name: oneLine(name).trim(), address } : { address }
}

export const mailboxes = (value: Address | Address[] | undefined, field: string): Mailbox[] =>
  [value ?? []].flat().map((each) => mailbox(each, field))
