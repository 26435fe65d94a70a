import { isUtf8 } from 'node:buffer'
import sniffEncoding from 'html-encoding-sniffer'
import { SetupError, utf16Of } from '../../plugin/index.ts'
import { type Page, readPage } from './page.ts'

export const MAX_BYTES = 20 * 1024 * 1024

const tooLarge = (name: string): SetupError =>
  new SetupError(
    `${name} is larger than 20 MB, which is the checker's limit. Check a smaller page.`,
  )

/** Reads a stream, and stops as soon as it is too large. */
export async function readBytes(stream: AsyncIterable<Uint8Array>, name: string): Promise<Buffer> {
  const chunks: Uint8Array[] = []
  let size = 0
  for await (const chunk of stream) {
    if ((size += chunk.length) > MAX_BYTES) throw tooLarge(name)
    chunks.push(chunk)
  }
  return Buffer.concat(chunks)
}

/**
 * A file with a few invalid bytes is still read as UTF-8, so that its other letters stay intact.
 */
function isMostlyUtf8(bytes: Uint8Array): boolean {
  const beyondAscii = new TextDecoder().decode(bytes).replace(/\p{ASCII}+/gu, '')
  return beyondAscii.replaceAll('\uFFFD', '').length > beyondAscii.length / 2
}

/** As a browser would: by the byte order mark, else the header, else the page's own `<meta>`. */
function decode(bytes: Uint8Array, name: string, charset: string | undefined): string {
  const encoding = sniffEncoding(bytes, {
    transportLayerEncodingLabel: utf16Of(bytes) ?? charset,
    defaultEncoding: isUtf8(bytes) || isMostlyUtf8(bytes) ? 'UTF-8' : 'windows-1252',
  })
  try {
    return new TextDecoder(encoding).decode(bytes)
  } catch (cause) {
    throw new SetupError(`${name} is in an encoding that cannot be read. Save it as UTF-8.`, {
      cause,
    })
  }
}

/** Parses a page. Anything else is refused, since findings about it would mean nothing. */
export function pageFrom(content: string | Uint8Array, name: string, charset?: string): Page {
  if (Buffer.byteLength(content) > MAX_BYTES) throw tooLarge(name)
  const text = typeof content === 'string' ? content : decode(content, name, charset)
  const source = text.replace(/^\uFEFF+/, '')
  if (!source.trim()) throw new SetupError(`${name} is empty, so there is nothing to check.`)
  const data = source.slice(0, 1024).includes('\0') || /^\s*(%PDF-|[[{]\s*["{[])/.test(source)
  const page = data ? undefined : readPage(source)
  if (page?.elements.some(({ location }) => location)) return page
  throw new SetupError(`${name} is not HTML. Give the checker the markup of a page.`)
}
