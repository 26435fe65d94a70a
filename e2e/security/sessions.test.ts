import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { builtFixture, type RunningApp, startApp } from '../support/apps.ts'
import { type RedisServer, startRedis } from '../support/redis.ts'
import { HTML, type Visitor, visitor } from './visitor.ts'

const COOKIE = 'autumn_session'
const OLD = 'old '.repeat(8) + 'secret'
const NEW = 'new '.repeat(8) + 'secret'

let root: string
let redis: RedisServer
beforeAll(async () => {
  ;[root, redis] = await Promise.all([builtFixture('security'), startRedis()])
})
afterAll(() => redis.stop())

function start(backend: string, env = {}) {
  return startApp(root, 'build', {
    AUTUMN_SECURITY__SECRET: OLD,
    AUTUMN_REDIS__TIMEOUT_SECS: '30',
    // A store of the app's own wins, so the missing URL must not matter.
    AUTUMN_SESSION__BACKEND: backend === 'custom' ? 'redis' : backend,
    OWN_STORE: backend === 'custom' ? '1' : '',
    REDIS_URL: backend === 'redis' ? redis.url : undefined,
    ...env,
  })
}
async function startForTest(backend: string, env = {}) {
  const app = await start(backend, env)
  onTestFinished(async () => void (await app.stop()))
  return app
}

const change = (who: Visitor, ...calls: unknown[][]) => who.post('/api/session', calls)
const read = async (who: Visitor, ...keys: string[]) =>
  (await who.get(`/api/session?${keys.map((key) => `key=${key}`).join('&')}`)).json()
const stateOf = async (app: RunningApp) => (await visitor(app.url).get('/api/state')).json()

async function named(app: RunningApp) {
  const ada = visitor(app.url)
  await change(ada, ['set', 'name', 'Ada'])
  return ada
}

describe.each(['cookie', 'memory', 'redis', 'custom'])('the %s backend', (backend) => {
  let app: RunningApp
  beforeAll(async () => {
    app = await start(backend, { AUTUMN_SESSION__MAX_ENTRIES: '20' })
  })
  afterAll(() => app.stop())

  /** Starts a request that has read the session, and makes its calls once released. */
  async function slow(who: Visitor, key: string, ...calls: unknown[][]) {
    const response = change(who, ['hold', key], ...calls)
    await expect.poll(async () => (await stateOf(app)).held).toContain(key)
    return () =>
      visitor(app.url)
        .post('/api/state', { release: key })
        .then(() => response)
  }

  test('keeps values for their visitor alone', async () => {
    const ada = visitor(app.url)
    const basket = [{ id: 1, name: 'Påskägg "🥚"; x=1', note: null }]
    const { headers } = await change(ada, ['set', 'basket', basket], ['set', '__proto__', { a: 1 }])
    expect(headers['set-cookie']).toEqual([
      expect.stringMatching(
        /^autumn_session=[^;]+; Max-Age=1209600; Path=\/; HttpOnly; SameSite=Lax$/,
      ),
    ])
    expect(headers['cache-control']).toBe('private, no-cache')
    expect(await read(ada, 'basket', '__proto__', 'a', 'toString')).toEqual([
      basket,
      { a: 1 },
      null,
      null,
    ])
    expect(await read(visitor(app.url), 'basket')).toEqual([null])
    await change(ada, ['delete', 'basket'])
    expect(await read(ada, 'basket', '__proto__')).toEqual([null, { a: 1 }])
  })

  test('sets no cookie unless something has changed', async () => {
    const ada = await named(app)
    for (const who of [ada, visitor(app.url)]) {
      for (const path of ['/', '/api/session?key=name'])
        expect((await who.get(path)).headers['set-cookie']).toBeUndefined()
      expect((await change(who, ['delete', 'absent'])).headers['set-cookie']).toBeUndefined()
    }
  })

  test('takes an altered cookie for an empty session, and does not adopt its id', async () => {
    const cookie = (await named(app)).jar.get(COOKIE)!
    const flipped = (at: number) =>
      cookie.slice(0, at) + (cookie[at] === '1' ? '2' : '1') + cookie.slice(at + 1)
    const altered = [5, 30, cookie.length - 50, cookie.length - 1].map(flipped)
    for (const value of [...altered, cookie.slice(0, -1), '', '%', 'v1....']) {
      const other = visitor(app.url, new Map([[COOKIE, value]]))
      expect(await read(other, 'name')).toEqual([null])
      await change(other, ['set', 'name', 'Bob'])
      expect(other.jar.get(COOKIE)!.split('.')[1]).not.toBe(value.split('.')[1])
    }
  })

  test('regenerates the id and keeps the data; destroys both', async () => {
    const ada = await named(app)
    const id = () => ada.jar.get(COOKIE)?.split('.')[1]
    const [first, beforeRegenerate] = [id(), ada.copy()]
    await change(ada, ['regenerate'])
    expect(id()).not.toBe(first)
    expect(await read(ada, 'name')).toEqual(['Ada'])
    await change(ada, ['destroy'], ['set', 'fresh', 1])
    expect(await read(ada, 'name', 'fresh')).toEqual([null, 1])
    const beforeDestroy = ada.copy()
    await change(ada, ['destroy'])
    expect(id()).toBeUndefined()
    if (backend === 'cookie') return
    expect(await read(beforeRegenerate, 'name')).toEqual([null])
    expect(await read(beforeDestroy, 'fresh')).toEqual([null])
  })

  test('refuses what is not JSON, by name', async () => {
    expect((await change(visitor(app.url), ['set', 'seen', 'a date'])).status).toBe(500)
    await app.waitFor(/value \\?"seen\\?" holds a Date/)
  })

  test('ends a session after max_age_secs, whatever the browser keeps', async () => {
    const brief = await startForTest(backend, { AUTUMN_SESSION__MAX_AGE_SECS: '1' })
    const ada = await named(brief)
    expect(ada.jar.has(COOKIE)).toBe(true)
    await expect.poll(() => read(ada.copy(), 'name')).toEqual([null])
  })

  if (backend !== 'cookie') {
    test('a slow request does not undo a logout made meanwhile', async () => {
      const ada = await named(app)
      const tab = ada.copy()
      const finish = await slow(tab, 'logout', ['set', 'draft', 1])
      await change(ada, ['destroy'])
      expect((await finish()).headers['set-cookie']).toBeUndefined()
      expect(await read(tab, 'name', 'draft')).toEqual([null, null])
    })

    test('nor does one that regenerates', async () => {
      const ada = await named(app)
      const tab = ada.copy()
      const finish = await slow(tab, 'regenerate', ['regenerate'])
      await change(ada, ['destroy'])
      await finish()
      expect(await read(tab, 'name')).toEqual([null])
    })

    test('overlapping requests keep each other’s keys', async () => {
      const ada = await named(app)
      const finish = await slow(ada, 'overlap', ['set', 'slow', 1])
      await change(ada, ['set', 'quick', 2], ['delete', 'name'])
      await finish()
      expect(await read(ada, 'slow', 'quick', 'name')).toEqual([1, 2, null])
    })
  }

  if (backend === 'cookie' || backend === 'redis') {
    test('a list of secrets rotates, and a dropped secret ends its sessions', async () => {
      const [both, onlyNew] = await Promise.all(
        [`${NEW},${OLD}`, NEW].map((list) =>
          startForTest(backend, { AUTUMN_SECURITY__SECRET: list }),
        ),
      )
      const ada = await named(app)
      expect(await read(ada.copy(onlyNew!.url), 'name')).toEqual([null])
      const moved = ada.copy(both!.url)
      expect(await read(moved, 'name')).toEqual(['Ada'])
      expect(await read(moved.copy(onlyNew!.url), 'name')).toEqual(['Ada'])
    })
  }

  if (backend === 'cookie') {
    test('the largest session fits a cookie; a larger one names the other backends', async () => {
      const ada = visitor(app.url)
      const { headers } = await change(ada, ['set', 'a', 'x'.repeat(2590)])
      expect(headers['set-cookie']![0]!.length).toBeLessThan(4096 - 64)
      expect((await change(ada, ['set', 'a', 'x'.repeat(2591)])).status).toBe(500)
      await app.waitFor(/2601 bytes.*redis.*memory.*withSessionStore/)
      expect((await read(ada, 'a'))[0]).toHaveLength(2590)
    })

    test('a session that is used is renewed once half its time has gone', async () => {
      const longer = await startForTest(backend, { AUTUMN_SESSION__MAX_AGE_SECS: '3000000' })
      const { headers } = await (await named(app)).copy(longer.url).get('/api/session')
      expect(headers['set-cookie']![0]).toContain('Max-Age=3000000')
    })

    test('a streamed part can read the session, and is told that it cannot change it', async () => {
      const cookie = `${COOKIE}=${(await named(app)).jar.get(COOKIE)}`
      const response = await fetch(`${app.url}/late`, { headers: { cookie } })
      await visitor(app.url).post('/api/state', { release: 'late' })
      expect(await response.text()).toContain('Ada: The session was changed after the response')
    })
  }

  if (backend === 'memory') {
    test('holds no more than max_entries', async () => {
      const first = await named(app)
      for (let count = 0; count < 19; count++) await named(app)
      const last = await named(app)
      expect([await read(first, 'name'), await read(last, 'name')]).toEqual([[null], ['Ada']])
    })
  }

  if (backend === 'custom') {
    test('is left alone until the session is used', async () => {
      const ada = await named(app)
      const { storeCalls } = await stateOf(app)
      await ada.get('/', HTML)
      await read(visitor(app.url, new Map([[COOKIE, 'made-up']])), 'name')
      expect(await stateOf(app)).toMatchObject({ storeCalls })
      await read(ada, 'name')
      expect(await stateOf(app)).toMatchObject({ storeCalls: storeCalls + 1 })
    })
  }

  if (backend === 'redis') {
    test('while Redis is down only the requests that need it fail, and it recovers', async () => {
      const ada = await named(app)
      await redis.stop()
      for (const response of [
        await ada.get('/api/session'),
        await change(visitor(app.url), ['set', 'a', 1]),
      ]) {
        expect(response).toMatchObject({ status: 503, headers: { 'retry-after': '1' } })
        expect(response.headers['set-cookie']).toBeUndefined()
        expect(response.text).not.toContain(String(redis.port))
      }
      expect((await ada.get('/', HTML)).status).toBe(200)
      await expect.poll(async () => (await ada.get('/ready')).status).toBe(503)
      await redis.restart()
      await expect.poll(async () => (await change(ada, ['set', 'name', 'Ada'])).status).toBe(200)
      expect(await read(ada, 'name')).toEqual(['Ada'])
    })
  }
})
