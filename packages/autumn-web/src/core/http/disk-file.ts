// `File` objects whose content is a range of a temporary file. They are built on Node's file-backed
// `Blob`, so any API that takes a `Blob` accepts them. Slicing, streaming and cloning are replaced.
import { closeSync, openSync, readSync } from 'node:fs'
import { open } from 'node:fs/promises'
import { countTransientBytes } from './gc.ts'

const READ_BYTES = 128 * 1024

/** A temporary file. It is kept for as long as anything refers to this object. */
export interface Backing {
  path: string
  blob: Blob
}

const places = new WeakMap<Blob, { backing: Backing; start: number }>()

function slice(this: Blob, from?: number, to?: number, type?: string): Blob {
  const { backing, start } = places.get(this)!
  const skipped = this.size - Blob.prototype.slice.call(this, from).size
  const { size } = Blob.prototype.slice.call(this, from, to)
  if (size === 0) return new Blob([], { type })
  return place(backing.blob.slice(start + skipped, start + skipped + size, type), {
    backing,
    start: start + skipped,
  })
}

/** Opens the file for each read, so that an abandoned stream leaks no file descriptor. */
function stream(this: Blob): ReadableStream<Uint8Array> {
  const { backing, start } = places.get(this)!
  const end = start + this.size
  let position = start
  return new ReadableStream({
    type: 'bytes',
    async pull(controller) {
      const buffer = Buffer.allocUnsafeSlow(Math.min(READ_BYTES, end - position))
      const file = await open(backing.path)
      const { bytesRead } = await file
        .read(buffer, 0, buffer.length, position)
        .finally(() => file.close())
      if (bytesRead === 0) throw new Error(`${backing.path} has been cut short.`)
      position += bytesRead
      countTransientBytes(bytesRead)
      controller.enqueue(new Uint8Array(buffer.buffer, 0, bytesRead))
      if (position < end) return
      controller.close()
      controller.byobRequest?.respond(0)
    },
  })
}

const CLONE = Object.getOwnPropertySymbols(Blob.prototype).find(
  (symbol) => symbol.description === 'messaging_clone_symbol',
)

/** Node aborts when a worker thread reads a file-backed `Blob`, so a worker is sent the bytes. */
function clone(this: Blob): unknown {
  const { backing, start } = places.get(this)!
  const bytes = Buffer.alloc(this.size)
  const descriptor = openSync(backing.path, 'r')
  try {
    readSync(descriptor, bytes, 0, bytes.length, start)
  } finally {
    closeSync(descriptor)
  }
  const copy =
    this instanceof File
      ? new File([bytes], this.name, this)
      : new Blob([bytes], { type: this.type })
  return (Reflect.get(copy, CLONE!) as () => unknown).call(copy)
}

const method = (value: unknown): PropertyDescriptor => ({
  value,
  writable: true,
  configurable: true,
})
const METHODS = {
  slice: method(slice),
  stream: method(stream),
  ...(CLONE && { [CLONE]: method(clone) }),
}

function place<T extends Blob>(blob: T, at: { backing: Backing; start: number }): T {
  places.set(blob, at)
  return Object.defineProperties(blob, METHODS)
}

export function diskFile(
  backing: Backing,
  [start, end]: [number, number],
  name: string,
  type: string,
): File {
  return place(new File([backing.blob.slice(start, end)], name, { type }), { backing, start })
}
