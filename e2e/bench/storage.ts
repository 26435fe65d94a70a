// How much memory a large `storage.put` from a stream adds, on each backend.
// Usage: node e2e/bench/storage.ts [megabytes]   (after building the package; default 500)
import { randomFillSync } from 'node:crypto'
import { join } from 'node:path'
import { run } from '../support/processes.ts'
import { startS3 } from '../support/s3.ts'

const CHUNK_BYTES = 64 * 1024
const LIMIT_MB = 100
const megabytes = Number(process.argv[2] ?? 500)

/** New buffers, as a socket or a file would give, so that their garbage counts. */
async function* content(bytes: number): AsyncGenerator<Buffer> {
  const pattern = randomFillSync(Buffer.alloc(CHUNK_BYTES))
  for (let left = bytes; left > 0; left -= CHUNK_BYTES) yield Buffer.from(pattern.subarray(0, left))
}

/** Runs in a process of its own, since the peak is the process's. */
async function measure(): Promise<void> {
  const { storage } = await import('autumn-web/storage')
  const { boot } = await import('../../packages/autumn-web/dist/server/runtime/boot.js')
  const app = await boot(
    { builder: undefined, folders: {} },
    { root: join(import.meta.dirname, '..'), role: 'test', defaultProfile: 'test' },
  )
  await app.start()
  await app.run(() => storage.put('warm-up', content(CHUNK_BYTES)))
  const before = process.memoryUsage.rss()
  const started = performance.now()
  const { size } = await app.run(() => storage.put('large', content(megabytes * 1e6)))
  const seconds = (performance.now() - started) / 1000
  const added = (process.resourceUsage().maxRSS * 1024 - before) / 1e6
  const stored = await app.run(() => storage.head('large'))
  await app.stop()
  if (stored?.size !== megabytes * 1e6)
    throw new Error(`Sent ${size} bytes, found ${stored?.size}.`)
  const share = (added / megabytes).toFixed(2)
  console.log(`peak memory +${added.toFixed(0)} MB (${share} of the file), ${seconds.toFixed(1)} s`)
  process.exitCode = added < LIMIT_MB ? 0 : 1
}

async function compare(): Promise<void> {
  const s3 = await startS3()
  console.log(`A put of ${megabytes} MB from a stream. The limit is +${LIMIT_MB} MB.`)
  try {
    for (const [backend, env] of Object.entries({ local: {}, s3: s3.env })) {
      const args = [import.meta.filename, String(megabytes), 'measure']
      const { code, output } = await run(process.execPath, args, { env })
      console.log(`${backend.padEnd(5)}  ${output.trim()}`)
      if (code !== 0) process.exitCode = 1
    }
  } finally {
    await s3.stop()
  }
}

await (process.argv[3] === 'measure' ? measure() : compare())
