import { z } from 'zod'
import { configSection } from '../../plugin/index.ts'

const address = z.url({ protocol: /^https?$/ }).optional()

export const storageSection = configSection({
  name: 'storage',
  schema: z.object({
    backend: z.enum(['local', 's3']).default('local').describe('Where files are kept.'),
    allow_local_in_production: z
      .boolean()
      .default(false)
      .describe('Accepts the local disk in production, for one replica with a volume.'),
    local: z
      .object({
        root: z
          .string()
          .min(1)
          .optional()
          .describe('The folder. Default: `.autumn/storage`; in tests, a temporary one.'),
      })
      .prefault({}),
    s3: z
      .object({
        bucket: z.string().min(1).optional().describe('The bucket, which must exist.'),
        region: z.string().min(1).default('us-east-1').describe('The region of the bucket.'),
        endpoint: address.describe('The server, if it is not AWS.'),
        public_endpoint: address.describe('The server as browsers reach it. Default: `endpoint`.'),
        force_path_style: z
          .boolean()
          .optional()
          .describe('Puts the bucket in the path. Default: true when `endpoint` is set.'),
        key_prefix: z
          .string()
          .default('')
          .describe('Starts every key, so apps can share a bucket.'),
        access_key_id: z
          .string()
          .optional()
          .describe('Default: the credentials that the AWS client finds, such as an IAM role.'),
        secret_access_key: z.string().optional().describe('Goes with `access_key_id`.'),
        presign: z
          .boolean()
          .default(true)
          .describe('Signed URLs lead to S3. With false, the app passes the files on.'),
        timeout_secs: z
          .int()
          .positive()
          .default(30)
          .describe('How long a connection may take to open, or stay silent.'),
      })
      .prefault({}),
  }),
  env: { 's3.region': 'AWS_REGION' },
  secrets: ['s3.access_key_id', 's3.secret_access_key'],
})

export type S3Config = z.output<typeof storageSection.schema>['s3']
