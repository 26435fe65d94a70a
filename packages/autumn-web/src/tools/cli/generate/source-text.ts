import { SetupError } from '../../../core/config/setup-error.ts'
import { decodeText, utf16Of } from '../../../core/config/text.ts'

export interface SourceText {
  /** With `\n` line ends and no byte order mark. A file with mixed line ends keeps them all. */
  text: string
  /** Gives new text the file's own encoding, byte order mark and line ends. */
  encode(text: string): Buffer
}

/** Decodes a user's file so that it can be written back with nothing changed but the edit. */
export function decodeSource(bytes: Buffer, path: string): SourceText {
  const utf16 = utf16Of(bytes)
  function toBytes(text: string): Buffer {
    const encoded = Buffer.from(text, utf16 ? 'utf16le' : 'utf8')
    return utf16 === 'utf-16be' ? encoded.swap16() : encoded
  }
  const saved = decodeText(bytes)
  // Bytes that are not valid in the encoding would not survive being written back.
  const mark = ['', '\uFEFF'].find((start) => toBytes(start + saved).equals(bytes))
  if (mark === undefined || saved.includes('\0'))
    throw new SetupError(`${path} is not UTF-8 text. Save it as UTF-8, and run this again.`)
  const lineEnd =
    ['\r\n', '\r'].find(
      (end) => saved.includes(end) && !/[\r\n]/.test(saved.replaceAll(end, '')),
    ) ?? '\n'
  return {
    text: saved.replaceAll(lineEnd, '\n'),
    encode: (text) => toBytes(mark + text.replaceAll('\n', lineEnd)),
  }
}

export const splice = (text: string, start: number, end: number, insert: string): string =>
  text.slice(0, start) + insert + text.slice(end)
