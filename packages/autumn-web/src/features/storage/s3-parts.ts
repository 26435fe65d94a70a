// A part waits in a temporary file, and is in memory only while it is being sent. So many uploads at
// once need no more memory than a few, and one whose source is slow holds up no other.
import { type App, createTempFile } from '../../plugin/index.ts'

// S3 takes up to 10,000 parts, each but the last of 5 MiB or more. R2 wants them all of one size.
export const PART_BYTES: number = 8 * 1024 * 1024
/** The memory for all the parts that one store is sending at a time. */
const SENDING_BYTES = 4 * PART_BYTES

export interface Part {
  size: number
  last: boolean
  /**
   * Calls `use` with the bytes once memory is free for them. Call it once, or stop reading parts.
   */
  send<T>(use: (bytes: Buffer) => Promise<T>): Promise<T>
}

/** A part that is still being written. */
interface OpenPart {
  size: number
  /** It is being sent, and is dropped after that. */
  taken: boolean
  write(chunk: Uint8Array): Promise<void>
  close(last: boolean): Promise<Part>
  drop(): Promise<void>
}

/** Provides buffers of up to `SENDING_BYTES` in total, first come first served. */
function createBufferPool(): <T>(size: number, use: (buffer: Buffer) => Promise<T>) => Promise<T> {
  const waiting: { size: number; start(): void }[] = []
  const spare: Buffer[] = []
  let bytesInUse = 0
  function serve(): void {
    while (waiting[0] && bytesInUse + waiting[0].size <= SENDING_BYTES) {
      bytesInUse += waiting[0].size
      waiting.shift()!.start()
    }
    if (bytesInUse === 0) spare.length = 0
  }
  return async (size, use) => {
    await new Promise<void>((start) => (waiting.push({ size, start }), serve()))
    const buffer = (size === PART_BYTES && spare.pop()) || Buffer.allocUnsafeSlow(size)
    try {
      const result = await use(buffer)
      // Reused only after success, since an aborted request may still be reading the buffer.
      if (size === PART_BYTES) spare.push(buffer)
      return result
    } finally {
      bytesInUse -= size
      serve()
    }
  }
}

/** Gives the function that cuts a stream into parts. An empty stream is one empty part. */
export function createPartSplitter(
  app: App,
): (body: AsyncIterable<Uint8Array>) => AsyncGenerator<Part> {
  const withBuffer = createBufferPool()

  function begin(): OpenPart {
    const { write, finish, discard: drop } = createTempFile(app)
    const state: OpenPart = { size: 0, taken: false, write, close, drop }
    async function close(last: boolean): Promise<Part> {
      const file = await finish()
      async function fill(buffer: Buffer): Promise<Buffer> {
        let at = 0
        for await (const chunk of file.stream()) {
          buffer.set(chunk, at)
          at += chunk.length
        }
        return buffer
      }
      return {
        size: file.size,
        last,
        send(use) {
          state.taken = true
          return withBuffer(file.size, (buffer) => fill(buffer).then(use)).finally(drop)
        },
      }
    }
    return state
  }

  return async function* (body) {
    let part = begin()
    try {
      for await (const chunk of body) {
        for (let taken = 0; taken < chunk.length;) {
          if (part.size === PART_BYTES) {
            yield await part.close(false)
            part = begin()
          }
          const piece = chunk.subarray(taken, taken + PART_BYTES - part.size)
          await part.write(piece)
          part.size += piece.length
          taken += piece.length
        }
      }
      yield await part.close(true)
    } finally {
      if (!part.taken) await part.drop()
    }
  }
}
