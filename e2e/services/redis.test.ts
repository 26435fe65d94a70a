import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { type RedisServer, startRedis } from '../support/redis.ts'
import { boot } from '../../packages/autumn-web/src/server/runtime/boot.ts'
import { checkRedis, redisFor } from '../../packages/autumn-web/src/plugin/redis/index.ts'

let server: RedisServer
beforeAll(async () => void (server = await startRedis({ password: 'hunter2' })))
afterAll(() => server.stop())

async function appWith(url: string | undefined, timeout_secs = 30) {
  const app = await boot(
    { builder: undefined, folders: {} },
    {
      root: import.meta.dirname,
      role: 'test',
      defaultProfile: 'test',
      env: { REDIS_URL: url },
      overrides: { redis: { timeout_secs } },
      extend: (hooks) => checkRedis(hooks, 'demo', (app) => redisFor(app, 'demo', undefined)),
    },
  )
  onTestFinished(() => app.stop())
  const ping = () => redisFor(app, 'demo', undefined).run((redis) => redis.ping())
  return { app, ping, outcome: () => ping().catch((error) => error.status) }
}

test('features share a connection, which ends with the app', async () => {
  const { app, outcome } = await appWith(server.url)
  expect(redisFor(app, 'a', server.url)).toBe(redisFor(app, 'b', undefined))
  expect(await outcome()).toBe('PONG')
  await app.stop()
  expect(await outcome()).toBe(503)
})

test('a missing URL stops the boot and names the settings', async () => {
  const { app } = await appWith(undefined)
  await expect(app.start()).rejects.toThrow('Set REDIS_URL or demo.redis.url')
})

test.each(['redis://:hun%ter2@127.0.0.1', 'redis://:hun/ter2@127.0.0.1', '127.0.0.1:6379'])(
  'the URL %s is refused at boot',
  async (url) => {
    const { message } = await appWith(url).catch((error) => error)
    expect(message).toContain('percent-encoded')
    expect(message).not.toContain('ter2')
  },
)

test('commands fail while Redis is down; they and subscriptions recover', async () => {
  const { app, outcome } = await appWith(server.url)
  const connection = redisFor(app, 'demo', undefined)
  await (await connection.subscriber()).subscribe('news')
  expect(await outcome()).toBe('PONG')
  await server.stop()
  expect(await outcome()).toBe(503)
  await server.restart()
  await expect.poll(outcome).toBe('PONG')
  await expect.poll(() => connection.run((redis) => redis.publish('news', 'hello'))).toBe(1)
})

test('a server that stops answering times out, and is used again once it does', async () => {
  const { outcome } = await appWith(server.url, 0.3)
  await expect.poll(outcome).toBe('PONG')
  server.freeze(true)
  expect([await outcome(), await outcome(), await outcome()]).toEqual([503, 503, 503])
  server.freeze(false)
  await expect.poll(outcome).toBe('PONG')
})

test('the checks name the server and the cause, never the password', async () => {
  const { app } = await appWith(server.url.replace('hunter2', 'hunter3'))
  const { doctorChecks, healthChecks } = app.hooks.registry
  const diagnosis = await doctorChecks.get('demo.redis')!(app)
  expect(diagnosis).toMatchObject({ status: 'fail', message: expect.stringContaining('WRONGPASS') })
  expect(JSON.stringify(diagnosis)).not.toContain('hunter')
  await app.start()
  await expect(healthChecks.get('demo.redis')!.check(app)).rejects.toThrow(`:${server.port}`)

  const good = (await appWith(server.url)).app
  expect(await good.hooks.registry.doctorChecks.get('demo.redis')!(good)).toEqual({
    status: 'pass',
    message: `Redis answers at 127.0.0.1:${server.port}.`,
  })
})
