import { once } from 'node:events'
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import { bootApp, logged, runningApp } from './boot.ts'
import { type RedisServer, startRedis } from '../support/redis.ts'
import { scope } from '../../packages/autumn-web/src/core/app/scope.ts'
import { Exchange } from '../../packages/autumn-web/src/core/app/exchange.ts'
import { partsOf } from '../../packages/autumn-web/src/core/http/responses.ts'
import { channelsRedis, hubOf } from '../../packages/autumn-web/src/features/channels/hub.ts'
import { inProcessBackend } from '../../packages/autumn-web/src/features/channels/in-process.ts'
import { broadcast, sse, subscribe } from '../../packages/autumn-web/src/features/channels/index.ts'
import {
  issueTicket,
  serveLive,
} from '../../packages/autumn-web/src/features/channels/live-endpoint.ts'

let redis: RedisServer
beforeAll(async () => void (redis = await startRedis()))
afterAll(() => redis.stop())

const onRedis = (key_prefix: string = crypto.randomUUID()) =>
  runningApp({
    overrides: { channels: { backend: 'redis', redis: { url: redis.url, key_prefix } } },
  })

/** Answers a request with `handler`, and reads the stream unless `paused`. */
async function open(app, handler, { target = '/', paused = false } = {}) {
  const incoming = { method: 'GET', target, headers: {}, peer: '::1', secure: false, body: null }
  const exchange = new Exchange(app, incoming)
  const { body } = partsOf(await scope.run(exchange, handler))
  let text = ''
  if (!paused) body.on('data', (chunk) => (text += chunk))
  const events = () => text.split('\n\n').slice(1, -1)
  return { body, events, leave: () => exchange.finish(200, false) }
}

describe.each(['in_process', 'redis'])('over %s', (backend) => {
  const check = (name: string, body: (app) => Promise<void>) =>
    test(name, async () => {
      const app = await (backend === 'redis' ? onRedis() : runningApp())
      await app.run(() => body(app))
    })

  check('each subscriber gets its topic’s messages, in order, as JSON', async () => {
    const [first, second, other] = [[], [], []]
    await subscribe('a*', (data) => first.push(data))
    await subscribe('a*', (data) => second.push(data))
    await subscribe('ab', (data) => other.push(data))
    for (const data of [undefined, '', { id: 9007199254740993n }]) await broadcast('a*', data)
    await broadcast('ab', 'last')
    await expect.poll(() => other).toEqual(['last'])
    expect(first).toEqual([null, '', { id: '9007199254740993' }])
    expect(second).toEqual(first)
  })

  check(
    'a subscription ends by its function or signal, and can be made again at once',
    async (app) => {
      const [gone, back] = [vi.fn(), vi.fn()]
      const aborter = new AbortController()
      const end = await subscribe('t', gone)
      await subscribe('t', gone, aborter)
      end()
      aborter.abort()
      expect(hubOf(app).topics.size).toBe(0)
      await subscribe('t', back)
      await broadcast('t', 1)
      await expect.poll(() => back.mock.calls).toEqual([[1]])
      expect(gone).not.toHaveBeenCalled()
    },
  )

  check('a subscriber that throws is logged, and hinders nobody', async (app) => {
    const errors = logged(app, 'channels', 'error')
    const sound = vi.fn()
    await subscribe('t', () => Promise.reject(new Error('no')))
    await subscribe('t', sound)
    await broadcast('t')
    await expect
      .poll(() => [errors, sound.mock.calls])
      .toEqual([['A subscriber failed.'], [[null]]])
  })

  check('<Live> refreshes on connecting only if its page has missed something', async (app) => {
    const connect = async (topic, rendered) => {
      const target = `/?ticket=${issueTicket(app, { topic, rendered })}`
      const { events } = await open(app, serveLive, { target })
      return events
    }
    const { backend: used } = hubOf(app)
    await expect.poll(() => used.quietFor('quiet')).toBeGreaterThan(20)
    const before = Date.now()
    await broadcast('busy', 'a secret')
    const missed = await connect('busy', before)
    await expect.poll(missed).toEqual(['data: refresh'])
    // A time still to come, since a stall here would make an older page look stale.
    const current = await connect('busy', before + 3_600_000)
    await broadcast('busy', 'a secret')
    await expect.poll(() => [missed().length, current()]).toEqual([2, ['data: refresh']])
    expect(await used.quietFor('busy')).toBeLessThan(await used.quietFor('quiet'))
  })
})

test('a ticket for another topic, or of yesterday, is refused', async () => {
  const app = await runningApp()
  const [, ...rest] = issueTicket(app, { topic: 'mine', rendered: Date.now() }).split('.')
  const altered = [Buffer.from('yours').toString('base64url'), ...rest].join('.')
  const old = issueTicket(app, { topic: 'mine', rendered: Date.now() - 25 * 3_600_000 })
  for (const ticket of [altered, old, 'nonsense']) {
    const opening = open(app, serveLive, { target: `/?ticket=${ticket}` })
    await expect(opening).rejects.toMatchObject({ status: 403 })
  }
})

describe('sse', () => {
  test('text stays in its event, and a reader that leaves is forgotten', async () => {
    const app = await runningApp()
    const { events, leave } = await open(app, () => sse(['a', 'b']))
    await app.run(() => broadcast('b', 'x\n\nevent: forged'))
    await expect.poll(events).toEqual(['data: "x\\n\\nevent: forged"'])
    const state = () => app.hooks.registry.actuatorEndpoints.get('channels')(app)
    expect(await state()).toMatchObject({ streams: 1, subscribers: 2, published: 1, delivered: 1 })
    leave()
    await expect.poll(state).toMatchObject({ streams: 0, subscribers: 0, topics: [] })
  })

  test('every topic is authorised before any is joined', async () => {
    const app = await runningApp()
    const guarded = () => sse(['open', 'closed'], { authorize: async (topic) => topic === 'open' })
    await expect(open(app, guarded)).rejects.toMatchObject({ status: 403 })
    await expect(open(app, () => sse('a\nb'))).rejects.toMatchObject({ status: 400 })
    expect(hubOf(app).topics.size).toBe(0)
  })

  test('it beats, and ends when the app closes', async () => {
    const app = await runningApp({ overrides: { channels: { heartbeat_secs: 0.01 } } })
    const { body, events } = await open(app, () => sse('a'))
    await expect.poll(events).toContain(':')
    app.close()
    await once(body, 'end')
    await once((await open(app, () => sse('a'))).body, 'end')
    expect(hubOf(app).topics.size).toBe(0)
  })

  test('a reader that falls behind is cut off, and the others go on', async () => {
    const app = await runningApp({ overrides: { channels: { max_buffer_bytes: 1000 } } })
    const slow = await open(app, () => sse('a'), { paused: true })
    const quick = await open(app, () => sse('a'))
    for (let sent = 1; sent <= 4; sent++) {
      await app.run(() => broadcast('a', 'x'.repeat(600)))
      await expect.poll(() => quick.events().length).toBe(sent)
    }
    expect([slow.body.destroyed, hubOf(app).subscribers]).toEqual([true, 1])
    expect(slow.body.readableLength).toBeLessThan(1700)
  })
})

test('an oversized message is refused, with the setting', async () => {
  const app = await runningApp()
  const sending = app.run(() => broadcast('a', 'x'.repeat(70_000)))
  await expect(sending).rejects.toThrow('channels.max_message_bytes')
})

test('through a Redis outage: local delivery, then a gap, then all as before', async () => {
  const [sender, other] = [await onRedis('pair'), await onRedis('pair')]
  const warnings = logged(sender, 'channels', 'warn')
  const [near, far, late] = [[], [], []]
  const join = (app, topic, list) =>
    app.run(() => subscribe(topic, (data) => list.push(data), { onGap: () => list.push('gap') }))
  await join(sender, 't', near)
  await join(other, 't', far)
  const leave = await join(other, 'left', [])
  await sender.run(() => broadcast('t', 1))
  await expect.poll(() => [near, far]).toEqual([[1], [1]])

  await redis.stop()
  await sender.run(() => broadcast('t', 2))
  leave()
  await join(other, 'late', late)
  expect([near, far, warnings.length]).toEqual([[1, 2], [1], 1])

  await redis.restart()
  await expect.poll(() => [far[1], late]).toEqual(['gap', ['gap']])
  await expect.poll(() => hubOf(sender).backend.stats().topics_with_unsent_messages).toBe(0)
  await sender.run(() => Promise.all([broadcast('t', 3), broadcast('late', 4)]))
  await expect.poll(() => [far.at(-1), late.at(-1)]).toEqual([3, 4])
  const channels = await channelsRedis(sender).run((client) => client.pubsub('CHANNELS', 'pair*'))
  expect(channels.toSorted()).toEqual(['pair:v1:topic:late', 'pair:v1:topic:t'])
})

test('a custom backend replaces the configured one, and silences production’s warning', async () => {
  const backend = inProcessBackend()
  const extend = (app) => app.withChannelsBackend(backend)
  const apps = [await bootApp({ profile: 'prod', extend }), await bootApp({ profile: 'prod' })]
  const warnings = apps.map((app) => logged(app, 'channels', 'warn'))
  for (const app of apps) await app.start()
  expect(warnings).toEqual([[], [expect.stringContaining('channels.backend = "redis"')]])
  const listener = vi.fn()
  await (await runningApp({ extend })).run(() => subscribe('t', listener))
  await apps[0].run(() => broadcast('t', 1))
  expect(listener.mock.calls).toEqual([[1]])
})
