// Two processes of one build, which share a folder, a Redis server and a secret.
import { expect, test } from '@playwright/test'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { builtFixture, type RunningApp, startApp } from '../support/apps.ts'
import { hydrated, watchErrors } from '../support/browser.ts'
import { freePort } from '../support/processes.ts'
import { type RedisServer, startRedis } from '../support/redis.ts'

let redis: RedisServer
let root: string
let a: RunningApp
let b: RunningApp

const start = async (port?: string) =>
  startApp(root, 'build', {
    PORT: port ?? String(await freePort()),
    REDIS_URL: redis.url,
    AUTUMN_SERVER__PRESTOP_GRACE_SECS: '0',
    AUTUMN_SERVER__TRUSTED_PROXIES: '127.0.0.1',
    AUTUMN_REDIS__TIMEOUT_SECS: '30',
    AUTUMN_SECURITY__SECRET: 'a secret that is long enough for production',
    AUTUMN_CACHE__BACKEND: 'redis',
    AUTUMN_CHANNELS__BACKEND: 'redis',
  })

test.beforeAll(async () => {
  ;[redis, root] = await Promise.all([startRedis(), builtFixture('services')])
  ;[a, b] = await Promise.all([start(), start()])
})
test.afterAll(() => Promise.all([a?.stop('SIGKILL'), b?.stop('SIGKILL'), redis?.stop()]))

async function send(method: string, url: string, body: string) {
  const response = await fetch(url, { method, body, redirect: 'manual' })
  expect(response.status).toBeLessThan(400)
  return response
}
const write = (name: string, text: string) => send('PUT', `${a.url}/api/${name}`, text)
const cookieOf = (response: Response) => response.headers.getSetCookie()[0].split(';')[0]

async function get(path: string, headers = {}, app = a) {
  const response = await fetch(app.url + path, {
    // Both stand behind one address, as replicas do.
    headers: { 'x-forwarded-host': new URL(a.url).host, ...headers },
  })
  const text = await response.text()
  const status = response.headers.get('cache-status')?.replace('autumn; ', '')
  return { response, text, status, run: /run-[\w-]+/.exec(text)?.[0] }
}

test.describe('cache', () => {
  test('a result is shared, and an invalidation reaches the other process', async () => {
    const read = async (app) => JSON.parse((await get('/api/shared', {}, app)).text)
    expect(await read(a)).toEqual(await read(b))
    await write('shared', 'new')
    expect(await read(b)).toMatchObject({ text: 'new' })
  })

  test('a page is kept until its path, its tag or a result it used is invalidated', async () => {
    let { run } = await get('/cached/note')
    const invalidate = (key) => () => send('POST', `${a.url}/api/invalidate`, key)
    for (const change of [
      invalidate('/cached/note'),
      invalidate('pages'),
      () => write('page', 'x'),
    ]) {
      expect(await get('/cached/note', {}, b)).toMatchObject({ run, status: 'hit' })
      await change()
      const fresh = await get('/cached/note', {}, b)
      expect(fresh.status).toBe('fwd=miss')
      run = fresh.run
    }
    expect((await get('/cached/note')).text).toMatch(/Part: (<!-- -->)?x/)
  })

  test('concurrent misses render once, streamed or not', async () => {
    for (const path of ['/cached/slow', '/cached/slow?late']) {
      const pages = await Promise.all(Array.from({ length: 5 }, () => get(path)))
      expect(new Set(pages.map(({ run }) => run)).size).toBe(1)
      for (const { text } of pages) expect(text).toMatch(/Part: (<!-- -->)?slow/)
    }
  })

  test('what is personal or failed is never shared, also from a streamed part', async () => {
    const cookie = cookieOf(await send('POST', `${a.url}/api/session`, 'Ada'))
    const paths = ['session', 'header', 'failing', 'missing'].flatMap((kind) => [
      kind,
      `${kind}?late`,
    ])
    for (const path of [...paths, 'cookie']) {
      const [first, second] = [
        await get(`/cached/${path}`, { cookie }),
        await get(`/cached/${path}`, { cookie }),
      ]
      expect(second.status, path).not.toBe('hit')
      if (first.run) expect(second.run, path).not.toBe(first.run)
    }
    expect((await get('/cached/session', { cookie })).text).toContain('Ada')
    expect((await get('/cached/session')).text).not.toContain('Ada')
    await get('/cached/plain')
    const signed = await get('/cached/plain', { authorization: 'Bearer x' })
    expect(signed.status).toBe('fwd=bypass; detail=authorization')
  })

  test('an announcement reaches its visitor through a cached page, and nobody else', async () => {
    await get('/cached/plain')
    const cookie = cookieOf(await send('POST', `${a.url}/api/announce`, '/cached/plain'))
    expect((await get('/cached/plain', { cookie })).text).toContain('Saved.')
    const next = await get('/cached/plain')
    expect([next.status, next.text.includes('Saved.')]).toEqual(['hit', false])
  })

  test('HTML, Flight, builds, whole pages and varied headers are kept apart', async () => {
    const { id } = JSON.parse(readFileSync(join(root, 'dist/autumn.json'), 'utf8'))
    const variants = ['', `&_rsc=${id}`, '&_rsc=other', '&_whole=1'].map(
      (more) => `/cached/plain?late${more}`,
    )
    const first = []
    for (const path of variants) first.push(await get(path))
    expect(first.map(({ status }) => status)).toEqual(variants.map(() => 'fwd=miss'))
    for (const [index, path] of variants.entries()) {
      const again = await get(path)
      expect([again.status, again.run]).toEqual(['hit', first[index].run])
      expect(again.response.headers.get('content-type')).toContain(
        /_rsc/.test(path) ? 'x-component' : 'html',
      )
    }
    for (const expected of ['fwd=miss', 'hit']) {
      for (const language of ['sv-SE', 'fi-FI']) {
        const { text, status, response } = await get('/cached/language', {
          'accept-language': language,
        })
        expect([status, text.includes(language)]).toEqual([expected, true])
        expect(response.headers.get('vary')).toContain('accept-language')
      }
    }
  })

  test('a handler’s bytes and headers are kept, unless its headers forbid it', async () => {
    const read = async (query) => {
      const response = await fetch(`${a.url}/cached/bytes?${query}`)
      return [
        response.headers.get('x-own'),
        Buffer.from(await response.arrayBuffer()).toString('hex'),
      ]
    }
    const first = await read('x-own=yes')
    expect(first).toEqual(['yes', expect.stringMatching(/^00fffe/)])
    await expect.poll(async () => (await get('/cached/bytes?x-own=yes')).status).toBe('hit')
    expect(await read('x-own=yes')).toEqual(first)
    for (const query of ['set-cookie=a', 'cache-control=private', 'vary=cookie'])
      expect(await read(query)).not.toEqual(await read(query))
  })

  test('a cached page hydrates, under a nonce that no other response has', async ({ page }) => {
    const errors = watchErrors(page)
    const nonces = new Set<string>()
    for (const index of [0, 1, 2]) {
      const response = (await page.goto(`${a.url}/cached/plain?script`))!
      const headers = await response.allHeaders()
      if (index > 0) expect(headers['cache-status']).toBe('autumn; hit')
      const html = await response.text()
      for (const earlier of nonces) expect(html).not.toContain(earlier)
      nonces.add(/'nonce-(\w+)'/.exec(headers['content-security-policy'])![1])
      await hydrated(page)
      await page.getByRole('button').click()
      await expect(page.getByRole('button')).toHaveText('Pressed 1')
      expect(await page.evaluate('self.ownScript')).toBe(true)
    }
    expect([nonces.size, errors]).toEqual([3, []])
  })
})

test.describe('storage', () => {
  test('an uploaded SVG shows as an image, and neither it nor HTML runs', async ({ page }) => {
    const script = '<script>localStorage.ran = "yes"</script>'
    const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="30" height="30">${script}</svg>`
    const files = [
      { name: 'påsk 100%.svg', mimeType: 'image/svg+xml', buffer: Buffer.from(svg) },
      { name: 'page.html', mimeType: 'text/html', buffer: Buffer.from(script) },
    ]
    for (const file of files) {
      await page.goto(`${a.url}/files`)
      await hydrated(page)
      await page.getByLabel('File').setInputFiles(file)
      await page.getByRole('button', { name: 'Upload' }).click()
      const image = page.getByRole('img', { name: file.name })
      if (file === files[0]) await expect(image).toHaveJSProperty('naturalWidth', 30)
      const [download] = await Promise.all([page.waitForEvent('download'), image.click()])
      expect(download.suggestedFilename()).toBe(file.name)
    }
    expect(await page.evaluate('localStorage.ran')).toBeUndefined()
  })

  test('a signed URL works on the other process, for its file and its time only', async () => {
    const put = async (path) => (await send('PUT', `${a.url}/files/${path}`, '0123456789')).text()
    const [url, brief] = [await put('one.txt'), await put('two.txt?for=1')]
    expect((await get(url, {}, b)).text).toBe('0123456789')
    for (const altered of [
      url.replace('one.txt', 'two.txt'),
      url.replace('expires=', 'expires=9'),
      `${url}&download=x`,
      url.split('?')[0],
    ])
      expect((await get(altered)).response.status).toBe(403)
    await expect.poll(async () => (await get(brief)).text).toContain('link_expired')
  })

  test('files are served with ranges and validators', async () => {
    await send('PUT', `${a.url}/files/digits.txt`, '0123456789')
    const ask = async (headers) => {
      const { response, text } = await get('/files/digits.txt', headers)
      return [response.status, response.headers.get('content-range'), response.ok ? text : '']
    }
    const head = await fetch(`${a.url}/files/digits.txt`, { method: 'HEAD' })
    expect(head.headers.get('content-length')).toBe('10')
    expect(await ask({ range: 'bytes=2-4' })).toEqual([206, 'bytes 2-4/10', '234'])
    expect(await ask({ range: 'bytes=-2' })).toEqual([206, 'bytes 8-9/10', '89'])
    expect(await ask({ range: 'bytes=10-' })).toEqual([416, 'bytes */10', ''])
    expect(await ask({ range: 'bytes=2-4', 'if-range': '"old"' })).toEqual([
      200,
      null,
      '0123456789',
    ])
    expect(await ask({ 'if-none-match': head.headers.get('etag') })).toEqual([304, null, ''])
    expect((await get('/files/absent')).response.status).toBe(404)
    expect((await get('/files/..%2Fpackage.json')).response.status).toBe(400)
  })
})

test.describe('channels', () => {
  test('a broadcast on one process is seen on the other, with focus and input kept', async ({
    page,
  }) => {
    const errors = watchErrors(page)
    const streams: string[] = []
    page.on(
      'response',
      (response) => void (response.url().includes('/_autumn/live') && streams.push(response.url())),
    )
    await page.goto(`${b.url}/live/room`)
    await expect.poll(() => streams.length).toBe(1)
    await page.getByLabel('Reply').pressSequentially('half a thought')
    for (const text of ['first', 'second', 'third']) await write('room', text)
    await expect(page.getByRole('heading')).toHaveText('third')
    await write('footer', 'changed')
    await expect(page.getByText('Footer: changed')).toBeVisible()
    await page.keyboard.type(', finished')
    await expect(page.getByLabel('Reply')).toBeFocused()
    await expect(page.getByLabel('Reply')).toHaveValue('half a thought, finished')
    expect([streams.length, errors]).toEqual([1, []])
  })

  test('a refresh that fails is tried again', async ({ page }) => {
    await Promise.all([page.waitForResponse(/_autumn\/live/), page.goto(`${b.url}/live/flaky`)])
    await page.route(/_rsc=/, (route) => route.abort(), { times: 4 })
    await write('flaky', 'arrived')
    await expect(page.getByRole('heading')).toHaveText('arrived')
  })

  test('streams end with their process, and <Live> catches up with the next release', async ({
    page,
  }) => {
    const events = (await fetch(`${b.url}/live/events`)).text()
    await Promise.all([page.waitForResponse(/_autumn\/live/), page.goto(`${b.url}/live/away`)])
    await page.getByLabel('Reply').fill('kept')
    await get('/cached/plain?release', {}, b)
    const seen = page.evaluate(
      () =>
        new Promise((resolve) => {
          const source = new EventSource('/live/events')
          source.onopen = () => (document.body.dataset.listening = 'yes')
          source.onmessage = ({ data }) => (source.close(), resolve(JSON.parse(data)))
        }),
    )
    await expect(page.locator('body[data-listening]')).toBeAttached()
    await write('events', 'hello')
    expect(await seen).toEqual({ text: 'hello' })

    expect(await b.stop()).toBe(0)
    expect(await events).toContain('data: {"text":"hello"}\n\n')
    await write('away', 'missed')
    const file = join(root, 'dist/autumn.json')
    writeFileSync(
      file,
      JSON.stringify({ ...JSON.parse(readFileSync(file, 'utf8')), release: 'next' }),
    )
    b = await start(new URL(b.url).port)
    await expect(page.getByRole('heading')).toHaveText('missed')
    await expect(page.getByLabel('Reply')).toHaveValue('kept')
    expect((await get('/cached/plain?release', {}, b)).status).toBe('fwd=miss')
  })
})
