import type { CompletedPart } from '@aws-sdk/client-s3'
import type { S3Link } from './s3-client.ts'

// S3 takes up to 10,000 parts, each but the last of 5 MiB or more. R2 wants them all of one size.
const PART_BYTES = 8 * 1024 * 1024
const MAX_PARTS = 10_000
const PARTS_IN_FLIGHT = 2

export interface Target {
  Bucket: string
  Key: string
  ContentType: string
  ContentDisposition: string
}

/** Cuts a stream into parts, in buffers taken from `spare`. An empty stream is one empty part. */
async function* partsOf(
  body: AsyncIterable<Uint8Array>,
  spare: Buffer[],
): AsyncGenerator<{ bytes: Buffer; last: boolean }> {
  let buffer: Buffer = Buffer.allocUnsafeSlow(PART_BYTES)
  let filled = 0
  for await (const chunk of body) {
    for (let taken = 0; taken < chunk.length;) {
      if (filled === PART_BYTES) {
        yield { bytes: buffer, last: false }
        buffer = spare.pop() ?? Buffer.allocUnsafeSlow(PART_BYTES)
        filled = 0
      }
      const piece = chunk.subarray(taken, taken + PART_BYTES - filled)
      buffer.set(piece, filled)
      filled += piece.length
      taken += piece.length
    }
  }
  yield { bytes: buffer.subarray(0, filled), last: true }
}

/**
 * Sends a stream of unknown length through three buffers. Each request has its whole content in
 * hand, so the client can repeat it.
 *
 * @param guard turns the client's errors, and only those, into the store's
 */
export async function upload(
  { sdk, client }: S3Link,
  target: Target,
  body: AsyncIterable<Uint8Array>,
  guard: <T>(request: Promise<T>) => Promise<T>,
  onAbandoned: (error: unknown) => void,
): Promise<{ size: number; etag: string }> {
  const { Bucket, Key } = target
  const spare: Buffer[] = []
  const sending: Promise<CompletedPart>[] = []
  let UploadId: string | undefined
  let size = 0

  async function sendPart(Body: Buffer, PartNumber: number): Promise<CompletedPart> {
    const command = new sdk.UploadPartCommand({ Bucket, Key, UploadId, PartNumber, Body })
    const { ETag } = await guard(client.send(command))
    spare.push(Body)
    return { ETag, PartNumber }
  }

  try {
    for await (const { bytes, last } of partsOf(body, spare)) {
      size += bytes.length
      if (last && !UploadId) {
        const put = await guard(client.send(new sdk.PutObjectCommand({ ...target, Body: bytes })))
        return { size, etag: put.ETag ?? '' }
      }
      if (sending.length === MAX_PARTS)
        throw new RangeError(`A file in S3 can be at most ${MAX_PARTS * PART_BYTES} bytes long.`)
      UploadId ??= (await guard(client.send(new sdk.CreateMultipartUploadCommand(target)))).UploadId
      await sending.at(-PARTS_IN_FLIGHT)
      const part = sendPart(bytes, sending.length + 1)
      // Its turn to be awaited comes later.
      part.catch(() => {})
      sending.push(part)
    }
    const MultipartUpload = { Parts: await Promise.all(sending) }
    const end = new sdk.CompleteMultipartUploadCommand({ Bucket, Key, UploadId, MultipartUpload })
    return { size, etag: (await guard(client.send(end))).ETag ?? '' }
  } catch (error) {
    if (UploadId) {
      // A part that arrives after the abort would be kept, and billed.
      await Promise.allSettled(sending)
      const abort = new sdk.AbortMultipartUploadCommand({ Bucket, Key, UploadId })
      await guard(client.send(abort)).catch(onAbandoned)
    }
    throw error
  }
}
