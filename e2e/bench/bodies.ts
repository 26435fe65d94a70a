// How much memory fifty uploads at once add, and how the cost of decoding grows with a post.
// Usage: node e2e/bench/bodies.ts   (after building the package)
import { randomBytes } from 'node:crypto'
import { buildApp, makeApp, startApp } from '../support/apps.ts'
import { actionIds, type Part, post, scriptPath, stateOf } from '../support/posts.ts'
import type { Env } from '../support/processes.ts'
import makeRunFolder from '../support/run-folder.ts'
import { startS3 } from '../support/s3.ts'

const UPLOADS = 50
const LIMIT_MB = 150
const TO_S3 = 'a form, to S3'
const SMALL_FILES = '500 files of 32 KiB'
const REPEATS = 5
const FILE = randomBytes(16 * 1024 * 1024)

type Ids = Record<string, string>
type Post = [path: string, body: string | Part[], headers?: Record<string, string | undefined>]

const times = <T>(length: number, make: (n: number) => T): T[] =>
  Array.from({ length }, (_, n) => make(n))
const named = (id: string | undefined): Part => [`$ACTION_ID_${id}`, '']
const put = (prefix = ''): Part[] => [
  [`${prefix}files`, FILE],
  [`${prefix}use`, 'put'],
]

const UPLOAD_CASES: Record<string, (ids: Ids, token: string) => Post> = {
  'a form, to storage.put': (ids) => ['/forms', [named(ids.upload), ...put()]],
  [TO_S3]: (ids) => ['/forms', [named(ids.upload), ...put()]],
  'a script, to storage.put': (ids) => [scriptPath(ids.upload!), [...put('_1_'), ['0', '["$K1"]']]],
  'a CSRF token after the file': (ids, token) => [
    '/forms',
    [named(ids.upload), ...put(), ['_csrf', token]],
    { origin: undefined, cookie: 'a=1' },
  ],
  'a handler beside a page': () => ['/both', put()],
  'request.formData()': () => ['/api/form', put()],
  [SMALL_FILES]: (ids) => [
    '/forms',
    [named(ids.upload), ...times(500, (): Part => ['files', FILE.subarray(0, 32 * 1024)])],
  ],
}

/** Each makes a post of `share` of the most that the default limits allow. */
const DECODING_CASES: Record<string, (ids: Ids, share: number) => Post> = {
  'a valid grid': (ids, share) => {
    const row = Object.fromEntries(times(30, (n) => [`c${n}`, 'text']))
    return [scriptPath(ids.grid!), JSON.stringify([{ rows: times(1600 * share, () => row) }])]
  },
  'empty rows': (ids, share) => [
    scriptPath(ids.grid!),
    JSON.stringify([{ rows: times(49_600 * share, () => ({})) }]),
  ],
  'long nested names': (ids, share) => [
    '/forms',
    [
      named(ids.order),
      ...times(992 * share, (n): Part => [`lines.${'x'.repeat(490)}${n}.sub.0.a`, '']),
    ],
  ],
  'non-ASCII digits': (ids, share) => [
    '/forms',
    [named(ids.order), ['count', '𝟿'.repeat(250_000 * share)]],
  ],
}

/** Each case has a process of its own, since the peak is the process's. */
async function withApp(root: string, env: Env, use: (url: string, ids: Ids) => Promise<void>) {
  const app = await startApp(root, 'build', env)
  try {
    await use(app.url, await actionIds(app.url))
  } finally {
    await app.stop('SIGKILL')
  }
}

async function send(url: string, [path, body, headers]: Post): Promise<void> {
  const { status, text } = await post(url + path, body, { headers })
  if (status >= 400 && status !== 422) throw new Error(`${path} answered ${status}: ${text}`)
}

async function uploads(root: string): Promise<void> {
  console.log(
    `${UPLOADS} uploads of 16 MiB at once. The limit is +${LIMIT_MB} MB, and twice that for small files.`,
  )
  for (const [name, make] of Object.entries(UPLOAD_CASES)) {
    const s3 = name === TO_S3 ? await startS3() : undefined
    await withApp(root, { TMPDIR: root, ...s3?.env }, async (url, ids) => {
      const [, token] = /name="_csrf" value="([^"]+)"/.exec(
        await (await fetch(`${url}/forms`)).text(),
      )!
      const before = await stateOf(url)
      await Promise.all(times(UPLOADS, () => send(url, make(ids, token!))))
      const added = ((await stateOf(url)).peak - before.rss) / 1e6
      console.log(`${name.padEnd(28)}  peak memory +${added.toFixed(0)} MB`)
      // Their bytes are on disk too, but 25,000 objects make V8 grow its young generation in full.
      if (added >= (name === SMALL_FILES ? 2 : 1) * LIMIT_MB) process.exitCode = 1
    }).finally(s3?.stop)
  }
}

async function decoding(root: string): Promise<void> {
  console.log('\nCPU time of a post at a quarter of the limits, and at the limits. Linear is 4×.')
  for (const [name, make] of Object.entries(DECODING_CASES)) {
    await withApp(root, {}, async (url, ids) => {
      async function cost(share: number): Promise<number> {
        const made = make(ids, share)
        const before = await stateOf(url)
        for (let n = 0; n < REPEATS; n++) await send(url, made)
        return ((await stateOf(url)).cpuMs - before.cpuMs) / REPEATS
      }
      await cost(1 / 4)
      const [small, large] = [await cost(1 / 4), await cost(1)]
      const growth = (large / small).toFixed(1)
      console.log(`${name.padEnd(28)}  ${small.toFixed(0)} ms, ${large.toFixed(0)} ms: ${growth}×`)
    })
  }
}

const removeRunFolder = makeRunFolder()
try {
  const root = await buildApp(makeApp('bodies'))
  await uploads(root)
  await decoding(root)
} finally {
  removeRunFolder()
}
