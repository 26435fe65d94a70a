import { mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { freePort, launch, type Process } from './processes.ts'

export interface S3Server {
  endpoint: string
  bucket: string
  /** What makes an app use this server: the backend, the endpoint and explicit keys. */
  env: Record<string, string>
  /** Ends the server and removes its files. */
  stop(): Promise<void>
  /** Ends the server and keeps its files, for `restart`. */
  kill(): Promise<void>
  /** Starts it again, with its files, on the same port; a running one is ended first. */
  restart(): Promise<void>
}

const S3RVER = createRequire(import.meta.url).resolve('@20minutes/s3rver')
const BUCKET = 'uploads'
// The one pair of keys that s3rver knows.
const KEY = 'S3RVER'

/** Starts s3rver, which checks signatures, in a process of its own on a free loopback port. */
export async function startS3(): Promise<S3Server> {
  // For a client in this process: it must never look for a cloud machine's credentials.
  process.env.AWS_EC2_METADATA_DISABLED = 'true'
  const port = await freePort()
  const directory = mkdtempSync(join(tmpdir(), 'autumn-s3-'))
  mkdirSync(join(directory, BUCKET))
  const options = { address: '127.0.0.1', port, directory, silent: true, vhostBuckets: false }
  const script = `new (require(process.argv[1]))(JSON.parse(process.argv[2])).run().then(() => console.log('Ready'))`
  let server: Process | undefined

  async function kill(): Promise<void> {
    await server?.stop('SIGKILL')
    server = undefined
  }
  async function restart(): Promise<void> {
    await kill()
    server = launch(process.execPath, ['-e', script, S3RVER, JSON.stringify(options)])
    await server.waitFor(/^Ready$/m)
  }
  await restart()
  const endpoint = `http://127.0.0.1:${port}`
  return {
    endpoint,
    bucket: BUCKET,
    env: {
      AWS_EC2_METADATA_DISABLED: 'true',
      AUTUMN_STORAGE__BACKEND: 's3',
      AUTUMN_STORAGE__S3__ENDPOINT: endpoint,
      AUTUMN_STORAGE__S3__BUCKET: BUCKET,
      AUTUMN_STORAGE__S3__ACCESS_KEY_ID: KEY,
      AUTUMN_STORAGE__S3__SECRET_ACCESS_KEY: KEY,
    },
    kill,
    restart,
    stop: () => kill().then(() => rmSync(directory, { recursive: true, force: true })),
  }
}
