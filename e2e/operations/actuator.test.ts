import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { builtFixture, startApp, writeFiles } from '../support/apps.ts'
import { AUTHORISED, getJson, HTML, jsonLines, ownServer, PROD, TOKEN } from './support.ts'

let app
beforeAll(async () => {
  const root = await builtFixture('operations')
  writeFiles(root, {
    'autumn.toml': '[shop]\nlicence = "hunter2"\nfeed = "https://me:hunter2@feed.example/a"',
  })
  app = await startApp(root, 'build', PROD)
})
afterAll(() => app?.stop())

const read = (path, init = AUTHORISED) => getJson(app.url + path, init)
async function seen(path, init = {}) {
  const response = await fetch(app.url + path, init)
  return [response.status, await response.json()]
}
const logged = (match) =>
  expect.poll(() => jsonLines(app)).toContainEqual(expect.objectContaining(match))

describe('probes', () => {
  test('pass, outside the app’s middleware, and are never cached', async () => {
    for (const path of ['/live', '/ready', '/startup', '/health']) {
      const response = await fetch(app.url + path)
      expect(await response.json()).toMatchObject({ status: 'ok' })
      expect(response.headers.get('x-trail')).toBeNull()
      expect(response.headers.get('cache-control')).toBe('no-store')
    }
  })

  test('an optional dependency degrades /health only', async () => {
    await read('/api/set?search=down')
    expect(await seen('/ready')).toMatchObject([200, { status: 'ok' }])
    expect(await seen('/health')).toMatchObject([
      200,
      { status: 'degraded', checks: { search: 'down' } },
    ])
    await read('/api/set?search=up')
  })

  test.each([
    ['down', 'store.internal refused the connection'],
    ['stuck', 'No answer within 2 s.'],
  ])(
    'a critical one that is %s fails /ready but not /live, until it is back',
    async (how, error) => {
      await read(`/api/set?store=${how}`)
      const [ready, live, open, detailed] = await Promise.all([
        seen('/ready'),
        seen('/live'),
        seen('/actuator/health'),
        seen('/actuator/health', AUTHORISED),
      ])
      expect(ready).toEqual([
        503,
        { status: 'down', checks: expect.objectContaining({ store: 'down' }) },
      ])
      expect(live).toEqual([200, { status: 'ok' }])
      expect(open).toEqual([503, { status: 'down' }])
      expect(detailed[1].checks.store).toEqual({ status: 'down', critical: true, error })
      await logged({ level: 'warn', reason: error })
      await read('/api/set?store=up')
      expect(await seen('/ready')).toMatchObject([200, { status: 'ok' }])
    },
  )
})

describe('the actuator', () => {
  const hidden = ['metrics', 'prometheus', 'env', 'loggers', 'routes', 'orders']

  test('tells the public nothing', async () => {
    expect(await read('/actuator/info', {})).toEqual({ name: 'operations' })
    expect(await read('/actuator/info')).toMatchObject({ version: '1.2.3', profile: 'prod' })
    expect((await read('/actuator', {})).endpoints).toHaveLength(3)
    for (const name of hidden) {
      for (const authorization of ['', 'Bearer wrong', TOKEN]) {
        const response = await fetch(`${app.url}/actuator/${name}`, { headers: { authorization } })
        expect(response.status).toBe(401)
        expect(response.headers.get('www-authenticate')).toMatch(/^Bearer/)
      }
    }
    expect((await seen('/actuator/loggers/root', { method: 'PUT' }))[0]).toBe(401)
    expect((await seen('/actuator/constructor', AUTHORISED))[0]).toBe(404)
  })

  test('has no private endpoints without a token, and measures the page it is given', async () => {
    const env = { ...PROD, AUTUMN_ACTUATOR__TOKEN: '', AUTUMN_ACTUATOR__A11Y_PATH: '/api/bare' }
    const { url } = await ownServer(app.root, env)
    for (const name of hidden)
      expect((await fetch(`${url}/actuator/${name}`, AUTHORISED)).status).toBe(404)
    expect(await getJson(`${url}/actuator/a11y`)).toEqual({
      lang_set: true,
      skip_link_present: false,
      landmark_regions_present: false,
      compliant: false,
    })
  })

  test('a11y finds the default document compliant', async () => {
    expect(await read('/actuator/a11y', {})).toEqual({
      lang_set: true,
      skip_link_present: true,
      landmark_regions_present: true,
      compliant: true,
    })
  })

  test('env gives values and sources, and no secret', async () => {
    const env = await read('/actuator/env')
    expect(env.config).toMatchObject({
      'shop.title': { value: 'Shop', source: 'default' },
      'shop.licence': { value: '[redacted]', source: 'autumn.toml:2' },
      'shop.feed': { value: 'https://[redacted]@feed.example/a' },
      'log.format': { value: 'json', source: 'prod profile' },
      'server.port': { value: 0, source: 'PORT' },
    })
    for (const secret of ['hunter2', TOKEN, PROD.AUTUMN_SECURITY__SECRET])
      expect(JSON.stringify(env)).not.toContain(secret)
  })

  test('lists routes, and serves the app’s own endpoint', async () => {
    expect((await read('/actuator/routes')).routes).toContainEqual(
      expect.objectContaining({ path: '/items/[id]', page: true }),
    )
    expect(await read('/actuator/orders')).toEqual({ last: '9007199254740993' })
  })

  test('metrics are labelled by route template', async () => {
    for (const path of ['/fail?status=418', '/fail?status=418', '/nowhere/1', '/items/one'])
      await (await fetch(app.url + path)).text()
    const text = await (await fetch(`${app.url}/actuator/prometheus`, AUTHORISED)).text()
    const labels = 'method="GET",route="/fail",status="418"'
    expect(text).toContain('# TYPE http_request_duration_seconds histogram\n')
    expect(text).toContain(`http_request_duration_seconds_count{${labels}} 2\n`)
    expect(text).toContain(`http_request_duration_seconds_bucket{${labels},le="+Inf"} 2\n`)
    expect(text).toContain('route="unmatched",status="404"')
    expect(text).toContain('route="/items/[id]"')
    expect(text).not.toMatch(/nowhere|items\/one/)
    const metrics = await read('/actuator/metrics')
    expect(metrics.http_requests_in_flight.series).toEqual([{ labels: {}, value: 1 }])
    expect(metrics.http_request_duration_seconds.series).toContainEqual(
      expect.objectContaining({
        labels: { method: 'GET', route: '/fail', status: '418' },
        count: 2,
      }),
    )
  })

  test('a logger’s level can be changed, and its children follow', async () => {
    const put = (body) => seen('/actuator/loggers/shop', { ...AUTHORISED, method: 'PUT', body })
    await fetch(`${app.url}/items/quiet`)
    expect(await put('{"level":"loud"}')).toMatchObject([
      422,
      { errors: { level: expect.stringContaining('debug') } },
    ])
    expect(await put('{"level":"DEBUG"}')).toMatchObject([
      200,
      { loggers: { root: 'info', 'shop.items': 'debug' } },
    ])
    await fetch(`${app.url}/items/loud`)
    await logged({ level: 'debug', name: 'shop.items', id: 'loud' })
    expect(app.log()).not.toContain('"id":"quiet"')
  })
})

describe('errors', () => {
  test('every kind of response has a request id of its own', async () => {
    const paths = ['/', '/live', '/nowhere', '/%', '/items/7/', '/robots.txt']
    const responses = await Promise.all(
      paths.map((path) => fetch(app.url + path, { redirect: 'manual' })),
    )
    expect(responses.map(({ status }) => status)).toEqual([200, 200, 404, 400, 308, 200])
    const ids = responses.flatMap(({ headers }) => headers.get('x-request-id') ?? [])
    expect(new Set(ids).size).toBe(paths.length)
  })

  test('programs get a problem document, and the log has its request id', async () => {
    const response = await fetch(`${app.url}/fail?reset=hunter2`)
    const request_id = response.headers.get('x-request-id')
    expect(response.headers.get('content-type')).toBe('application/problem+json')
    expect(await response.json()).toEqual({
      type: 'about:blank',
      title: 'Internal Server Error',
      status: 500,
      detail: 'Something went wrong on our side.',
      instance: '/fail',
      code: 'internal_server_error',
      request_id,
    })
    const error = expect.objectContaining({ stack: expect.stringContaining('inner_workings') })
    await logged({ level: 'error', request_id, error })
    await logged({ name: 'http', request_id, method: 'GET', path: '/fail', status: 500 })
    expect(app.log()).not.toContain('hunter2')
    expect(await seen('/fail?status=422')).toMatchObject([
      422,
      { errors: { title: 'Too <short>.' } },
    ])
  })

  test.each([
    ['/nowhere', 404, 'Page not found'],
    ['/fail?status=422', 422, 'title: Too &lt;short&gt;.'],
    ['/fail', 500, 'Something went wrong'],
    ['/fail?status=403', 403, 'Forbidden'],
  ])('browsers get a page for %s', async (path, status, text) => {
    const response = await fetch(app.url + path, HTML)
    const html = await response.text()
    expect(response.status).toBe(status)
    expect(html).toContain(text)
    expect(html).not.toContain('inner_workings')
  })
})

describe('extension', () => {
  test('middleware runs from the app inwards to the route', async () => {
    const { headers } = await fetch(`${app.url}/guarded`)
    expect(headers.get('x-trail')).toBe('route 2, route 1, folder 2, folder 1, root, app')
  })

  test('a JSON config loader and error pages replace the defaults wholly', async () => {
    writeFiles(app.root, { 'config.json': '{ "shop": { "title": "JSON" } }' })
    const { url } = await ownServer(app.root, { CUSTOM: '1', AUTUMN_SHOP__TITLE: 'ignored' })
    const heading = async (path) =>
      /<h1>(.*?)</.exec(await (await fetch(url + path, HTML)).text())[1]
    expect(await heading('/')).toBe('Hello from JSON of nobody in standalone')
    expect(await heading('/nowhere')).toBe('Lost at /nowhere')
    expect(await heading('/fail?status=422')).toBe('Check title')
    expect(await heading('/fail')).toMatch(/^Something went wrong on our side. Quote [\w-]{36}$/)
    expect(await heading('/fail?status=403')).toBe('Status 403')
    expect(await getJson(`${url}/nowhere`)).toMatchObject({ status: 404, code: 'not_found' })
  })
})
