import busboy from 'busboy'
import type { Readable } from 'node:stream'
import type { Spool } from './spool.ts'

/** A boundary has at most 70 characters, and a long one makes the search for it slow. */
const MAX_TYPE_LENGTH = 512

/** A form that does not follow its format, as opposed to a failure of the server. */
export class MalformedForm extends Error {}

export interface FormReader {
  contentType: string | undefined
  /** Where uploaded files are stored. Without a spool they are skipped. */
  spool?: Spool
  /** A longer field is cut to this length plus one byte, so that `onEntry` can tell. */
  maxFieldBytes: number
  /** Whether a file's name keeps its folders. */
  preservePath?: boolean
  /** Applied to the names of fields and files. */
  decodeName?(name: string): string
  /** Sees each field, and each file as it starts. It throws to refuse the form. */
  onEntry(name: string, value: string | { filename: string }): void
  /** Sees each file grow. It throws to refuse the form. */
  onFileSize?(bytes: number): void
  /** Runs between chunks with the bytes read so far, and returns true to stop there (with no spool). */
  onProgress?(bytes: number): boolean | Promise<boolean>
}

export type FormEntry = [name: string, value: string | File]

function createParser(reader: FormReader): busboy.Busboy {
  const { contentType = '', maxFieldBytes, preservePath } = reader
  try {
    if (contentType.length > MAX_TYPE_LENGTH) throw new Error('The Content-Type is too long.')
    return busboy({
      headers: { 'content-type': contentType },
      defParamCharset: 'utf8',
      preservePath,
      limits: { fieldSize: maxFieldBytes + 1, fieldNameSize: maxFieldBytes + 1 },
    })
  } catch (cause) {
    throw new MalformedForm('The form’s type cannot be read.', { cause })
  }
}

/**
 * Parses a form, with backpressure from the writing of its files. On failure the files are removed.
 */
export async function parseForm(
  chunks: AsyncIterable<Uint8Array>,
  reader: FormReader,
): Promise<FormEntry[]> {
  const { spool, decodeName = String } = reader
  const parser = createParser(reader)
  const entries: FormEntry[] = []
  const files: (() => File)[] = []
  const streams = new Set<Readable>()
  /** The file that the parser is still reading. */
  let unended: Readable | undefined
  let failure: unknown
  let wake: (() => void) | undefined
  let earlierFiles: Promise<void> | undefined
  let allFiles: Promise<void> = Promise.resolve()

  function fail(error: unknown): void {
    failure ??= error
    wake?.()
  }
  const broken = (cause: unknown): void =>
    fail(new MalformedForm('The form cannot be read.', { cause }))

  function add(name: string, value: string | { filename: string }): FormEntry | undefined {
    try {
      if (!failure) reader.onEntry(name, value)
    } catch (error) {
      fail(error)
    }
    if (failure) return undefined
    entries.push([name, typeof value === 'string' ? value : ''])
    return entries.at(-1)
  }

  async function save(entry: FormEntry, stream: Readable, name: string, type: string) {
    const spooled = spool?.addFile()
    let size = 0
    for await (const chunk of stream as AsyncIterable<Buffer>) {
      size += chunk.length
      reader.onFileSize?.(size)
      await spooled?.write(chunk)
    }
    if (spooled) files.push(() => (entry[1] = spooled.toFile(name, type)))
    streams.delete(stream)
  }

  /** Waits for the parser, or for a failure, after which it would never call back. */
  async function step(start: (done: () => void) => void): Promise<void> {
    if (!failure) await new Promise<void>((resolve) => start((wake = resolve)))
    if (failure) throw failure
  }

  /** A boundary inside a part's headers can make busboy leave a file open, and wait on it for good. */
  function expectFileEnded(): void {
    if (unended) broken(new Error('A file has no end.'))
  }

  function watchForEnd(stream: Readable): void {
    const push = stream.push.bind(stream)
    unended = stream
    stream.push = (chunk: Buffer | null) => {
      if (chunk === null) unended = undefined
      return push(chunk)
    }
  }

  parser.on('error', broken)
  parser.on('field', (name: string | undefined, value: string | undefined) => {
    // busboy gives no value for a charset that it does not know.
    if (value === undefined) broken(new Error('A field has an unknown charset.'))
    else add(decodeName(name ?? ''), value)
  })
  parser.on('file', (name: string | undefined, stream, { filename = '', mimeType }) => {
    expectFileEnded()
    watchForEnd(stream)
    streams.add(stream.on('error', broken))
    const entry = add(decodeName(name ?? ''), { filename })
    if (!entry) return
    earlierFiles = allFiles
    allFiles = allFiles.then(() => save(entry, stream, decodeName(filename), mimeType)).catch(fail)
  })

  try {
    let size = 0
    for await (const chunk of chunks) {
      const bytes = Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length)
      await step((done) => {
        try {
          parser.write(bytes, (error) => (error ? broken(error) : done()))
        } catch (error) {
          broken(error)
        }
      })
      // busboy applies backpressure within a large file, but not across many small ones.
      await earlierFiles
      size += chunk.length
      if (await reader.onProgress?.(size)) return entries
    }
    expectFileEnded()
    await step((done) => parser.end((error?: Error) => (error ? broken(error) : done())))
    await allFiles
    if (failure) throw failure
    await spool?.seal()
    for (const complete of files) complete()
    return entries
  } catch (error) {
    failure = error
    throw error
  } finally {
    const refused = failure !== undefined
    parser.destroy()
    for (const stream of streams) stream.destroy()
    await allFiles
    if (refused) await spool?.discard()
  }
}

export function formOf(entries: FormEntry[]): FormData {
  const form = new FormData()
  for (const [name, value] of entries) form.append(name, value)
  return form
}
