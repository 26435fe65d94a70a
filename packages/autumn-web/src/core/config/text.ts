import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { SetupError } from './setup-error.ts'

/**
 * Detects UTF-16, which Windows PowerShell writes. Source files and markup start with ASCII, so a
 * zero byte reveals UTF-16 even without a byte order mark.
 */
export function utf16Of([first, second]: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le'
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be'
  return undefined
}

/** Decodes UTF-8 or UTF-16 and drops the byte order mark. Bytes that are neither become U+FFFD. */
export function decodeText(bytes: Uint8Array): string {
  return new TextDecoder(utf16Of(bytes) ?? 'utf-8').decode(bytes)
}

/** Reads a file as editors and shells save it. A missing one is empty. Lines end in `\n`. */
export function readText(root: string, name: string): string {
  let bytes: Buffer
  try {
    bytes = readFileSync(join(root, name))
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException
    // `.env` is also a common name for a Python environment's folder.
    if (code === 'ENOENT' || (code === 'EISDIR' && name === '.env')) return ''
    throw new SetupError(`${name} cannot be read (${code}). Make it a readable file.`, { cause })
  }
  const text = decodeText(bytes).replaceAll(/\r\n?/g, '\n')
  const broken = text
    .split('\n')
    .findIndex((line) => line.includes('\0') || (line.includes('\uFFFD') && !/^\s*#/.test(line)))
  if (broken < 0) return text
  throw new SetupError(`${name}:${broken + 1} is not UTF-8 or UTF-16 text. Save the file as UTF-8.`)
}
