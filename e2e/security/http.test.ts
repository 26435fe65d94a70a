import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { builtFixture, type RunningApp, startApp, writeFiles } from '../support/apps.ts'
import { type RedisServer, startRedis } from '../support/redis.ts'
import { hiddenFields, HTML, type Visitor, visitor } from './visitor.ts'

const PUBLIC = 'https://shop.example:8443'
const FRIEND = 'https://friend.example'
const OTHER = 'https://other.example'

/** `plain` has every default; `tuned` is two production replicas behind a proxy. */
let plain: RunningApp
let tuned: RunningApp
let replica: RunningApp
let redis: RedisServer

beforeAll(async () => {
  const root = await builtFixture('security')
  redis = await startRedis()
  writeFiles(root, {
    'autumn-prod.toml': `
      server = { public_url = "${PUBLIC}", trusted_proxies = ["127.0.0.1", "10.0.0.0/8"] }
      redis = { url = "${redis.url}", timeout_secs = 30 }
      [security]
      secret = "${'s'.repeat(32)}"
      csrf.exempt_paths = ["/hooks"]
      csp = { script_src = ["self", "https://cdn.example"], frame_ancestors = ["self"] }
      cors = { allowed_origins = ["${FRIEND}/"], paths = ["/api"] }
      rate_limit.backend = "redis"`,
  })
  const prod = () => startApp(root, 'build', { AUTUMN_PROFILE: 'prod' })
  ;[plain, tuned, replica] = await Promise.all([startApp(root), prod(), prod()])
})
afterAll(() => Promise.all([plain, tuned, replica, redis].map((server) => server?.stop())))

const notes = async (app: RunningApp) => (await visitor(app.url).get('/api/state')).json().notes
const fieldsFor = async (who: Visitor) => hiddenFields((await who.get('/', HTML)).text)

async function withSession(app: RunningApp) {
  const who = visitor(app.url)
  await who.form('/', { ...(await fieldsFor(who)), text: 'start' })
  expect(who.jar.size).toBe(1)
  return who
}

describe('headers', () => {
  test('a handler and an error page have them, with no nonce', async () => {
    for (const path of ['/api/echo', '/%']) {
      expect((await visitor(plain.url).get(path, HTML)).headers).toMatchObject({
        'content-security-policy':
          "default-src 'self'; script-src 'self'; style-src 'self' 'unsafe-inline'; " +
          "img-src 'self' data: blob: https:; font-src 'self' data:; object-src 'none'; " +
          "base-uri 'none'; frame-ancestors 'none'",
        'x-content-type-options': 'nosniff',
        'x-frame-options': 'DENY',
        'referrer-policy': 'strict-origin-when-cross-origin',
        'cross-origin-opener-policy': 'same-origin-allow-popups',
        'strict-transport-security': 'max-age=31536000',
      })
    }
  })

  test('a page with an inline script gets a nonce of its own', async () => {
    const nonces = new Set()
    for (const _ of [1, 2]) {
      const { headers, text } = await visitor(tuned.url).get('/scripted')
      const [, nonce] = /nonce="(\w{32})"/.exec(text)!
      expect(headers['content-security-policy']).toContain(
        `; script-src 'self' https://cdn.example 'nonce-${nonce}';`,
      )
      expect(headers['x-frame-options']).toBe('SAMEORIGIN')
      nonces.add(nonce)
    }
    expect(nonces.size).toBe(2)
  })

  test('a page with a form is the same for all anonymous visitors, and sets no cookie', async () => {
    const [one, two] = [await visitor(tuned.url).get('/'), await visitor(replica.url).get('/')]
    expect(one.text).toBe(two.text)
    expect(one.headers['set-cookie']).toBeUndefined()
  })
})

describe('writes', () => {
  test.each([
    [{}, 200],
    [{ origin: PUBLIC }, 200],
    [{ origin: PUBLIC, cookie: 'a=1' }, 200],
    [{ 'sec-fetch-site': 'same-origin', cookie: 'a=1' }, 200],
    [{ 'sec-fetch-site': 'same-origin', origin: 'null', cookie: 'a=1' }, 200],
    [{ 'sec-fetch-site': 'none', cookie: 'a=1' }, 200],
    [{ cookie: 'a=1' }, 403],
    [{ origin: 'null' }, 403],
    [{ origin: OTHER }, 403],
    [{ origin: 'https://shop.example' }, 403],
    [{ origin: 'http://shop.example:8443' }, 403],
    [{ origin: OTHER, 'x-forwarded-host': 'other.example', 'x-forwarded-proto': 'https' }, 403],
    [{ 'sec-fetch-site': 'same-site' }, 403],
    [{ 'sec-fetch-site': 'cross-site', origin: PUBLIC }, 403],
  ])('%j gives %i', async (headers, status) => {
    for (const method of ['POST', 'DELETE'])
      expect((await visitor(tuned.url).send(method, '/api/echo', headers)).status).toBe(status)
  })

  test('behind a TLS proxy on an odd port, posts need server.public_url', async () => {
    const headers = {
      ...HTML,
      origin: PUBLIC,
      'sec-fetch-site': 'same-origin',
      'x-forwarded-host': 'shop.example:8443',
      'x-forwarded-proto': 'https',
    }
    const post = async (app: RunningApp, text: string) =>
      visitor(app.url).form('/', { ...(await fieldsFor(visitor(app.url))), text }, headers)
    const refused = await post(plain, 'proxied')
    expect(refused).toMatchObject({
      status: 403,
      text: expect.stringContaining('server.public_url'),
    })
    expect(await notes(plain)).not.toContain('proxied')
    expect(await post(tuned, 'proxied')).toMatchObject({ status: 303, headers: { location: '/' } })
    expect(await notes(tuned)).toContain('proxied')
    expect((await post(tuned, 'start')).headers['set-cookie']![0]).toContain('; Secure')
  })

  test('with cookies and no origin, only this session’s token is accepted', async () => {
    const [ada, bob] = [await withSession(plain), await withSession(plain)]
    const fields = await fieldsFor(ada)
    const others = [await fieldsFor(bob), await fieldsFor(visitor(plain.url))]
    for (const _csrf of ['', 'é'.repeat(44), ...others.map((other) => other._csrf!)]) {
      const refused = await ada.form('/', { ...fields, _csrf, text: 'refused' })
      expect([refused.status, refused.json().code]).toEqual([403, 'csrf_token'])
    }
    expect((await ada.form('/', { ...fields, text: 'refused' }, { origin: OTHER })).status).toBe(
      403,
    )
    expect((await ada.form('/', { ...fields, text: 'accepted' })).status).toBe(303)
    expect(await notes(plain)).toEqual(['accepted'])
  })

  test('a handler takes the token in a header or a field, and still gets its body', async () => {
    const ada = await withSession(plain)
    const _csrf = (await fieldsFor(ada))._csrf!
    expect((await ada.send('POST', '/api/echo', { 'x-csrf-token': _csrf }, 'hi')).text).toBe('hi')
    expect((await ada.form('/api/echo', { _csrf, a: '1' })).text).toBe(`_csrf=${_csrf}&a=1`)
  })

  test('a form rendered as the session changes has the new session’s token', async () => {
    const ada = visitor(tuned.url, new Map([['theme', 'dark']]))
    let fields = await fieldsFor(ada)
    for (const _ of [1, 2, 3]) {
      const { status, text } = await ada.form('/', { ...fields, text: 'start' })
      expect(status).toBe(422)
      fields = hiddenFields(text)
    }
  })

  test('an exempt path frees its handlers, but no neighbour and no action', async () => {
    const who = visitor(tuned.url)
    const foreign = { origin: OTHER, cookie: 'a=1' }
    expect((await who.send('POST', '/hooks/pay', foreign, 'paid')).text).toBe('paid')
    for (const path of ['/hooks-not', '/hooks/%2e%2e/api/echo'])
      expect((await who.send('POST', path, foreign)).status).toBe(403)
    const fields = await fieldsFor(who)
    expect((await who.form('/hooks/x', { ...fields, text: 'foreign' }, foreign)).status).toBe(403)
    expect((await who.form('/hooks/x', { ...fields, text: 'own' })).status).toBe(303)
    expect(await notes(tuned)).not.toContain('foreign')
  })
})

describe('CORS', () => {
  const preflight = (app: RunningApp, path: string, origin: string) =>
    visitor(app.url).send('OPTIONS', path, { origin, 'access-control-request-method': 'POST' })

  test('is off by default, and for other origins and paths', async () => {
    for (const { headers } of [
      await preflight(plain, '/api/echo', FRIEND),
      await preflight(tuned, '/api/echo', OTHER),
      await preflight(tuned, '/', FRIEND),
    ])
      expect(Object.keys(headers).filter((name) => name.startsWith('access-'))).toEqual([])
  })

  test('lets a listed origin read and write, but not with the visitor’s cookies', async () => {
    const allowed = { 'access-control-allow-origin': FRIEND }
    expect(await preflight(tuned, '/api/echo', FRIEND)).toMatchObject({
      status: 204,
      headers: { ...allowed, 'access-control-allow-headers': 'Authorization, Content-Type' },
    })
    const who = visitor(tuned.url)
    const { headers } = await who.get('/api/echo', { origin: FRIEND })
    expect(headers).toMatchObject(allowed)
    expect(headers.vary!.split(', ').slice(0, 2)).toEqual(['Origin', 'Accept'])
    expect(headers['access-control-allow-credentials']).toBeUndefined()
    const post = (more = {}) => who.send('POST', '/api/echo', { origin: FRIEND, ...more })
    expect(await post()).toMatchObject({ status: 200, headers: allowed })
    expect(await post({ cookie: 'a=1' })).toMatchObject({ status: 403, headers: allowed })
  })
})

describe('rateLimit', () => {
  async function statuses(...requests: [RunningApp, Record<string, string>][]) {
    const seen = []
    for (const [app, headers] of requests)
      seen.push((await visitor(app.url).get('/api/limited', headers)).status)
    return seen
  }
  const from = (hops: string) => ({ 'x-forwarded-for': hops })

  test.each(['memory', 'redis'])('in %s, lets exactly the limit through', async (backend) => {
    const apps = backend === 'redis' ? [tuned, replica] : [plain, plain]
    const burst = [...apps, ...apps, ...apps].map((app) =>
      visitor(app.url).get('/api/limited', { 'x-key': 'burst' }),
    )
    const refused = (await Promise.all(burst)).filter(({ status }) => status !== 200)
    expect(refused.map(({ status }) => status)).toEqual([429, 429, 429, 429])
    expect(Number(refused[0]!.headers['retry-after'])).toBeGreaterThan(3400)
    expect(await statuses([apps[0]!, { 'x-key': 'another' }])).toEqual([200])
  })

  test('ignores forwarded addresses unless a trusted proxy adds them', async () => {
    const [a, b, c] = ['192.0.2.1', '192.0.2.2', '192.0.2.3']
    expect(await statuses([plain, from(a)], [plain, from(b)], [plain, from(c)])).toEqual([
      200, 200, 429,
    ])
    expect(
      await statuses(
        [tuned, from(`${b}, ${a}`)],
        [tuned, from(`${c}, ${a}:5000, 10.1.2.3`)],
        [tuned, from(`::ffff:${a}`)],
        [tuned, from(b)],
      ),
    ).toEqual([200, 200, 429, 200])
  })

  test('counts an IPv6 network as one visitor', async () => {
    const hops = ['2001:db8::1', '[2001:db8:0:0:f::2]:443', '2001:0DB8::3', '2001:db8:0:1::1']
    const requests = hops.map((hop): Parameters<typeof statuses>[0] => [tuned, from(hop)])
    expect(await statuses(...requests)).toEqual([200, 200, 429, 200])
  })
})

describe('auth', () => {
  let count = 0
  const store = (user: object) => visitor(plain.url).post('/api/state', { user })
  const whoIs = async (who: Visitor) => (await who.get('/api/user')).json()
  async function signedIn(role: string, who = visitor(plain.url)) {
    const user = { id: `user-${++count}`, role, passwordHash: 'first' }
    await store(user)
    expect((await who.post('/api/user', { id: user.id })).json()).toEqual({ id: user.id, role })
    return { who, user }
  }

  test('an anonymous browser is sent to the login page; other clients get 401', async () => {
    const who = visitor(plain.url)
    const location = '/login?next=%2Fstaff%3Fq%3D1'
    expect(await who.get('/staff?q=1', HTML)).toMatchObject({ status: 302, headers: { location } })
    expect((await who.get('/staff?q=1&_rsc=x')).headers['x-autumn-redirect']).toBe(location)
    expect(await who.form('/staff?q=1', {}, HTML)).toMatchObject({
      status: 303,
      headers: { location },
    })
    expect((await who.get('/staff')).status).toBe(401)
  })

  test('a removed role, a new password and a logout each take effect at once', async () => {
    const { who, user } = await signedIn('editor')
    expect((await who.get('/staff')).status).toBe(200)
    await store({ ...user, role: 'reader' })
    expect((await who.get('/staff')).status).toBe(403)
    await store({ ...user, passwordHash: 'second' })
    expect(await whoIs(who)).toBeNull()

    await who.post('/api/user', { id: user.id })
    const copy = who.copy()
    expect(await whoIs(copy)).toMatchObject({ id: user.id })
    expect((await who.send('DELETE', '/api/user', { origin: plain.url })).json()).toBeNull()
    expect(await whoIs(copy)).toBeNull()
  })

  test('a sign-in with a password that was changed meanwhile does not hold', async () => {
    const { user } = await signedIn('editor')
    await store({ ...user, passwordHash: 'second' })
    const late = visitor(plain.url)
    await late.post('/api/user', user)
    expect(await whoIs(late)).toBeNull()
  })

  test('login starts a new session, with a visitor’s data but not another user’s', async () => {
    const who = await withSession(plain)
    const id = () => who.jar.get('autumn_session')!.split('.')[1]
    const before = id()
    await signedIn('reader', who)
    expect(id()).not.toBe(before)
    expect((await who.get('/api/session?key=started')).json()).toEqual([true])
    const first = who.copy()
    await signedIn('reader', who)
    expect((await who.get('/api/session?key=started')).json()).toEqual([null])
    expect(await whoIs(first)).toBeNull()
  })

  test('the user is looked up once a request', async () => {
    const { who } = await signedIn('reader')
    const lookUps = async () => (await who.get('/api/state')).json().lookUps
    const before = await lookUps()
    await whoIs(who)
    expect(await lookUps()).toBe(before + 1)
  })

  test('a policy allows only what a rule says is true', async () => {
    const { who, user } = await signedIn('reader')
    const attempt = async (by: Visitor, action: string, owner = user.id) =>
      (await by.post('/api/notes', { action, note: { owner } })).status
    expect([await attempt(who, 'update'), await attempt(who, 'update', 'else')]).toEqual([200, 403])
    for (const action of ['delete', 'sloppy', 'scope', 'constructor', 'hasOwnProperty'])
      expect(await attempt(who, action)).toBe(403)
    const anonymous = visitor(plain.url)
    expect([await attempt(anonymous, 'read'), await attempt(anonymous, 'update')]).toEqual([
      200, 401,
    ])
  })

  test('a scope filters or refuses, and never has a hole that would match everything', async () => {
    const { who, user } = await signedIn('reader')
    expect((await who.get('/api/notes')).json()).toEqual({ OR: [{ owner: user.id }] })
    expect((await (await signedIn('banned')).who.get('/api/notes')).status).toBe(403)
    expect((await visitor(plain.url).get('/api/notes')).status).toBe(500)
    await plain.waitFor(/scope\.OR\.0\.owner is undefined/)
  })
})
