// What a browser is told about a file that a stranger may have uploaded.
import { create } from 'content-disposition'
import { lookup } from 'mrmime'
import type { BlobMetadata } from './store.ts'

export const UNKNOWN_TYPE = 'application/octet-stream'

// One type only: of a list such as `image/png, text/html`, browsers take the last.
const MEDIA_TYPE = /^([\w.+-]{1,127}\/[\w.+-]{1,127})(?: *; *charset=([\w-]{1,40}))?(?: *;.*)?$/i
const PASSIVE =
  /^(image\/(png|jpeg|gif|webp|avif|bmp)|(audio|video)\/[\w.-]+|text\/plain|application\/pdf)$/

const essenceOf = (type: string): string => MEDIA_TYPE.exec(type)?.[1]!.toLowerCase() ?? ''

/** The declared type if it is one, else what the names suggest. */
export function contentTypeOf(declared: string | undefined, names: string[]): string {
  const [, essence, charset] = MEDIA_TYPE.exec(declared?.toLowerCase() ?? '') ?? []
  if (essence) return charset ? `${essence}; charset=${charset}` : essence
  return names.map((name) => name.includes('.') && lookup(name)).find(Boolean) || UNKNOWN_TYPE
}

/** Without folders, control characters or marks that reverse the text. */
export function cleanFilename(name: string | undefined): string | undefined {
  const last = name?.split(/[/\\]/).at(-1) ?? ''
  const letters = Array.from(last.replaceAll(/[\p{Cc}\p{Cs}\p{Bidi_Control}]/gu, '').trim())
  // Keeps the last 150 characters, which include the extension and fit in S3's headers when
  // encoded.
  return letters.slice(-150).join('') || undefined
}

/** Only types that can run no script are shown in place. */
export function dispositionOf(file: BlobMetadata, download?: string): string {
  const inline = download === undefined && PASSIVE.test(essenceOf(file.contentType))
  return create(cleanFilename(download ?? file.filename), {
    type: inline ? 'inline' : 'attachment',
  })
}

/** The headers that make a file harmless on the app's own origin. */
export function safeHeaders(file: BlobMetadata, download?: string): Record<string, string> {
  const essence = essenceOf(file.contentType)
  // Served with its own type, an uploaded script would pass `script-src 'self'`. SVG keeps its
  // type, which <img> needs.
  const kept = PASSIVE.test(essence) || essence === 'image/svg+xml'
  const type = kept ? contentTypeOf(file.contentType, []) : UNKNOWN_TYPE
  return {
    'content-type': type === 'text/plain' ? 'text/plain; charset=utf-8' : type,
    'content-disposition': dispositionOf(file, download),
    'x-content-type-options': 'nosniff',
    // Browsers' PDF viewers and media players refuse to work in a sandbox without an origin.
    'content-security-policy': PASSIVE.test(essence)
      ? "script-src 'none'"
      : "sandbox; default-src 'none'; style-src 'unsafe-inline'; img-src data:",
  }
}
