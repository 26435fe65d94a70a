import type { Readable } from 'node:stream'
import type { GetObjectOutput } from '@aws-sdk/client-s3'
import { parse } from 'content-disposition'
import type { App } from '../../plugin/index.ts'
import type { S3Config } from './config.ts'
import { dispositionOf, UNKNOWN_TYPE } from './content-headers.ts'
import { connectS3, s3Failure, statusOf } from './s3-client.ts'
import { createPartSplitter } from './s3-parts.ts'
import { upload } from './s3-upload.ts'
import type { BlobInfo, BlobStore } from './store.ts'

export const MAX_URL_SECONDS: number = 7 * 24 * 60 * 60

function infoOf(key: string, object: Omit<GetObjectOutput, 'Body'>): BlobInfo {
  return {
    key,
    size: Number(object.ContentRange?.split('/')[1] ?? object.ContentLength ?? 0),
    contentType: object.ContentType ?? UNKNOWN_TYPE,
    filename: parse(object.ContentDisposition ?? 'inline').parameters.filename,
    lastModified: object.LastModified ?? new Date(0),
    etag: object.ETag ?? '',
  }
}

/** Reads only as fast as it is read, and frees the connection when it is cancelled. */
function streamOf(download: Readable): ReadableStream<Uint8Array> {
  const chunks = download[Symbol.asyncIterator]()
  return new ReadableStream({
    async pull(controller) {
      const { done, value } = await chunks.next()
      if (done) controller.close()
      else controller.enqueue(value)
    },
    cancel: () => void download.destroy(),
  })
}

export function s3Store(app: App, config: S3Config): BlobStore {
  const link = connectS3(app.root, config)
  const { sdk, client } = link
  // Closed in the `connections` phase, so that jobs which are finishing can still store files.
  app.onStop(link.close, 'connections')
  const splitIntoParts = createPartSplitter(app)
  const Bucket = config.bucket!
  const at = (key: string): { Bucket: string; Key: string } => ({
    Bucket,
    Key: config.key_prefix + key,
  })
  const fail = (error: unknown): Promise<never> => Promise.reject(s3Failure(error, Bucket))
  const guard = <T>(request: Promise<T>): Promise<T> => request.catch(fail)
  const unlessMissing = (error: Error): Promise<never> | undefined =>
    statusOf(error) === 404 && error.name !== 'NoSuchBucket' ? undefined : fail(error)

  const store: BlobStore = {
    async put(key, body, metadata) {
      const target = {
        ...at(key),
        ContentType: metadata.contentType,
        ContentDisposition: dispositionOf(metadata),
      }
      const sent = await upload(link, target, splitIntoParts(body), guard, (error) =>
        app.log.named('storage').warn('The parts of a failed upload remain in S3.', { key, error }),
      )
      return { key, ...metadata, ...sent, lastModified: new Date() }
    },
    async get(key, range) {
      const Range = range && `bytes=${range.start}-${range.end}`
      try {
        const object = await client.send(new sdk.GetObjectCommand({ ...at(key), Range }))
        return { ...infoOf(key, object), body: streamOf(object.Body as Readable) }
      } catch (error) {
        if (statusOf(error) !== 416) return unlessMissing(error as Error)
        const info = await store.head(key)
        return info && { ...info, body: new Blob().stream() }
      }
    },
    head: (key) =>
      client
        .send(new sdk.HeadObjectCommand(at(key)))
        .then((object) => infoOf(key, object), unlessMissing),
    async delete(key) {
      await client.send(new sdk.DeleteObjectCommand(at(key))).catch(unlessMissing)
    },
    // Unlike a HEAD, a GET says what is wrong. It also proves that a missing file is a 404, not a 403.
    async check() {
      await (await store.get('.autumn-check'))?.body.cancel()
    },
  }
  if (config.presign) {
    store.url = (key, { issued, expires, download }) => {
      const ResponseContentDisposition =
        download === undefined ? undefined : dispositionOf({ contentType: UNKNOWN_TYPE }, download)
      const command = new sdk.GetObjectCommand({ ...at(key), ResponseContentDisposition })
      const expiresIn = Math.min(MAX_URL_SECONDS, (expires.getTime() - issued.getTime()) / 1000)
      return guard(link.presign(command, { signingDate: issued, expiresIn }))
    }
  }
  return store
}
