import { isUtf8 } from 'node:buffer'
import { SetupError } from '../../../core/config/setup-error.ts'

/** A user's file as plain `\n` text, and the way back to its byte order mark and line ends. */
export function decodeSource(
  bytes: Buffer,
  path: string,
): { text: string; encode(text: string): string } {
  if (!isUtf8(bytes) || bytes.includes(0))
    throw new SetupError(`${path} is not UTF-8 text. Save it as UTF-8, and run this again.`)
  const saved = bytes.toString()
  const mark = saved.startsWith('\uFEFF') ? '\uFEFF' : ''
  const body = saved.slice(mark.length)
  // A file with mixed line ends keeps each as it is.
  const end = ['\r\n', '\r'].find(
    (end) => body.includes(end) && !/[\r\n]/.test(body.replaceAll(end, '')),
  )
  return {
    text: end ? body.replaceAll(end, '\n') : body,
    encode: (text) => mark + (end ? text.replaceAll('\n', end) : text),
  }
}

export const splice = (text: string, start: number, end: number, insert: string): string =>
  text.slice(0, start) + insert + text.slice(end)
