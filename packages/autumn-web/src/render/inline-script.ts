import { isUtf8 } from 'node:buffer'
import type { Submission } from './payload.ts'

// With no `<` in it, the text can neither end the element nor open a comment.
const literal = (text: string): string => JSON.stringify(text).replaceAll('<', '\\u003c')

/** A script element that hands a piece of the Flight stream to the browser. */
export function flightScript(bytes: Buffer, nonce: string): string {
  const value = isUtf8(bytes) ? literal(bytes.toString()) : `{base64:"${bytes.toString('base64')}"}`
  return `<script nonce="${nonce}">(self.__autumn||=[]).push(${value})</script>`
}

export function submissionScript(submission: Submission, nonce: string): string {
  const value = literal(JSON.stringify(submission))
  return `<script nonce="${nonce}">self.__autumnSubmission=JSON.parse(${value})</script>`
}

export function escapeHtml(text: string): string {
  return text.replaceAll(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`)
}
