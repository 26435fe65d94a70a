// Holds what a request uploads: a little in memory, and the rest in temporary files.
import { openAsBlob } from 'node:fs'
import { type FileHandle, open } from 'node:fs/promises'
import type { Logger } from '../app/log.ts'
import { processWide } from '../config/brand.ts'
import type { ServerConfig } from '../config/core.ts'
import { type Backing, diskFile } from './disk-file.ts'
import { HttpError } from './errors.ts'
import { countTransientBytes } from './gc.ts'
import { newTempPath, removeTempFile, removeWhenDropped, reserveTempBytes } from './temp-files.ts'

/** How many bytes the files of one body may hold in memory together. */
export const IN_MEMORY_BYTES: number = 256 * 1024
/** How many bytes all requests may hold in memory while temporary files cannot be written. */
const FALLBACK_BYTES = 256 * 1024 * 1024
/** The memory that each chunk's object takes, however short the chunk is. */
const CHUNK_OVERHEAD = 128
const WARN_EVERY_MS = 60_000

const fallback = processWide('spool fallback', () => ({ bytes: 0, warnedAt: 0 }))

/** The request that a body belongs to. */
export interface BodyOwner {
  readonly app: { readonly server: ServerConfig; readonly log: Pick<Logger, 'warn'> }
  onFinish(listener: (status: number) => void): void
}

/** One file that is being received. A spool's files are written one after another. */
export interface SpooledFile {
  write(chunk: Uint8Array): Promise<void>
  /** Call it once the spool is sealed. */
  toFile(name: string, type: string): File
}

/** The files of one body, which share one temporary file. It must end in `keep` or `discard`. */
export class Spool {
  readonly #owner: BodyOwner
  #path: string | undefined
  #handle: FileHandle | undefined
  #backing: Backing | undefined
  #onDisk = 0
  #inMemory = 0
  /** The error that stopped this body from being written to disk. */
  #failure: unknown
  #fallbackBytes = 0

  constructor(owner: BodyOwner) {
    this.#owner = owner
  }

  addFile(): SpooledFile {
    let chunks: Uint8Array[] = []
    let range: [number, number] | undefined
    return {
      write: async (chunk) => {
        const cost = chunk.length + CHUNK_OVERHEAD
        if (!range && this.#inMemory + cost <= IN_MEMORY_BYTES) {
          this.#inMemory += cost
          // A copy, since a short chunk can be a view of a long buffer.
          chunks.push(Buffer.from(chunk))
          return
        }
        const start = range?.[0] ?? this.#onDisk
        if (await this.#append(chunks, chunk)) {
          range = [start, this.#onDisk]
          chunks = []
          return
        }
        if (range) chunks = [await this.#moveToMemory(start)]
        range = undefined
        this.#reserveMemory(cost)
        chunks.push(Buffer.from(chunk))
      },
      toFile: (name, type) =>
        range
          ? diskFile(this.#backing!, range, name, type)
          : new File(chunks.splice(0) as Uint8Array<ArrayBuffer>[], name, { type }),
    }
  }

  /** Ends the writing. */
  async seal(): Promise<void> {
    const path = this.#path
    if (!path || this.#onDisk === 0) return this.discard()
    await this.#close()
    this.#backing = { path, blob: await openAsBlob(path) }
  }

  /**
   * For files that app code gets: they are removed once the response is sent and nothing refers to
   * them.
   */
  keep(): void {
    if (!this.#backing) return
    this.#owner.onFinish(() => {
      if (this.#backing) removeWhenDropped(this.#backing.path, this.#backing)
      this.#backing = undefined
    })
  }

  /** Removes the files now. Nothing may be writing to them. */
  async discard(): Promise<void> {
    const path = this.#path
    this.#path = this.#backing = undefined
    await this.#close().catch(() => {})
    if (path) await removeTempFile(path)
  }

  async #close(): Promise<void> {
    const handle = this.#handle
    this.#handle = undefined
    await handle?.close()
  }

  /** @returns whether the chunks were written to disk */
  async #append(earlier: Uint8Array[], chunk: Uint8Array): Promise<boolean> {
    if (this.#failure) return false
    const bytes = earlier.length > 0 ? Buffer.concat([...earlier, chunk]) : chunk
    const limit = this.#owner.app.server.max_temp_bytes
    try {
      this.#handle ??= await open((this.#path = newTempPath()), 'wx+', 0o600)
      if (!reserveTempBytes(this.#path!, bytes.length, limit))
        throw new Error(`Uploads have reached the limit of ${limit} bytes (server.max_temp_bytes).`)
      await this.#handle.writeFile(bytes)
      this.#onDisk += bytes.length
      countTransientBytes(bytes.length)
      return true
    } catch (error) {
      this.#fail(error)
      return false
    }
  }

  /** Moves what was written from `start` on into memory. */
  async #moveToMemory(start: number): Promise<Buffer> {
    this.#reserveMemory(this.#onDisk - start)
    const bytes = Buffer.alloc(this.#onDisk - start)
    await this.#handle!.read(bytes, 0, bytes.length, start)
    this.#onDisk = start
    return bytes
  }

  #fail(error: unknown): void {
    this.#failure = error
    if (Date.now() - fallback.warnedAt < WARN_EVERY_MS) return
    fallback.warnedAt = Date.now()
    this.#owner.app.log.warn(
      'Uploads are held in memory, since no temporary file could be written. Point TMPDIR at a ' +
        'writable folder with room, or raise server.max_temp_bytes if that was reached.',
      { error },
    )
  }

  #reserveMemory(bytes: number): void {
    const limit = Math.max(FALLBACK_BYTES, 3 * this.#owner.app.server.max_request_bytes)
    if (fallback.bytes + bytes > limit) {
      throw new HttpError(503, 'The server has no room for this upload now. Try again shortly.', {
        code: 'no_room_for_upload',
        headers: { 'retry-after': '5' },
        cause: this.#failure,
      })
    }
    const first = this.#fallbackBytes === 0
    this.#fallbackBytes += bytes
    fallback.bytes += bytes
    if (!first) return
    this.#owner.onFinish(() => {
      fallback.bytes -= this.#fallbackBytes
      this.#fallbackBytes = 0
    })
  }
}

/** Lets `read` take as much of a body as it needs. The body that is returned is whole again. */
export async function peek<T>(
  owner: BodyOwner,
  chunks: AsyncIterable<Uint8Array>,
  read: (chunks: AsyncIterable<Uint8Array>) => Promise<T>,
): Promise<{ result: T; body: AsyncIterable<Uint8Array> }> {
  const source = chunks[Symbol.asyncIterator]()
  const spool = new Spool(owner)
  const spooled = spool.addFile()

  async function* copied(): AsyncGenerator<Uint8Array> {
    for (let step = await source.next(); !step.done; step = await source.next()) {
      await spooled.write(step.value)
      yield step.value
    }
  }

  async function* whole(taken: File): AsyncGenerator<Uint8Array> {
    yield* taken.stream()
    await spool.discard()
    yield* { [Symbol.asyncIterator]: () => source }
  }

  try {
    const result = await read(copied())
    await spool.seal()
    const body = whole(spooled.toFile('', ''))
    owner.onFinish((status) => (status < 400 ? spool.keep() : void spool.discard()))
    return { result, body }
  } catch (error) {
    await spool.discard()
    await source.return?.()
    throw error
  }
}
