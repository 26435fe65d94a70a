import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { existsSync, mkdirSync, readdirSync, readlinkSync, rmSync, truncateSync } from 'node:fs'
import { writeFileSync } from 'node:fs'
import { get } from 'node:http'
import { join } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { brotliDecompressSync, gunzipSync, gzipSync } from 'node:zlib'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { rawSocket } from '../operations/support.ts'
import { builtFixture, type RunningApp, startApp } from '../support/apps.ts'
import { ask } from './support.ts'

const large = randomBytes(24 * 2 ** 20)
const FILES = {
  'large.bin': large,
  'shrinks.bin': large,
  'gone.txt': 'Soon gone',
  'folder.txt': 'Soon a folder',
  'grows.txt': 'Short',
  'empty.txt': '',
  'på 100% #1.txt': 'Odd',
  'backup.tar.gz': gzipSync('Packed'),
}
let app: RunningApp, client: string
beforeAll(async () => {
  const root = await builtFixture('exposed')
  client = join(root, 'dist/client')
  for (const [name, content] of Object.entries(FILES)) writeFileSync(join(client, name), content)
  app = await startApp(root)
})
afterAll(async () => expect(await app.stop()).toBe(0))

const range = (path: string, value: string, more = {}) =>
  ask(app.url, path, { headers: { range: value, ...more } })
const download = async (path: string) =>
  (await once(get(app.url + path, { agent: false }), 'response'))[0]

test('ranges and conditions are answered, and a backwards range is ignored', async () => {
  expect(await range('/digits.txt', 'bytes=10-5')).toMatchObject({
    status: 200,
    text: '0123456789',
  })
  expect(await range('/digits.txt', 'bytes=0-0')).toMatchObject({
    status: 206,
    text: '0',
    headers: { 'content-range': 'bytes 0-0/10', 'x-content-type-options': 'nosniff' },
  })
  expect((await range('/digits.txt', 'bytes=10-')).headers['content-range']).toBe('bytes */10')
  expect(await range('/empty.txt', 'bytes=0-')).toMatchObject({ status: 200, text: '' })
  const part = await range('/large.bin', 'bytes=100000-999999')
  expect(part.bytes.equals(large.subarray(100_000, 1_000_000))).toBe(true)

  const { headers } = await ask(app.url, '/digits.txt', { method: 'HEAD' })
  expect(headers['content-length']).toBe('10')
  expect((await range('/digits.txt', 'bytes=-2', { 'if-range': headers.etag })).text).toBe('89')
  const status = async (sent) => (await ask(app.url, '/digits.txt', { headers: sent })).status
  expect(await status({ 'if-none-match': headers.etag })).toBe(304)
  expect(await status({ 'if-modified-since': headers['last-modified'] })).toBe(304)
  expect(await status({ 'if-match': '"other"' })).toBe(412)
})

test('several ranges come as multipart', async () => {
  const { headers, text } = await range('/digits.txt', 'bytes=8-,0-1')
  const boundary = /^multipart\/byteranges; boundary=(.+)/.exec(headers['content-type']!)![1]
  const part = (at) =>
    `\r\n--${boundary}\r\nContent-Type: text/plain\r\nContent-Range: bytes ${at}/10`
  expect(text).toBe(`${part('8-9')}\r\n\r\n89${part('0-1')}\r\n\r\n01\r\n--${boundary}--\r\n`)
})

test('a compressed copy goes to those who take it, under a tag of its own', async () => {
  const script = readdirSync(join(client, 'assets')).find((name) => name.endsWith('.js.br'))!
  const as = (codings: string) =>
    ask(app.url, `/assets/${script.slice(0, -3)}`, { headers: { 'accept-encoding': codings } })
  const [plain, br, gzip] = [await as('br;q=0'), await as('*'), await as('br;q=0.5, GZIP')]
  expect(brotliDecompressSync(br.bytes).toString()).toBe(plain.text)
  expect(gunzipSync(gzip.bytes).toString()).toBe(plain.text)
  expect(new Set([plain, br, gzip].map(({ headers }) => headers.etag)).size).toBe(3)
  expect(plain.headers.vary).toBe('Accept-Encoding')
  expect((await ask(app.url, '/backup.tar.gz')).headers).not.toHaveProperty('content-encoding')
})

test('a name is decoded once, and leads nowhere outside the folder', async () => {
  expect((await ask(app.url, `/${encodeURIComponent('på 100% #1.txt')}?v=1`)).text).toBe('Odd')
  for (const path of ['/../autumn.json', '/..%2fautumn.json', '/%2e%2e/rsc/index.js'])
    expect((await ask(app.url, path)).status, path).toBe(404)
  expect((await ask(app.url, '/digits.txt%')).status).toBe(400)
})

test('a route of the app’s own below /assets is not taken for another build’s file', async () => {
  for (const name of ['photo-20261224.png', 'app-settings.js', 'tenant-12345678.css?v=3'])
    expect((await ask(app.url, `/assets/${name}`)).text).toContain("The app's own")
})

test('a file is served as it is now', async () => {
  rmSync(join(client, 'gone.txt'))
  rmSync(join(client, 'folder.txt'))
  mkdirSync(join(client, 'folder.txt'))
  writeFileSync(join(client, 'grows.txt'), 'Much longer now')
  expect((await ask(app.url, '/gone.txt')).status).toBe(404)
  expect((await ask(app.url, '/folder.txt')).status).toBe(404)
  expect((await ask(app.url, '/grows.txt')).text).toBe('Much longer now')

  const response = await download('/shrinks.bin')
  truncateSync(join(client, 'shrinks.bin'))
  await expect(buffer(response)).rejects.toThrow('aborted')
})

test.skipIf(!existsSync('/proc'))('a download that is given up leaves no file open', async () => {
  const folder = `/proc/${app.child.pid}/fd`
  const open = () =>
    readdirSync(folder).filter((fd) => readlinkSync(join(folder, fd)).endsWith('large.bin')).length
  const begun = await Promise.all(Array.from({ length: 20 }, () => download('/large.bin')))
  await expect.poll(open).toBe(20)
  for (const response of begun) response.destroy()
  for (let count = 0; count < 50; count++) {
    const { socket } = await rawSocket(app.url)
    socket.write('GET /large.bin HTTP/1.1\r\nHost: x\r\n\r\n'.repeat(3), () => socket.destroy())
  }
  await ask(app.url, '/large.bin', { method: 'HEAD' })
  await expect.poll(open).toBe(0)
  // Node warns when it is the garbage collector that closes a file.
  expect(app.log()).not.toContain('garbage collection')
})
