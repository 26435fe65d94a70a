import { once } from 'node:events'
import { request as nodeRequest } from 'node:http'
import { expect, test } from './test.ts'

const html = { accept: 'text/html' }

/** Sends the path as it is written, which `fetch` would not. */
async function raw(url: string, path: string) {
  const [response] = await once(nodeRequest(url, { path }).end(), 'response')
  response.resume()
  return [response.statusCode, response.headers.location]
}

async function actionIds(url: string, path: string) {
  const page = await (await fetch(url + path, { headers: { cookie: 'pass=1' } })).text()
  return [...page.matchAll(/name="\$ACTION_ID_([^"]+)"/g)].map((match) => match[1]!)
}

function post(url: string, body: BodyInit, headers = {}) {
  return fetch(url, {
    method: 'POST',
    body,
    redirect: 'manual',
    duplex: 'half',
    headers: { origin: new URL(url).origin, ...headers },
  } as RequestInit)
}
const form = (id: string, fields = {}) =>
  new URLSearchParams({ [`$ACTION_ID_${id}`]: '', ...fields })

test('a page that waits still decides its status', async ({ app, mode }) => {
  expect(await raw(app.url, '/nav/late/redirect')).toEqual([307, '/nav/echo/redirected'])
  expect(await raw(app.url, '/nav/late/missing')).toEqual([404, undefined])
  const failed = await fetch(`${app.url}/nav/late/broken`, { headers: html })
  const text = await failed.text()
  expect(failed.status).toBe(500)
  expect(text).toContain('This section failed')
  expect(text.includes('The secret reason')).toBe(mode === 'dev')
})

test('odd addresses', async ({ app }) => {
  expect(await raw(app.url, '/nav/?q=1')).toEqual([308, '/nav?q=1'])
  expect(await raw(app.url, '//other.example/')).toEqual([308, '/other.example'])
  expect(await raw(app.url, '/\\other.example/')).toEqual([308, '/other.example'])
  expect(await raw(app.url, '/nav/echo/%')).toEqual([400, undefined])
  expect(await raw(app.url, '/private/_actions')).toEqual([404, undefined])
  expect(await (await fetch(`${app.url}/påsk/a/b`)).text()).toContain('Easter a/b')
  expect(await (await fetch(`${app.url}/robots.txt`)).text()).toContain('User-agent')
  expect(await (await fetch(`${app.url}/hinted`)).text()).toContain(
    '<link rel="preload" href="/robots.txt"',
  )
})

test('a handler answers its methods, and 405 with Allow for the others', async ({ app }) => {
  const refused = await fetch(`${app.url}/api/rows/x`, { method: 'DELETE' })
  expect([refused.status, refused.headers.get('allow')]).toEqual([405, 'GET, HEAD, OPTIONS, PUT'])
  expect((await fetch(`${app.url}/api/rows/x`, { method: 'HEAD' })).status).toBe(200)
  const beside = await post(`${app.url}/private`, new URLSearchParams({ a: '1' }), {
    cookie: 'pass=1',
  })
  expect(await beside.json()).toEqual({ a: '1' })
  expect(beside.headers.get('x-order')).toBe('route, folder')
})

test('an action runs only behind the guards of a route that reaches it', async ({ app }) => {
  const key = crypto.randomUUID()
  const [wipe, guarded] = (await actionIds(app.url, '/private')) as [string, string]
  const status = async (...args: Parameters<typeof post>) => (await post(...args)).status
  expect(await status(`${app.url}/`, form(wipe, { key }))).toBe(404)
  expect(await status(`${app.url}/nowhere`, form(wipe, { key }))).toBe(404)
  expect(await status(`${app.url}/?_rsc=x&_action=${encodeURIComponent(wipe)}`, '[]')).toBe(404)
  expect(await status(`${app.url}/private`, form(wipe, { key }))).toBe(403)
  expect((await fetch(`${app.url}/private?_rsc=x`)).status).toBe(403)
  expect(
    await status(`${app.url}/private`, form(wipe, { key }), {
      cookie: 'pass=1',
      origin: 'https://other.example',
    }),
  ).toBe(403)
  expect(await status(`${app.url}/form/x`, form(guarded, { key }))).toBe(401)
  expect(await (await fetch(`${app.url}/api/rows/${key}`)).json()).toEqual([])

  expect(await status(`${app.url}/private`, form(wipe, { key }), { cookie: 'pass=1' })).toBe(303)
  expect(await (await fetch(`${app.url}/api/rows/${key}`)).json()).toEqual(['wiped'])
})

test('a post over a limit is a 413 that names the setting, and a malformed one a 400', async ({
  app,
}) => {
  const [id] = (await actionIds(app.url, '/form/x')) as [string]
  const url = `${app.url}/form/x`
  async function refusal(body: BodyInit, headers = {}) {
    const response = await post(url, body, headers)
    return `${response.status} ${(await response.json()).detail}`
  }
  expect(await refusal(form(id, { bio: 'x'.repeat(2 ** 20) }))).toMatch(/^413 .*max_field_bytes/)
  expect(
    await refusal(form(id, Object.fromEntries(Array.from({ length: 1000 }, (_, n) => [n, ''])))),
  ).toMatch(/^413 .*max_fields/)
  const files = new FormData()
  for (const name of 'abc') files.append(name, new Blob([new Uint8Array(12 * 2 ** 20)]))
  expect(await refusal(files)).toMatch(/^413 .*max_request_bytes/)
  const chunked = new Response(files)
  expect(
    await refusal(chunked.body!, { 'content-type': chunked.headers.get('content-type') }),
  ).toMatch(/^413 .*max_request_bytes/)

  expect(
    await refusal('--x\r\nbroken', { 'content-type': 'multipart/form-data; boundary=x' }),
  ).toMatch(/^400/)
  expect(await refusal('', { 'content-type': 'multipart/form-data' })).toMatch(/^400/)
  expect(await refusal('{}', { 'content-type': 'application/json' })).toMatch(/^400/)
  expect(await refusal(new URLSearchParams({ $ACTION_REF_1: '', '$ACTION_1:0': '{' }))).toMatch(
    /^400/,
  )
})

test('pages are compressed on request, and built assets beforehand', async ({ app, mode }) => {
  const page = await fetch(`${app.url}/nav`)
  expect(page.headers.get('content-encoding')).toBe('gzip')
  expect(page.headers.get('cache-control')).toContain('private')
  expect(
    (await fetch(`${app.url}/nav`, { headers: { 'accept-encoding': 'gzip;q=0' } })).headers.get(
      'content-encoding',
    ),
  ).toBeNull()
  if (mode === 'dev') return
  const [, script] = /src="(\/assets\/[^"]+\.js)"/.exec(await page.text())!
  const asset = await fetch(app.url + script, { headers: { 'accept-encoding': 'br' } })
  expect(asset.headers.get('content-encoding')).toBe('br')
  expect(asset.headers.get('cache-control')).toContain('immutable')
})
