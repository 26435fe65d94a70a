import { createHash, randomBytes } from 'node:crypto'
import { existsSync, mkdirSync, readdirSync, readlinkSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { builtFixture, makeApp, type RunningApp, startApp } from '../support/apps.ts'
import { actionIds, type Part, post, scriptPath, stateOf } from '../support/posts.ts'
import { launch } from '../support/processes.ts'

const FILE = randomBytes(3_000_000)
const hashOf = (bytes) => createHash('sha256').update(bytes).digest('hex')
const described = (bytes = FILE, name = 'a.bin') => ({
  name,
  type: 'image/png',
  size: bytes.length,
  hash: hashOf(bytes),
})

let app: RunningApp
let folder: string
let ids: Record<string, string>
let action: Part
let token: Part

beforeAll(async () => {
  const root = await builtFixture('bodies')
  mkdirSync((folder = join(root, 'temp')))
  app = await startApp(root, 'build', { TMPDIR: folder })
  ids = await actionIds(app.url)
  action = [`$ACTION_ID_${ids.upload}`, '']
  const page = await (await fetch(`${app.url}/forms`)).text()
  token = ['_csrf', /name="_csrf" value="([^"]+)"/.exec(page)![1]]
})
afterAll(() => app.stop())

const file: Part = ['files', FILE]
const noOrigin = { headers: { origin: undefined, cookie: 'a=1' } }
const uploads = () => readdirSync(folder).filter((name) => name.startsWith('autumn-upload-'))
const last = async (url = app.url) => (await stateOf(url)).last
const forget = () => fetch(`${app.url}/api/state`, { method: 'DELETE' })

function openUploads() {
  const descriptors = `/proc/${app.child.pid}/fd`
  if (!existsSync(descriptors)) return []
  return readdirSync(descriptors).filter((name) => {
    try {
      return readlinkSync(join(descriptors, name)).includes('autumn-upload-')
    } catch {
      return false
    }
  })
}
const allRemoved = () => expect.poll(() => [...uploads(), ...openUploads()]).toEqual([])

async function another(env, root = app.root, mode: 'dev' | 'build' = 'build') {
  const started = await startApp(root, mode, { TMPDIR: folder, ...env })
  onTestFinished(async () => void (await started.stop(mode === 'dev' ? 'SIGTERM' : 'SIGKILL')))
  return started
}

test.each(['build', 'dev'] as const)(
  'a post that can run nothing is refused before its end: %s',
  async (mode) => {
    const { url } =
      mode === 'dev' ? await another({ TMPDIR: undefined }, makeApp('bodies'), mode) : app
    const known: Part = [`$ACTION_ID_${(await actionIds(url)).upload}`, '']
    const status = async (path, parts, options?) =>
      (await post(url + path, parts, { unfinished: true, ...options })).status
    const bound: Part[] = [
      ['$ACTION_REF_1', ''],
      ['$ACTION_1:0', '{"id":"gone#gone","bound":null}'],
    ]
    expect(await status('/', [file])).toBe(400)
    expect(await status('/', [known, file])).toBe(404)
    expect(await status('/nowhere', [file])).toBe(404)
    expect(await status('/nowhere', [known, file])).toBe(404)
    expect(await status('/forms', [['$ACTION_ID_gone#gone', ''], file])).toBe(404)
    expect(await status('/both', [...bound, file])).toBe(404)
    expect(await status(scriptPath('gone#gone'), [file])).toBe(404)
    expect(await status('/forms', [['_csrf', 'wrong'], known, file], noOrigin)).toBe(403)
    expect((await post(`${url}/both`, [file, known])).status).toBe(303)
  },
)

test('a large file arrives whole on every path', async () => {
  const other: Part = [`$ACTION_ID_${ids.plain}`, '']
  const posts: Parameters<typeof post>[] = [
    ['/forms', [action, file]],
    ['/forms', [file, action]],
    ['/forms', [other, file, action]],
    ['/forms', [action, file], { headers: { 'content-length': undefined } }],
    ['/forms', [token, action, file], noOrigin],
    ['/both', [file, action, token], noOrigin],
    [
      scriptPath(ids.upload),
      [
        ['_1_files', FILE],
        ['0', '["$K1"]'],
      ],
    ],
  ]
  for (const [path, ...rest] of posts) {
    await forget()
    await post(app.url + path, ...rest)
    expect(await last(), path).toEqual([described()])
  }
  for (const path of ['/both', '/api/form', '/api/form?clone']) {
    const { text } = await post(app.url + path, [file, token, ['b', 'é']], noOrigin)
    expect(JSON.parse(text), path).toEqual([['files', described()], token, ['b', 'é']])
  }
})

test('a handler gets the same names from a large form as from a small one', async () => {
  for (const bytes of [FILE.subarray(0, 10), FILE]) {
    const { text } = await post(`${app.url}/api/form`, [['a%22é', bytes, 'photos/%22é.png']])
    expect(JSON.parse(text)).toEqual([['a"é', described(bytes, 'photos/"é.png')]])
  }
})

test('many small files keep their order and content', async () => {
  const files = Array.from({ length: 300 }, (_, n) =>
    FILE.subarray(n, n + 1 + ((n * 997) % 20_000)),
  )
  await post(`${app.url}/forms`, [action, ...files.map((each): Part => ['files', each])])
  expect(await last()).toEqual(files.map((each) => described(each)))
})

test('an upload is a real File', async () => {
  await post(`${app.url}/forms`, [action, file, ['use', 'bytes']])
  expect(await last()).toMatchObject({ hash: hashOf(FILE) })
  await post(`${app.url}/forms`, [action, file, ['use', 'fetch'], ['to', `${app.url}/api/form`]])
  expect(await last()).toEqual([['files', described(FILE, 'renamed.bin')]])
})

test('a file or a slice stays for as long as the app holds it, and the others go', async () => {
  const earlier = uploads()
  await post(`${app.url}/forms`, [action, file, ['use', 'keep']])
  await post(`${app.url}/forms`, [action, file, ['use', 'slice']])
  const kept = uploads().filter((name) => !earlier.includes(name))
  expect(kept.map((name) => statSync(join(folder, name)).mode & 0o777)).toEqual([0o600, 0o600])
  // Once a later one has gone, so would these have.
  await post(`${app.url}/forms`, [action, file])
  await expect.poll(uploads).toEqual(kept)
  const hashes = (await stateOf(app.url)).kept.map(({ hash }) => hash)
  expect(hashes).toEqual([hashOf(FILE), hashOf(FILE.subarray(2))])
  await forget()
  await allRemoved()
})

test('nothing is left by a refusal, an error, a dropped stream or a client that leaves', async () => {
  const status = async (parts, options?) => (await post(`${app.url}/forms`, parts, options)).status
  expect(await status([action, file, ['files', Buffer.alloc(2 ** 24 + 1)]])).toBe(413)
  expect(await status([file])).toBe(400)
  expect(await status([file, ['$ACTION_ID_gone#gone', '']])).toBe(404)
  expect(uploads()).toEqual([])
  expect(await status([action, file], noOrigin)).toBe(403)
  expect(await status([action, file, ['use', 'throw']])).toBe(500)
  expect(await status([action, file, ['use', 'drop']])).toBe(303)
  await allRemoved()

  for (const path of ['/forms', '/both', '/api/form']) {
    const leaving = new AbortController()
    const sent = post(app.url + path, [file, file], { unfinished: true, signal: leaving.signal })
    await expect.poll(uploads).not.toEqual([])
    leaving.abort()
    await expect(sent).rejects.toThrow('aborted')
    await allRemoved()
  }
})

test('a start removes a killed process’s files and no others, and a stop its own', async () => {
  const keep = (url) => post(`${url}/forms`, [action, file, ['use', 'keep']])
  const [living, killed] = await Promise.all([another({}), another({})])
  await keep(living.url)
  const kept = uploads()
  await keep(killed.url)
  await killed.stop('SIGKILL')
  expect(uploads()).toHaveLength(2)
  await another({})
  await expect.poll(uploads).toEqual(kept)
  await living.stop()
  expect(uploads()).toEqual([])
})

test('with no temporary folder, uploads are held in memory up to a limit', async () => {
  const { url, log } = await another({ TMPDIR: join(folder, 'missing') })
  await post(`${url}/both`, [file, action])
  expect(await last(url)).toEqual([described()])
  await expect.poll(log).toContain('TMPDIR')

  const leaving = new AbortController()
  const large: Part[] = [action, ['files', Buffer.alloc(16_000_000)]]
  const held = Array.from({ length: 18 }, () =>
    post(`${url}/forms`, large, { unfinished: true, signal: leaving.signal }),
  )
  const { status, headers } = await Promise.any(held)
  expect([status, headers['retry-after']]).toEqual([503, '5'])
  leaving.abort()
  await expect.poll(async () => (await post(`${url}/forms`, large)).status).toBe(303)
})

test('a file goes on in memory when the disk fills up halfway', async () => {
  // Past this size a write fails, as it does on a full disk.
  const limited = launch('sh', ['-c', 'ulimit -f 2000; exec "$0" server', process.execPath], {
    cwd: app.root,
    env: { HOST: '127.0.0.1', PORT: '0', TMPDIR: folder },
  })
  onTestFinished(() => void limited.stop('SIGKILL'))
  const [, full] = await limited.waitFor(/Listening on (http:\/\/[\d.:]+)/)
  const capped = await another({ AUTUMN_SERVER__MAX_TEMP_BYTES: '1000000' })
  for (const url of [full, capped.url]) {
    await post(`${url}/forms`, [action, file, ['use', 'keep']])
    expect((await stateOf(url)).kept).toEqual([described()])
    expect(uploads()).toEqual([])
  }
})
