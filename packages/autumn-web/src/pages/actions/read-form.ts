import type { Exchange } from '../../core/app/exchange.ts'
import { tooLarge } from '../../core/http/body.ts'
import { HttpError } from '../../core/http/errors.ts'
import {
  type FormEntry,
  formOf,
  type FormReader,
  MalformedForm,
  parseForm,
} from '../../core/http/form.ts'
import { IN_MEMORY_BYTES, type Spool } from '../../core/http/spool.ts'

const FORM_TYPE = /^(multipart\/form-data|application\/x-www-form-urlencoded)\b/i

export const isForm = (exchange: Exchange): boolean =>
  FORM_TYPE.test(exchange.header('content-type') ?? '')

export function malformed(cause?: unknown): HttpError {
  return new HttpError(400, 'The posted data could not be read. Reload the page and try again.', {
    code: 'malformed_post',
    cause,
  })
}

const tooMuchText = (limit: number): HttpError =>
  tooLarge('The text’s size in bytes', 'max_field_bytes', limit)

export const tooLongName = (limit: number): HttpError =>
  tooLarge('The length of a field’s name', 'max_name_length', limit)

export const tooDeep = (limit: number): HttpError =>
  tooLarge('The depth of nesting', 'max_depth', limit)

export async function readText(exchange: Exchange): Promise<string> {
  const limit = exchange.app.server.max_field_bytes
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true })
  let text = ''
  let size = 0
  for await (const chunk of exchange.chunks()) {
    if ((size += chunk.length) > limit) throw tooMuchText(limit)
    text += decoder.decode(chunk, { stream: true })
  }
  return text + decoder.decode()
}

/** Parses within the limits that every posted form has. */
function parse(
  { app, incoming }: Exchange,
  chunks: AsyncIterable<Uint8Array>,
  reader: Pick<FormReader, 'spool' | 'onEntry' | 'onProgress'>,
): Promise<FormEntry[]> {
  const { max_field_bytes, max_fields, max_file_bytes } = app.server
  let fields = 0
  let textBytes = 0
  return parseForm(chunks, {
    ...reader,
    contentType: String(incoming.headers['content-type']),
    maxFieldBytes: max_field_bytes,
    onEntry(name, value) {
      textBytes += Buffer.byteLength(name)
      textBytes += Buffer.byteLength(typeof value === 'string' ? value : value.filename)
      if (textBytes > max_field_bytes) throw tooMuchText(max_field_bytes)
      if (++fields > max_fields) throw tooLarge('The number of fields', 'max_fields', max_fields)
      reader.onEntry(name, value)
    },
    onFileSize(bytes) {
      if (bytes > max_file_bytes)
        throw tooLarge('The file’s size in bytes', 'max_file_bytes', max_file_bytes)
    },
  }).catch((error: unknown) => {
    throw error instanceof MalformedForm ? malformed(error) : error
  })
}

/**
 * The form that is posted to an action. Its files are stored in `spool`.
 *
 * @param whenLarge gets the text so far once the form proves large, and throws to refuse the rest
 */
export async function readForm(
  exchange: Exchange,
  spool: Spool,
  whenLarge?: (fields: FormData) => Promise<void>,
): Promise<FormData> {
  const { max_name_length, max_depth } = exchange.app.server
  const texts: FormEntry[] = []
  let large = false
  const entries = await parse(exchange, exchange.chunks(), {
    spool,
    onEntry(name, value) {
      if (name.length > max_name_length) throw tooLongName(max_name_length)
      if (name.split('.').length > max_depth) throw tooDeep(max_depth)
      if (typeof value === 'string') texts.push([name, value])
    },
    async onProgress(bytes) {
      if (large || bytes <= IN_MEMORY_BYTES) return false
      large = true
      await whenLarge?.(formOf(texts))
      return false
    },
  })
  return formOf(entries)
}

/**
 * The first text field whose name matches. It reads no further than that, and leaves the body whole
 * for the next reader.
 *
 * @param within how many bytes to search
 */
export async function findField(
  exchange: Exchange,
  matches: (name: string) => boolean,
  within: number = Infinity,
): Promise<string | undefined> {
  if (!isForm(exchange)) return undefined
  let found: string | undefined
  await exchange.peekBody((chunks) =>
    parse(exchange, chunks, {
      onEntry(name, value) {
        if (typeof value === 'string' && matches(name)) found ??= value
      },
      onProgress: (bytes) => found !== undefined || bytes >= within,
    }),
  )
  return found
}
