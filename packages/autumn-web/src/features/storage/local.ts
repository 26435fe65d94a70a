// A file is `v1/<2 digits>/<SHA-256 of its key>`: one line of JSON, then the content. So no key
// names a path, keys that differ in case stay apart, and one rename replaces content and metadata.
import { createHash, randomUUID } from 'node:crypto'
import {
  type FileHandle,
  mkdir,
  open,
  readdir,
  rename,
  rm,
  stat,
  writeFile,
} from 'node:fs/promises'
import { dirname, join } from 'node:path'
import type { BlobInfo, BlobStore } from './store.ts'

const MAX_HEADER_BYTES = 8192
const CHUNK_BYTES = 64 * 1024
const ABANDONED_MS = 24 * 60 * 60 * 1000

interface Opened {
  file: FileHandle
  info: BlobInfo
  /** Where the content starts. */
  offset: number
}

async function openBlob(path: string): Promise<Opened | undefined> {
  const file = await open(path).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ENOENT') throw error
  })
  if (!file) return undefined
  try {
    const { buffer } = await file.read(Buffer.alloc(MAX_HEADER_BYTES), 0, MAX_HEADER_BYTES, 0)
    const offset = buffer.indexOf('\n') + 1
    const { size, mtime } = await file.stat()
    const header = JSON.parse(buffer.toString('utf8', 0, offset))
    return { file, offset, info: { ...header, size: size - offset, lastModified: mtime } }
  } catch (cause) {
    await file.close()
    throw new Error(`${path} is not a file that the store wrote.`, { cause })
  }
}

// Closes the file descriptor of a body that the caller has dropped without reading it.
const dropped = new FinalizationRegistry<FileHandle>((file) => void file.close().catch(() => {}))

function streamOf(file: FileHandle, from: number, to: number): ReadableStream<Uint8Array> {
  let position = from
  const stream = new ReadableStream<Uint8Array>({
    async pull(controller) {
      try {
        const buffer = Buffer.allocUnsafeSlow(Math.max(0, Math.min(CHUNK_BYTES, to - position)))
        const { bytesRead } = await file.read(buffer, 0, buffer.length, position)
        position += bytesRead
        if (bytesRead > 0) controller.enqueue(buffer.subarray(0, bytesRead))
        if (bytesRead > 0 && position < to) return
        await file.close()
        controller.close()
      } catch (error) {
        await file.close()
        throw error
      }
    },
    cancel: () => file.close(),
  })
  dropped.register(stream, file)
  return stream
}

/** Removes the uploads of processes that were killed halfway. */
async function sweep(folder: string): Promise<void> {
  for (const name of await readdir(folder)) {
    const path = join(folder, name)
    if (Date.now() - (await stat(path)).mtimeMs > ABANDONED_MS) await rm(path, { force: true })
  }
}

export function localStore(root: string): BlobStore {
  const unfinished = join(root, 'v1/unfinished')
  let swept: Promise<void> | undefined

  function pathOf(key: string): string {
    const hash = createHash('sha256').update(key).digest('hex')
    return join(root, 'v1', hash.slice(0, 2), hash)
  }

  async function temporaryPath(): Promise<string> {
    await mkdir(unfinished, { recursive: true })
    await (swept ??= sweep(unfinished).catch(() => {}))
    return join(unfinished, randomUUID())
  }

  return {
    async put(key, body, metadata) {
      const header = { key, ...metadata, etag: `"${randomUUID()}"` }
      const line = Buffer.from(`${JSON.stringify(header)}\n`)
      async function* content(): AsyncGenerator<Uint8Array> {
        yield line
        yield* body
      }
      const temporary = await temporaryPath()
      try {
        await writeFile(temporary, content(), { flush: true })
        const { size, mtime } = await stat(temporary)
        await mkdir(dirname(pathOf(key)), { recursive: true })
        await rename(temporary, pathOf(key))
        return { ...header, size: size - line.length, lastModified: mtime }
      } catch (error) {
        await rm(temporary, { force: true })
        throw error
      }
    },
    async get(key, { start, end } = { start: 0, end: Infinity }) {
      const opened = await openBlob(pathOf(key))
      if (!opened) return undefined
      const { file, info, offset } = opened
      const body = streamOf(file, offset + start, offset + Math.min(end + 1, info.size))
      return { ...info, body }
    },
    async head(key) {
      const opened = await openBlob(pathOf(key))
      await opened?.file.close()
      return opened?.info
    },
    delete: (key) => rm(pathOf(key), { force: true }),
    async check() {
      const probe = await temporaryPath()
      await writeFile(probe, 'probe').finally(() => rm(probe, { force: true }))
    },
  }
}
