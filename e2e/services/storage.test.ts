import { createHash, randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { createReadStream, existsSync, readdirSync } from 'node:fs'
import { createServer, request } from 'node:http'
import { Readable } from 'node:stream'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { bootApp, runningApp } from './boot.ts'
import { type S3Server, startS3 } from '../support/s3.ts'
import { localRoot } from '../../packages/autumn-web/src/features/storage/choose-store.ts'
import { safeHeaders } from '../../packages/autumn-web/src/features/storage/content-headers.ts'
import { storage } from '../../packages/autumn-web/src/features/storage/index.ts'

const MiB = 1024 * 1024
const sha = (bytes) => createHash('sha256').update(bytes).digest('hex')

let s3: S3Server
beforeAll(async () => void (s3 = await startS3()))
afterAll(() => s3.stop())

async function* failingAfter(bytes: number) {
  yield Buffer.alloc(bytes)
  throw new Error('the sender hung up')
}

describe.each(['local', 's3'])('the %s store', (backend) => {
  const check = (name: string, body: () => Promise<void>) =>
    test(name, async () => (await runningApp({ env: backend === 's3' ? s3.env : {} })).run(body))

  check('keeps a File with its type and name', async () => {
    const file = new File(['a,b\n'], 'C:\\Mina filer\\påsk "2026" 日本.csv', { type: 'text/csv' })
    const put = await storage.put('reports/1', file)
    const expected = { key: 'reports/1', size: 4, contentType: 'text/csv', etag: put.etag }
    const filename = 'påsk "2026" 日本.csv'
    expect(put).toMatchObject({ ...expected, filename })
    expect(await storage.head('reports/1')).toEqual({
      ...expected,
      filename,
      lastModified: expect.any(Date),
    })
    expect(await (await storage.get('reports/1'))!.text()).toBe('a,b\n')
  })

  check('takes every kind of body, an empty one too', async () => {
    const bytes = new TextEncoder().encode('hé')
    const streams = [Readable.from(['h', Buffer.from('é')]), new Blob([bytes]).stream()]
    for (const body of ['hé', bytes, bytes.buffer, new Blob([bytes]), ...streams]) {
      expect(await storage.put('kinds.txt', body)).toMatchObject({ contentType: 'text/plain' })
      expect(await (await storage.get('kinds.txt'))!.bytes()).toEqual(bytes)
    }
    await storage.put('empty', '')
    const empty = (await storage.get('empty'))!
    expect([empty.size, await empty.text()]).toEqual([0, ''])
    await expect(storage.put('none', undefined)).rejects.toThrow('left empty is undefined')
  })

  check('replaces and deletes; a missing file is undefined', async () => {
    const first = await storage.put('note', 'one')
    expect((await storage.put('note', 'two')).etag).not.toBe(first.etag)
    expect(await (await storage.get('note'))!.text()).toBe('two')
    await storage.delete('note')
    await storage.delete('note')
    expect([await storage.get('note'), await storage.head('note')]).toEqual([undefined, undefined])
  })

  check('keeps look-alike keys apart', async () => {
    const keys = ['k', 'k/k', 'a b', 'a+b', 'q?x=1#y', 'påsk/日本', '..dots..']
    for (const key of keys) await storage.put(key, key)
    for (const key of keys) expect(await (await storage.get(key))!.text()).toBe(key)
  })

  check('refuses keys that could leave the store', async () => {
    const bad = [
      '',
      '../x',
      'a/../../x',
      '/etc/x',
      'a//b',
      'a/',
      '.',
      'a\\b',
      'a\0',
      'é'.repeat(513),
    ]
    for (const key of bad) {
      const calls = [storage.get, storage.head, storage.delete, storage.url, storage.serve]
      for (const call of [...calls, (each) => storage.put(each, 'x')])
        await expect(call(key)).rejects.toMatchObject({ status: 400, code: 'invalid_key' })
    }
  })

  check('reads ranges', async () => {
    await storage.put('digits', '0123456789')
    const read = async (start, end) => {
      const blob = (await storage.get('digits', { range: { start, end } }))!
      return [blob.size, await blob.text()]
    }
    expect(await read(2, 4)).toEqual([10, '234'])
    expect(await read(8, 99)).toEqual([10, '89'])
    expect(await read(10, 12)).toEqual([10, ''])
  })

  check('streams a file of several parts, in chunks that straddle them', async () => {
    const content = randomBytes(25 * MiB)
    async function* chunks() {
      for (let at = 0; at < content.length; at += 700_001) yield content.subarray(at, at + 700_001)
    }
    expect(await storage.put('large', chunks())).toMatchObject({ size: content.length })
    await (await storage.get('large'))!.body.cancel()
    for await (const _ of (await storage.get('large'))!.body) break
    expect(sha(await (await storage.get('large'))!.bytes())).toBe(sha(content))
  })

  check('a failed upload leaves nothing, and spares the file it would replace', async () => {
    await storage.put('kept', 'before')
    for (const key of ['kept', 'never']) {
      for (const size of [10, 9 * MiB])
        await expect(storage.put(key, failingAfter(size))).rejects.toThrow('the sender hung up')
    }
    const missing = createReadStream(`${import.meta.dirname}/no-such-file`)
    await expect(storage.put('never', missing)).rejects.toThrow('ENOENT')
    expect(await (await storage.get('kept'))!.text()).toBe('before')
    expect(await storage.head('never')).toBeUndefined()
  })

  check('a signal ends an upload whose stream has gone silent', async () => {
    const aborter = new AbortController()
    const silent = new Readable({ read: () => aborter.abort(new Error('given up')) })
    await expect(storage.put('silent', silent, aborter)).rejects.toThrow('given up')
    expect([silent.destroyed, await storage.head('silent')]).toEqual([true, undefined])
  })
})

test('the local store leaves no draft behind, and a test’s folder goes with its app', async () => {
  const app = await runningApp()
  await expect(app.run(() => storage.put('a', failingAfter(10)))).rejects.toThrow()
  expect(readdirSync(localRoot(app), { recursive: true })).toEqual(['v1', 'v1/unfinished'])
  await app.stop()
  expect(existsSync(localRoot(app))).toBe(false)
})

test('only passive types are shown in place, and no script keeps its type', () => {
  const served = (contentType) => {
    const headers = safeHeaders({ contentType })
    return `${headers['content-type']} ${headers['content-disposition']}`
  }
  expect(served('image/png')).toBe('image/png inline')
  expect(served('IMAGE/SVG+XML')).toBe('image/svg+xml attachment')
  for (const type of ['text/html', 'text/javascript', 'text/xml', 'image/png, text/html', ''])
    expect(served(type)).toBe('application/octet-stream attachment')
  expect(served('image/png; a=b, text/html')).toBe('image/png inline')
})

describe('S3', () => {
  /** Passes requests on to the server, unless `refuse` gives a status for one. */
  async function behindProxy(refuse: (line: string) => number | undefined) {
    const seen: string[] = []
    const proxy = createServer((incoming, outgoing) => {
      const { method, url, headers } = incoming
      const line = `${method} ${new URL(url, s3.endpoint).searchParams.get('partNumber') ?? ''}`
      seen.push(line.trim())
      const status = refuse(line.trim())
      if (status) return void incoming.resume().on('end', () => outgoing.writeHead(status).end())
      incoming.pipe(
        request(s3.endpoint + url, { method, headers }, (answer) =>
          answer.pipe(outgoing.writeHead(answer.statusCode, answer.headers)),
        ),
      )
    })
    await once(proxy.listen(0, '127.0.0.1'), 'listening')
    onTestFinished(() => void proxy.close())
    const endpoint = `http://127.0.0.1:${proxy.address().port}`
    const app = await runningApp({ env: { ...s3.env, AUTUMN_STORAGE__S3__ENDPOINT: endpoint } })
    return { app, seen }
  }

  test('a part that fails once is sent again', async () => {
    let failures = 1
    const { app, seen } = await behindProxy((line) => (line === 'PUT 1' && failures-- ? 500 : 0))
    const content = randomBytes(9 * MiB)
    await app.run(() => storage.put('retried', content))
    expect(seen.toSorted()).toEqual(['POST', 'POST', 'PUT 1', 'PUT 1', 'PUT 2'])
    expect(sha(await (await app.run(() => storage.get('retried')))!.bytes())).toBe(sha(content))
  })

  test('a part that keeps failing aborts the upload, with a 503', async () => {
    const { app, seen } = await behindProxy((line) => ({ 'PUT 2': 500, DELETE: 204 })[line])
    const put = app.run(() => storage.put('doomed', Buffer.alloc(9 * MiB)))
    await expect(put).rejects.toMatchObject({ status: 503, code: 'storage_unavailable' })
    expect(seen.at(-1)).toBe('DELETE')
    expect(await app.run(() => storage.head('doomed'))).toBeUndefined()
  })

  test('signed URLs lead to the bucket, under the prefix, with HTML as a download', async () => {
    const app = await runningApp({
      env: { ...s3.env, AUTUMN_STORAGE__S3__KEY_PREFIX: 'blog/' },
    })
    await app.run(() => storage.put('page.html', '<h1>Hi</h1>'))
    const url = await app.run(() => storage.url('page.html', { expiresIn: 600 }))
    expect(url).toContain(`${s3.endpoint}/uploads/blog/page.html?`)
    expect(new URL(url).searchParams.get('X-Amz-Expires')).toBe('660')
    const response = await fetch(url)
    expect(await response.text()).toBe('<h1>Hi</h1>')
    expect(response.headers.get('content-disposition')).toBe('attachment')
    const named = await fetch(await app.run(() => storage.url('page.html', { download: 'a.html' })))
    expect(named.headers.get('content-disposition')).toBe('attachment; filename=a.html')
    expect((await fetch(url.replace('page.html', 'other.html'))).status).toBe(403)
    const week = await app.run(() => storage.url('page.html', { expiresIn: 604_800 }))
    expect(new URL(week).searchParams.get('X-Amz-Expires')).toBe('604800')
  })

  test('a bucket on the app’s own origin, or presign = false, is served by the app', async () => {
    for (const more of [
      { AUTUMN_SERVER__PUBLIC_URL: s3.endpoint },
      { AUTUMN_STORAGE__S3__PRESIGN: 'false' },
    ]) {
      const app = await runningApp({ env: { ...s3.env, ...more } })
      expect(await app.run(() => storage.url('a'))).toContain('/_autumn/storage/a?')
    }
  })

  test('a wrong bucket or key is an error, not a missing file, and doctor says which', async () => {
    const diagnose = async (more) => {
      const app = await bootApp({ env: { ...s3.env, ...more } })
      return { app, found: await app.hooks.registry.doctorChecks.get('storage')!(app) }
    }
    expect((await diagnose({})).found).toMatchObject({ status: 'pass' })
    const bucket = await diagnose({ AUTUMN_STORAGE__S3__BUCKET: 'other' })
    expect(bucket.found).toMatchObject({
      status: 'fail',
      message: expect.stringContaining('"other" failed with NoSuchBucket'),
    })
    await expect(bucket.app.run(() => storage.get('a'))).rejects.toThrow('NoSuchBucket')
    const key = await diagnose({ AUTUMN_STORAGE__S3__SECRET_ACCESS_KEY: 'hunter2' })
    expect(key.found).toMatchObject({
      status: 'fail',
      message: expect.stringContaining('Signature'),
    })
    await expect(key.app.run(() => storage.get('a'))).rejects.toThrow('SignatureDoesNotMatch')
  })

  test('while it is down calls are a 503 and health fails; then all is well again', async () => {
    const app = await runningApp({ env: s3.env })
    const health = app.hooks.registry.healthChecks.get('storage')!
    await app.run(() => storage.put('lasting', 'yes'))
    await s3.kill()
    await expect(app.run(() => storage.get('lasting'))).rejects.toMatchObject({ status: 503 })
    await expect(health.check(app)).rejects.toThrow('ECONNREFUSED')
    await s3.restart()
    expect(await app.run(() => storage.head('lasting'))).toMatchObject({ size: 3 })
  })

  test('a download that is cut short fails, rather than ending early', async () => {
    const app = await runningApp({ env: s3.env })
    await app.run(() => storage.put('cut', Buffer.alloc(24 * MiB)))
    const blob = (await app.run(() => storage.get('cut')))!
    await s3.restart()
    await expect(blob.bytes()).rejects.toThrow()
  })

  test('half a configuration stops the boot', async () => {
    const without = (name) => runningApp({ env: { ...s3.env, [name]: undefined } })
    await expect(without('AUTUMN_STORAGE__S3__BUCKET')).rejects.toThrow('Set storage.s3.bucket')
    await expect(without('AUTUMN_STORAGE__S3__SECRET_ACCESS_KEY')).rejects.toThrow('or neither')
  })
})

test('production refuses the local disk, unless it is allowed or replaced', async () => {
  await expect(runningApp({ profile: 'prod' })).rejects.toThrow('storage.allow_local_in_production')
  await runningApp({ profile: 'prod', overrides: { storage: { allow_local_in_production: true } } })
  const store = { head: async (key) => ({ key, size: 7 }) }
  const app = await runningApp({ profile: 'prod', extend: (each) => each.withBlobStore(store) })
  expect(await app.run(() => storage.head('a'))).toEqual({ key: 'a', size: 7 })

  const standalone = await bootApp({ profile: 'standalone' })
  await standalone.start()
  const found = await standalone.hooks.registry.doctorChecks.get('storage')!(standalone)
  expect(found).toMatchObject({ status: 'warn', fix: expect.stringContaining('adding a replica') })
})
