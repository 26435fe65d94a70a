import {
  type App,
  diagnoseBackend,
  type Diagnosis,
  HttpError,
  type Plugin,
  SetupError,
} from '../../plugin/index.ts'
import { backendOf, localRoot, storeOf } from './choose-store.ts'
import { type S3Config, storageSection } from './config.ts'
import { checkS3Settings, loadS3 } from './s3-client.ts'
import { FILES_PATH, serveSigned } from './urls.ts'

const LOCAL =
  'Files are kept on the local disk, where other replicas and the next deploy miss them.'
const USE_S3 = 'Set storage.backend = "s3" and storage.s3.bucket'

function guard(app: App): Diagnosis | undefined {
  if (backendOf(app) !== 'local') return undefined
  const accepted = app.section(storageSection).allow_local_in_production
  if (app.mode === 'prod' && !accepted) {
    const fix = `${USE_S3}; or, for one replica with a volume, storage.allow_local_in_production = true.`
    return { status: 'fail', message: LOCAL, fix }
  }
  if (app.mode === 'standalone' && !accepted)
    return { status: 'warn', message: LOCAL, fix: `${USE_S3} before adding a replica.` }
  return undefined
}

const s3Of = (app: App): S3Config | undefined =>
  backendOf(app) === 's3' ? app.section(storageSection).s3 : undefined

async function reach(app: App): Promise<void> {
  try {
    await storeOf(app).check?.()
  } catch (error) {
    throw (error instanceof HttpError && error.cause) || error
  }
}

async function diagnose(app: App): Promise<Diagnosis | undefined> {
  const refusal = guard(app)
  if (refusal) return refusal
  const backend = backendOf(app)
  if (backend === 'custom' && !storeOf(app).check) return undefined
  const [message, fix] = {
    local: [
      `Files can be written to ${localRoot(app)}.`,
      'Make the folder writable, or change storage.local.root.',
    ],
    s3: [
      `The S3 bucket "${app.section(storageSection).s3.bucket}" answers.`,
      'Check the bucket, region, endpoint and keys in [storage.s3]. The keys need s3:ListBucket.',
    ],
    custom: ['The custom file store answers.', 'Check the store given to withBlobStore().'],
  }[backend]
  return reach(app).then(
    () => ({ status: 'pass', message: message! }),
    (error: Error) => ({
      status: 'fail',
      message: error.message,
      fix: error instanceof SetupError ? undefined : fix,
    }),
  )
}

export const storagePlugin: Plugin = {
  name: 'autumn:storage',
  build(hooks) {
    hooks
      // The URL's signature authorises the request, as with S3, so the app's middleware is skipped.
      .route({ path: `${FILES_PATH}/[...key]`, bare: true, handlers: { GET: serveSigned } })
      // Not critical: an outage would make every replica unready, and most pages need no file.
      .healthCheck('storage', reach, { critical: false })
      .doctorCheck('storage', diagnose)
      .replicaCheck('uploads', (app) =>
        diagnoseBackend({
          key: 'storage.backend',
          value: backendOf(app),
          shared: ['s3'],
          keptIn: 'machine',
          harm: 'files stay on one disk',
        }),
      )
      // The standalone profile lists such settings in one notice at start-up instead.
      .setupCheck('storage', (app) => (app.mode === 'prod' ? guard(app) : undefined))
      .setupCheck('storage', (app) => {
        const s3 = s3Of(app)
        return s3 && checkS3Settings(s3)
      })
      .setupCheck('storage', (app) => {
        const s3 = s3Of(app)
        if (s3) loadS3(app.root, s3)
      })
      .onStart(storeOf)
  },
}
