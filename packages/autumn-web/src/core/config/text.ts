import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { SetupError } from './setup-error.ts'

/** These files start with ASCII, so a zero byte gives UTF-16 away even without its mark. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le'
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be'
  return 'utf-8'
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
  const text = new TextDecoder(encodingOf(bytes)).decode(bytes).replaceAll(/\r\n?/g, '\n')
  const broken = text
    .split('\n')
    .findIndex((line) => line.includes('\0') || (line.includes('\uFFFD') && !/^\s*#/.test(line)))
  if (broken < 0) return text
  throw new SetupError(`${name}:${broken + 1} is not UTF-8 or UTF-16 text. Save the file as UTF-8.`)
}
