import type { CompletedPart } from '@aws-sdk/client-s3'
import type { S3Link } from './s3-client.ts'
import { type Part, PART_BYTES } from './s3-parts.ts'

const MAX_PARTS = 10_000
const PARTS_IN_FLIGHT = 2

export interface Target {
  Bucket: string
  Key: string
  ContentType: string
  ContentDisposition: string
}

/**
 * Sends a stream of unknown length. Each request has its whole content in hand, so the client can
 * repeat it.
 *
 * @param guard turns the client's errors, and only those, into the store's
 */
export async function upload(
  { sdk, client }: S3Link,
  target: Target,
  parts: AsyncIterable<Part>,
  guard: <T>(request: Promise<T>) => Promise<T>,
  onAbandoned: (error: unknown) => void,
): Promise<{ size: number; etag: string }> {
  const { Bucket, Key } = target
  const sending: Promise<CompletedPart>[] = []
  let UploadId: string | undefined
  let size = 0

  async function sendPart(part: Part, PartNumber: number): Promise<CompletedPart> {
    const { ETag } = await part.send((Body) =>
      guard(client.send(new sdk.UploadPartCommand({ Bucket, Key, UploadId, PartNumber, Body }))),
    )
    return { ETag, PartNumber }
  }

  try {
    for await (const part of parts) {
      size += part.size
      if (part.last && !UploadId) {
        const put = await part.send((Body) =>
          guard(client.send(new sdk.PutObjectCommand({ ...target, Body }))),
        )
        return { size, etag: put.ETag ?? '' }
      }
      if (sending.length === MAX_PARTS)
        throw new RangeError(`A file in S3 can be at most ${MAX_PARTS * PART_BYTES} bytes long.`)
      UploadId ??= (await guard(client.send(new sdk.CreateMultipartUploadCommand(target)))).UploadId
      await sending.at(-PARTS_IN_FLIGHT)
      const sent = sendPart(part, sending.length + 1)
      // Prevents an unhandled rejection. The promise is awaited later.
      sent.catch(() => {})
      sending.push(sent)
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
