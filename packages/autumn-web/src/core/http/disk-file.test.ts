import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { buffer } from 'node:stream/consumers'
import { Worker } from 'node:worker_threads'
import * as fc from 'fast-check'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { Spool } from './spool.ts'

const BYTES = randomBytes(300_000)
const spool = new Spool({ app: { server: { max_temp_bytes: 1e9 } } })
let file: File

beforeAll(async () => {
  // The second file of a body starts in the middle of the temporary one.
  await spool.addFile().write(randomBytes(400_000))
  const spooled = spool.addFile()
  await spooled.write(BYTES)
  await spool.addFile().write(randomBytes(400_000))
  await spool.seal()
  file = spooled.toFile('a.png', 'image/png')
})
afterAll(() => spool.discard())

test('slices and copies read as those of a File in memory do', async () => {
  const index = fc.option(fc.integer({ min: -350_000, max: 350_000 }), { nil: undefined })
  await fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(index, index), { maxLength: 3 }), async (cuts) => {
      const blob = cuts.reduce((whole, cut) => whole.slice(...cut), file)
      const expected = cuts.reduce((whole, cut) => whole.subarray(...cut), BYTES)
      expect(expected.equals(await blob.bytes())).toBe(true)
      expect(expected.equals(await buffer(blob.stream()))).toBe(true)
      expect(expected.subarray(1).equals(await new Blob([blob]).slice(1).bytes())).toBe(true)
    }),
    { seed: 1, numRuns: 100 },
  )
})

test('a worker thread can read one', async () => {
  const worker = new Worker(
    `const { parentPort, workerData } = require('node:worker_threads')
    Promise.all(workerData.map(async (blob) => [blob.type, await blob.bytes()]))
      .then((read) => parentPort.postMessage(read))`,
    { eval: true, workerData: [file, file.slice(5)] },
  )
  const [[[type, whole], [, part]]] = await once(worker, 'message')
  expect([type, BYTES.equals(whole), BYTES.subarray(5).equals(part)]).toEqual([
    'image/png',
    true,
    true,
  ])
})
