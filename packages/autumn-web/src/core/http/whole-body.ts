import { Readable } from 'node:stream'

const NOT_YET = Symbol('not yet')

/**
 * Every `Response` has a stream for a body, though most hold all their bytes from the start. Those
 * are returned as bytes, which are much cheaper to send and have a length.
 */
export async function bytesIfWhole(
  stream: ReadableStream<Uint8Array>,
): Promise<Uint8Array | Readable> {
  const reader = stream.getReader()
  let immediate: NodeJS.Immediate | undefined
  const nextTurn = new Promise<typeof NOT_YET>(
    (resolve) => (immediate = setImmediate(resolve, NOT_YET)),
  )
  // A read error is ignored here. The stream that is returned below reports it.
  const soon = <T>(read: Promise<T>): Promise<T | typeof NOT_YET> =>
    Promise.race([read, nextTurn]).catch((): typeof NOT_YET => NOT_YET)

  const reads = [reader.read()]
  const first = await soon(reads[0]!)
  if (first !== NOT_YET && !first.done) reads.push(reader.read())
  const last = reads[1] ? await soon(reads[1]) : first
  clearImmediate(immediate)
  if (first !== NOT_YET && last !== NOT_YET && last.done) return first.value ?? new Uint8Array()

  return new Readable({
    read() {
      const next = reads.shift() ?? reader.read()
      next
        .then(({ done, value }) => this.push(done ? null : value))
        .catch((error: Error) => this.destroy(error))
    },
    destroy(error, done) {
      reader.cancel(error).then(
        () => done(error),
        () => done(error),
      )
    },
  })
}
