import { Readable } from 'node:stream'

export type BlobBody =
  | Blob
  | string
  | Uint8Array
  | ArrayBuffer
  | ReadableStream<Uint8Array>
  | AsyncIterable<Uint8Array | string>

export interface Source {
  chunks: AsyncIterable<Uint8Array>
  /** Lets go of a stream that the store has not read to its end. */
  release(): void
}

function iteratorOf(body: BlobBody): Iterator<unknown> | AsyncIterator<unknown> {
  if (typeof body === 'string' || body instanceof Uint8Array) return [body].values()
  if (body instanceof ArrayBuffer) return [new Uint8Array(body)].values()
  const stream = (body instanceof Blob ? body.stream() : body) as AsyncIterable<unknown> | undefined
  if (stream?.[Symbol.asyncIterator]) return stream[Symbol.asyncIterator]()
  throw new TypeError(
    `storage.put takes a File, Blob, string, bytes or a stream, not ${body == null ? body : typeof body}. ` +
      'An optional file field that was left empty is undefined.',
  )
}

/** Any body as bytes. The signal also ends the wait for a stream that has gone silent. */
export function sourceOf(body: BlobBody, signal: AbortSignal | undefined): Source {
  const iterator = iteratorOf(body)
  // A file stream can fail before the store starts reading, and an unhandled error would end the
  // process.
  if (body instanceof Readable) body.on('error', () => {})

  function next(): Promise<IteratorResult<unknown>> | IteratorResult<unknown> {
    if (!signal) return iterator.next()
    signal.throwIfAborted()
    return new Promise((resolve, reject) => {
      const abort = (): void => reject(signal.reason)
      signal.addEventListener('abort', abort)
      void Promise.resolve(iterator.next())
        .then(resolve, reject)
        .finally(() => signal.removeEventListener('abort', abort))
    })
  }

  async function* chunks(): AsyncGenerator<Uint8Array> {
    for (let step = await next(); !step.done; step = await next()) {
      const { value } = step
      if (typeof value === 'string') yield Buffer.from(value)
      else if (value instanceof Uint8Array) yield value
      else
        throw new TypeError(`storage.put reads bytes or text from a stream, not ${typeof value}.`)
    }
  }

  return {
    chunks: chunks(),
    release() {
      if (body instanceof Readable) body.destroy()
      Promise.resolve(iterator.return?.()).catch(() => {})
    },
  }
}
