import { existsSync, mkdirSync, mkdtempSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { Exchange } from '../../core/app/exchange.ts'
import { boot } from '../../server/runtime/boot.ts'
import { securitySection } from './config.ts'
import { corsOf } from './cors.ts'
import { createPolicy } from './csp.ts'
import { rateLimit } from './rate-limit.ts'
import { secretsOf } from './secret.ts'

const LONG = 'k'.repeat(32)
const folder = () => mkdtempSync(join(process.env.E2E_FOLDER!, 'security-'))

async function open(profile: string, config = {}, { root = folder(), role = 'web' as const } = {}) {
  const options = { root, role, profile, defaultProfile: 'dev', env: {} }
  const overrides = { log: { level: 'silent' }, ...config }
  const app = await boot({ builder: undefined, folders: {} }, { ...options, overrides })
  onTestFinished(() => app.stop())
  return app
}

describe('the secret', () => {
  test('is generated once for dev and standalone, for the owner alone', async () => {
    const root = folder()
    const standalone = await open('standalone', {}, { root })
    await standalone.start()
    expect(statSync(join(root, '.autumn/secret')).mode & 0o777).toBe(0o600)
    expect(secretsOf(standalone)).toEqual([expect.stringMatching(/^[\da-f]{64}$/)])
    expect(secretsOf(await open('dev', {}, { root }))).toEqual(secretsOf(standalone))
    expect(secretsOf(await open('dev'))).not.toEqual(secretsOf(standalone))
  })

  test('leaves no file in a test', async () => {
    const app = await open('test')
    expect(secretsOf(app)).toHaveLength(1)
    expect(existsSync(join(app.root, '.autumn'))).toBe(false)
  })

  test.each([
    ['prod', {}, 'The prod profile needs security.secret'],
    ['staging', {}, 'The staging profile needs security.secret'],
    ['prod', { security: { secret: 'hunter2' } }, 'security.secret has 7 bytes'],
    ['standalone', { security: { secret: [LONG, 'hunter2'] } }, 'Entry 2 of security.secret'],
    ['standalone', { redis: { url: 'redis://127.0.0.1:1' } }, 'With redis.url set'],
    [
      'standalone',
      { database: { primary_url: 'postgres://127.0.0.1:1/a' } },
      'database.primary_url',
    ],
    ['standalone', { session: { redis: { url: 'redis://127.0.0.1:1' } } }, 'session.redis.url'],
  ])('stops the boot of %s with %j', async (profile, config, message) => {
    const app = await open(profile, config)
    const diagnosis = await app.hooks.registry.doctorChecks.get('secret')!(app)
    expect(diagnosis).toMatchObject({ status: 'fail', message: expect.stringContaining(message) })
    const error = await app.start().catch((thrown) => thrown)
    expect(error.message).toContain(message)
    expect(error.message).toContain('AUTUMN_SECURITY__SECRET')
    expect(error.message).not.toContain('hunter2')
  })

  test('is not asked of a command until it uses one', async () => {
    const app = await open('prod', {}, { role: 'command' as never })
    await app.start()
    expect(() => secretsOf(app)).toThrow('needs security.secret')
  })

  test('may hold a comma', async () => {
    expect(secretsOf(await open('prod', { security: { secret: `a,${LONG}` } }))).toEqual([
      `a,${LONG}`,
    ])
  })

  test('says what to do when its file is damaged or cannot be made', async () => {
    const [damaged, blocked] = [await open('standalone'), await open('standalone')]
    mkdirSync(join(damaged.root, '.autumn'))
    writeFileSync(join(damaged.root, '.autumn/secret'), '\n')
    await expect(damaged.start()).rejects.toThrow('is damaged. Delete it')
    writeFileSync(join(blocked.root, '.autumn'), '')
    await expect(blocked.start()).rejects.toThrow(/cannot be kept .* Set security.secret/)
  })
})

test.each([
  [{ session: { backend: 'memory' } }, ['allow_memory_in_production']],
  [{ session: { backend: 'memory', allow_memory_in_production: true } }, []],
  [{ security: { secret: LONG, csrf: { enabled: false } } }, ['exempt_paths']],
])('production with %j warns of %j', async (config, expected) => {
  const app = await open('prod', { security: { secret: LONG }, ...config })
  const warn = vi.spyOn(app.log, 'warn')
  await app.start()
  const warnings = warn.mock.calls.map(([text]) => text).filter((text) => /session|csrf/.test(text))
  expect(warnings).toEqual(expected.map((text) => expect.stringContaining(text)))
})

test.each([
  [{ cors: { allowed_origins: ['*'], allow_credentials: true } }, 'List the origins'],
  [{ cors: { allowed_origins: ['https://a.example/app'] } }, 'no path or wildcard'],
  [{ cors: { allowed_origins: ['null'] } }, 'Expected an origin'],
  [{ csp: { img_src: ['a; script-src *'] } }, 'Expected one source'],
  [{ csrf: { exempt_paths: ['/hooks/*/pay'] } }, 'Expected a path'],
])('the setting %j is refused', async (security, message) => {
  await expect(open('test', { security })).rejects.toThrow(message)
})

test.each([
  [{ session: { backend: 'memory' }, server: { workers: 2 } }, 'server.workers to 1'],
  [{ session: { backend: 'redis' } }, 'Set REDIS_URL or session.redis.url'],
  [
    { session: { cookie_name: '__Host-s', cookie_domain: 'a.example' } },
    'Remove session.cookie_domain',
  ],
])('%j stops the boot', async (config, message) => {
  await expect((await open('standalone', config)).start()).rejects.toThrow(message)
})

describe('the policy', () => {
  const policy = (csp: object, dev = false) =>
    createPolicy(securitySection.schema.parse({ csp }).csp, dev)('N').split('; ')

  test('in development keeps what a directive would inherit', () => {
    expect(policy({}, true)).toEqual(
      expect.arrayContaining([
        "script-src 'self' 'unsafe-eval' 'nonce-N'",
        "connect-src 'self' ws: wss:",
        "worker-src 'self' blob:",
      ]),
    )
  })

  test('lets the framework’s scripts run however script_src is set', () => {
    expect(policy({ script_src: [] })).toContain("script-src 'self' 'nonce-N'")
    expect(policy({ script_src: ['none'] })).toContain("script-src 'nonce-N'")
    expect(policy({ script_src: ['unsafe-inline'] })).toContain("script-src 'unsafe-inline'")
    expect(String(policy({ script_src: [], default_src: [] }))).not.toContain('script-src')
  })
})

test.each([
  [{ allowed_origins: ['*'] }, { 'sec-fetch-mode': 'cors' }, true],
  [{ allowed_origins: ['*'] }, { 'sec-fetch-mode': 'navigate' }, false],
  [{ allowed_origins: ['*'] }, { 'sec-fetch-mode': 'cors', cookie: 'a=1' }, false],
  [
    { allowed_origins: ['https://A.example:443'], allow_credentials: true },
    { cookie: 'a=1' },
    true,
  ],
  [{ allowed_origins: ['https://a.example'], allowed_methods: ['get'] }, {}, false],
])('with CORS %j, a post with %j is invited: %s', async (cors, more, invited) => {
  const app = await open('test', { security: { cors } })
  const headers = { origin: 'https://a.example', ...more }
  const incoming = { method: 'POST', target: '/', headers, peer: '', secure: false, body: null }
  expect(corsOf(app)!.allowsWrite(new Exchange(app, incoming))).toBe(invited)
})

test('a rate limit says how long to wait, and ends with its window or a reset', async () => {
  const app = await open('test')
  vi.useFakeTimers({ toFake: ['Date'] })
  onTestFinished(() => void vi.useRealTimers())
  const limit = rateLimit({ name: 'login', limit: 1, window: 600 })
  const hit = () => app.run(() => limit.hit('ada'))
  await hit()
  await expect(hit()).rejects.toThrow('Try again in 10 minutes.')
  vi.setSystemTime(Date.now() + 599_500)
  await expect(hit()).rejects.toMatchObject({ status: 429, headers: { 'retry-after': '1' } })
  vi.setSystemTime(Date.now() + 500)
  await hit()
  await app.run(() => limit.reset('ada'))
  await hit()
  await expect(hit()).rejects.toMatchObject({ status: 429 })
  expect(app.metrics.all.get('autumn_rate_limited_total')!.read()).toEqual([
    { labels: ['login'], value: 3 },
  ])
  expect(() => rateLimit({ name: 'x', limit: 0 })).toThrow('a whole limit of 1 or more')
})
