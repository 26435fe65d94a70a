import type * as Sdk from '@aws-sdk/client-s3'
import type * as Presigner from '@aws-sdk/s3-request-presigner'
import { type Diagnosis, HttpError, requireOptional, SetupError } from '../../plugin/index.ts'
import type { S3Config } from './config.ts'

const PACKAGES = '@aws-sdk/client-s3 @aws-sdk/s3-request-presigner'
// A download holds its connection, so the client's own 50 would let slow readers starve the rest.
const agent = { maxSockets: 1024 }

export interface S3Link {
  sdk: typeof Sdk
  client: Sdk.S3Client
  presign(
    command: Sdk.GetObjectCommand,
    options: { signingDate: Date; expiresIn: number },
  ): Promise<string>
  close(): void
}

export function checkS3Settings(config: S3Config): Diagnosis[] {
  const problems = [
    !config.bucket && 'storage.backend is "s3", but no bucket is named. Set storage.s3.bucket.',
    !config.access_key_id !== !config.secret_access_key &&
      'Set both storage.s3.access_key_id and secret_access_key, or neither.',
  ]
  return problems.filter((each) => each !== false).map((message) => ({ status: 'fail', message }))
}

export function loadS3(
  root: string,
  config: S3Config,
): { sdk: typeof Sdk; presigner: typeof Presigner | false } {
  const load = <T>(name: string): T => requireOptional<T>(root, name, 'S3 storage', PACKAGES)
  return {
    sdk: load<typeof Sdk>('@aws-sdk/client-s3'),
    presigner: config.presign && load<typeof Presigner>('@aws-sdk/s3-request-presigner'),
  }
}

export function connectS3(root: string, config: S3Config): S3Link {
  const { access_key_id: accessKeyId, secret_access_key: secretAccessKey } = config
  // A command can use the store without starting the app, and so without its set-up checks.
  const [problem] = checkS3Settings(config)
  if (problem) throw new SetupError(problem.message)
  const { sdk, presigner } = loadS3(root, config)
  const timeout = config.timeout_secs * 1000
  const open = (endpoint: string | undefined): Sdk.S3Client =>
    new sdk.S3Client({
      endpoint,
      region: config.region,
      forcePathStyle: config.force_path_style ?? config.endpoint !== undefined,
      credentials: accessKeyId && secretAccessKey ? { accessKeyId, secretAccessKey } : undefined,
      // Many S3-compatible servers refuse the newer checksums. The signature covers the content.
      requestChecksumCalculation: 'WHEN_REQUIRED',
      responseChecksumValidation: 'WHEN_REQUIRED',
      // Waiting for "100 Continue" costs each part a round trip and a connection of its own.
      expectContinueHeader: false,
      requestHandler: {
        connectionTimeout: timeout,
        socketTimeout: timeout,
        httpAgent: agent,
        httpsAgent: agent,
      },
    })
  const client = open(config.endpoint)
  const signer = config.public_endpoint ? open(config.public_endpoint) : client
  return {
    sdk,
    client,
    presign: (command, options) =>
      (presigner as typeof Presigner).getSignedUrl(signer, command, options),
    close: () => client.destroy(),
  }
}

export const statusOf = (error: unknown): number | undefined =>
  (error as Partial<Sdk.S3ServiceException>).$metadata?.httpStatusCode

/**
 * The client has tried three times by now. Its error is not passed on, since that can hold the
 * access key and the signature.
 */
export function s3Failure(error: unknown, bucket: string): Error {
  const { name, message, code } = error as NodeJS.ErrnoException
  const status = statusOf(error)
  // The answer to a HEAD has no body, and so no message.
  const said = message === 'UnknownError' ? `status ${status}` : `${code ?? name}: ${message}`
  const cause = new Error(`The S3 bucket "${bucket}" failed with ${said}`)
  if (status && status >= 300 && status < 500 && status !== 429) return cause
  return new HttpError(503, 'File storage is not available. Try again shortly.', {
    code: 'storage_unavailable',
    headers: { 'retry-after': '1' },
    cause,
  })
}
