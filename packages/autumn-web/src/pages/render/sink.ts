import type { Writable } from 'node:stream'

/**
 * The smallest `Writable` that React's Node renderers accept. It hands over everything that one
 * flush wrote as one buffer, which is far cheaper than a stream's chunk-by-chunk events.
 */
export function sink(
  onFlush: (bytes: Buffer, last: boolean) => void,
  onError: (error: unknown) => void,
): Writable {
  let chunks: Uint8Array[] = []
  let ended = false
  function deliver(): void {
    const bytes = Buffer.concat(chunks)
    chunks = []
    onFlush(bytes, ended)
  }
  const destination = {
    write(chunk: Uint8Array | string): boolean {
      chunks.push(typeof chunk === 'string' ? Buffer.from(chunk) : chunk)
      return true
    },
    // React ends right after its last flush. Waiting a microtask lets both arrive as one.
    flush: (): void => queueMicrotask(() => void (!ended && chunks.length > 0 && deliver())),
    end(): void {
      if (ended) return
      ended = true
      deliver()
    },
    destroy: onError,
    on(): void {},
  }
  return destination as unknown as Writable
}
