import { isUtf8 } from 'node:buffer'
import { ASSET_URL_GLOBAL } from '../../core/http/asset-url.ts'
import type { Submission } from './payload.ts'

// With no `<` in it, the text can neither end the element nor open a comment. HTML's parser would
// change a NUL or a CR. Single quotes spare escaping the thousands of double ones.
// oxlint-disable-next-line no-control-regex
const UNSAFE = /['\\<\n\r\0]/g
const escaped = (sign: string): string =>
  sign === '\\' ? '\\\\' : `\\x${sign.charCodeAt(0).toString(16).padStart(2, '0')}`
const literal = (text: string): string => `'${text.replace(UNSAFE, escaped)}'`

/** A script element that hands a piece of the Flight stream to the browser. */
export function flightScript(bytes: Buffer, nonce: string): string {
  const value = isUtf8(bytes) ? literal(bytes.toString()) : `{base64:"${bytes.toString('base64')}"}`
  return `<script nonce="${nonce}">(self.__autumn||=[]).push(${value})</script>`
}

export function submissionScript(submission: Submission, nonce: string): string {
  const value = literal(JSON.stringify(submission))
  return `<script nonce="${nonce}">self.__autumnSubmission=JSON.parse(${value})</script>`
}

export function assetUrlScript(prefix: string, nonce: string): string {
  return `<script nonce="${nonce}">self.${ASSET_URL_GLOBAL}=${literal(prefix)}</script>`
}

export function redirectScript(location: string, nonce: string): string {
  return `<script nonce="${nonce}">self.__autumnRedirected=true;location.replace(${literal(location)})</script>`
}

export function escapeHtml(text: string): string {
  return text.replaceAll(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`)
}
