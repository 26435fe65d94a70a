import { Readable } from 'node:stream'

/** Turns flushes into a body: a plain buffer if the first is also the last, else a stream. */
export function bodyWriter(
  open: (body: Buffer | Readable) => void,
): (bytes: Buffer, last: boolean) => void {
  let stream: Readable | undefined
  return (bytes, last) => {
    if (!stream) {
      if (last) return open(bytes)
      open((stream = new Readable({ read() {} })))
    }
    if (bytes.length > 0) stream.push(bytes)
    if (last) stream.push(null)
  }
}
