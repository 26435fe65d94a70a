import busboy from 'busboy'
import { pipeline } from 'node:stream/promises'
import type { Exchange } from '../app/exchange.ts'
import { tooLarge } from '../http/body.ts'
import { HttpError } from '../http/errors.ts'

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

export async function readText(exchange: Exchange): Promise<string> {
  const limit = exchange.app.server.max_field_bytes
  const chunks: Uint8Array[] = []
  let size = 0
  for await (const chunk of exchange.chunks()) {
    if ((size += chunk.length) > limit) throw tooMuchText(limit)
    chunks.push(chunk)
  }
  return Buffer.concat(chunks).toString()
}

async function parse(exchange: Exchange): Promise<FormData> {
  const { max_field_bytes, max_fields, max_file_bytes } = exchange.app.server
  const entries: [string, string | (() => File)][] = []
  let textBytes = 0
  const parser = busboy({
    headers: { 'content-type': exchange.header('content-type') },
    defParamCharset: 'utf8',
    // One over, since busboy reports a limit that is merely reached.
    limits: {
      fieldSize: max_field_bytes + 1,
      fieldNameSize: max_field_bytes + 1,
      fileSize: max_file_bytes + 1,
    },
  })
  const refusal = Promise.withResolvers<never>()
  function refuse(error: HttpError): void {
    refusal.reject(error)
    // Not from inside its own event, where busboy goes on using what destroying clears.
    queueMicrotask(() => parser.destroy())
  }
  function add(name: string | undefined, value: string | (() => File)): void {
    if (entries.push([name ?? '', value]) > max_fields)
      refuse(tooLarge('The number of fields', 'max_fields', max_fields))
  }
  parser.on('field', (name: string | undefined, value) => {
    textBytes += Buffer.byteLength(name ?? '') + Buffer.byteLength(value ?? '')
    if (textBytes > max_field_bytes) refuse(tooMuchText(max_field_bytes))
    // busboy gives no value for a charset that it does not know.
    if (typeof value === 'string') add(name, value)
    else refuse(malformed())
  })
  parser.on('file', (name, stream, { filename, mimeType }) => {
    const chunks: Buffer<ArrayBuffer>[] = []
    add(name, () => new File(chunks, filename ?? '', { type: mimeType }))
    stream.on('data', (chunk: Buffer<ArrayBuffer>) => chunks.push(chunk))
    stream.on('limit', () =>
      refuse(tooLarge('The file’s size in bytes', 'max_file_bytes', max_file_bytes)),
    )
    stream.on('error', refusal.reject)
  })
  await Promise.race([refusal.promise, pipeline(exchange.chunks(), parser)])

  const form = new FormData()
  for (const [name, value] of entries)
    form.append(name, typeof value === 'string' ? value : value())
  return form
}

/** The posted form, within the server's limits. It is read once, however often it is asked for. */
export function readForm(exchange: Exchange): Promise<FormData> {
  return exchange.local('form', () =>
    parse(exchange).catch((error: unknown) => {
      throw error instanceof HttpError ? error : malformed(error)
    }),
  )
}
