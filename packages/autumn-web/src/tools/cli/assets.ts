import { defineCommand } from 'citty'
import { readFile } from 'node:fs/promises'
import { join, resolve } from 'node:path'
import { exportDotenv, ownEnv } from '../../core/config/dotenv.ts'
import { loadConfig } from '../../core/config/load.ts'
import { SetupError } from '../../core/config/setup-error.ts'
import { HttpError } from '../../core/http/errors.ts'
import {
  cacheControlOf,
  CODINGS,
  contentTypeOf,
  listFiles,
} from '../../server/assets/client-files.ts'
import { writeAtomically } from '../../server/assets/folder-store.ts'
import { readBuildInfo } from '../../server/build.ts'
import { type S3Config, storageSection } from '../../features/storage/config.ts'
import { connectS3, s3Failure } from '../../features/storage/s3-client.ts'
import { profileArg } from './open-app.ts'

const AT_ONCE = 8

interface Target {
  /** Whether whatever serves it can choose among a file's compressed copies. */
  takesCopies: boolean
  put(name: string, bytes: Buffer): Promise<unknown>
  close?(): void
}

function folderTarget(folder: string): Target {
  return {
    takesCopies: true,
    put: (name, bytes) =>
      writeAtomically(join(folder, name), bytes).catch((cause: NodeJS.ErrnoException) => {
        throw new SetupError(`${folder} cannot be written to (${cause.code}).`, { cause })
      }),
  }
}

async function bucketTarget(
  root: string,
  address: string,
  profile: string | undefined,
  assetsDir: string,
): Promise<Target> {
  const [, bucket, path = ''] = /^s3:\/\/([^/]+)\/*(.*?)\/*$/.exec(address) ?? []
  if (!bucket) throw new SetupError(`"${address}" names no bucket. Write s3://bucket/prefix.`)
  exportDotenv(root)
  const request = { root, profile, env: ownEnv(), defaultProfile: 'dev', partial: true }
  const { values } = await loadConfig({ ...request, sections: [storageSection] })
  const settings = { ...(values.storage!.s3 as S3Config), bucket, presign: false }
  const { sdk, client, close } = connectS3(root, settings)
  return {
    takesCopies: false,
    close,
    async put(name, bytes) {
      const command = new sdk.PutObjectCommand({
        Bucket: bucket,
        Key: path ? `${path}/${name}` : name,
        Body: bytes,
        ContentType: contentTypeOf(name),
        CacheControl: cacheControlOf(name, assetsDir),
      })
      await client.send(command).catch((error: unknown) => {
        const failure = s3Failure(error, bucket)
        const { message } = failure instanceof HttpError ? (failure.cause as Error) : failure
        throw new SetupError(`${message}\nCheck the region, endpoint and keys in [storage.s3].`)
      })
    },
  }
}

export default defineCommand({
  meta: {
    name: 'assets',
    description: 'Copy the build’s browser files to where server.asset_url serves them from.',
  },
  args: {
    target: { type: 'positional', description: 'A folder, or s3://bucket/prefix.', required: true },
    ...profileArg,
  },
  async run({ args: { target: address, profile } }) {
    const root = process.cwd()
    const { assetsDir } = readBuildInfo(root)
    if (/^(?!s3:)[a-z][\w+.-]+:\/\//i.test(address))
      throw new SetupError(`"${address}" is neither a folder nor s3://bucket/prefix.`)
    const target = address.startsWith('s3:')
      ? await bucketTarget(root, address, profile, assetsDir)
      : folderTarget(resolve(address))

    const folder = join(root, 'dist/client')
    const all = new Set(listFiles(folder))
    const isCopy = (name: string): boolean =>
      CODINGS.some(([, suffix]) => name.endsWith(suffix) && all.has(name.slice(0, -suffix.length)))
    const names = [...all].filter((name) => target.takesCopies || !isCopy(name))
    const left = names.values()
    const copy = async (): Promise<void> => {
      for (const name of left) await target.put(name, await readFile(join(folder, name)))
    }
    await Promise.all(Array.from({ length: AT_ONCE }, copy)).finally(target.close)
    console.log(`Copied ${names.length} files to ${address}.`)
  },
})
