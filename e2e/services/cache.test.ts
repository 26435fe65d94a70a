import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import { bootApp, logged, runningApp } from './boot.ts'
import { type RedisServer, startRedis } from '../support/redis.ts'
import { request } from '../../packages/autumn-web/src/core/app/accessors.ts'
import { scope } from '../../packages/autumn-web/src/core/app/scope.ts'
import { storeOf } from '../../packages/autumn-web/src/features/cache/choose-store.ts'
import { entriesOf } from '../../packages/autumn-web/src/features/cache/entries.ts'
import { cached, invalidate } from '../../packages/autumn-web/src/features/cache/index.ts'
import { memoryStore } from '../../packages/autumn-web/src/features/cache/memory.ts'

let redis: RedisServer
beforeAll(async () => void (redis = await startRedis()))
afterAll(() => redis.stop())

const onRedis = (key_prefix: string = crypto.randomUUID(), url = redis.url) =>
  runningApp({ overrides: { cache: { backend: 'redis', redis: { url, key_prefix } } } })

/** A function that reads `source.value` at once, and returns it when the gate is open. */
function gated(options) {
  const source = { value: 'old', calls: 0, gate: Promise.withResolvers<void>() }
  const read = cached(async () => {
    const { value } = source
    source.calls++
    await source.gate.promise
    return value
  }, options)
  return { source, read }
}

describe.each(['memory', 'redis'])('on %s', (backend) => {
  const check = (name: string, body: (app) => Promise<void>) =>
    test(name, async () => {
      const app = await (backend === 'redis' ? onRedis() : runningApp())
      await app.run(() => body(app))
      expect(entriesOf(app).counts.errors).toBe(0)
    })

  check('the store keeps its contract', async (app) => {
    const store = storeOf(app)
    const hour = 3_600_000
    expect([await store.add('a', 'ö', hour), await store.add('a', '2', hour)]).toEqual([
      true,
      false,
    ])
    await store.set('b', '', hour)
    await store.touch(['a', 'absent'], 1)
    await store.set('brief', 'x', 1)
    await expect.poll(() => store.get(['brief'])).toEqual([undefined])
    expect(await store.get(['a', 'absent', 'b'])).toEqual(['ö', undefined, ''])
    expect(await store.add('brief', 'y', hour)).toBe(true)
    await store.delete(['a', 'absent'])
    await store.delete([])
    expect([await store.get(['a', 'b']), await store.get([])]).toEqual([[undefined, ''], []])
  })

  check('computes once for each set of arguments, until the ttl ends', async () => {
    const fn = vi.fn((value) => typeof value)
    const typeOf = cached(fn, { key: 'type', ttl: 3600 })
    for (const _ of [1, 2]) {
      expect([await typeOf(1), await typeOf('1'), await typeOf(1n)]).toEqual(
        'number string bigint'.split(' '),
      )
    }
    expect(fn).toHaveBeenCalledTimes(3)
    let count = 0
    const brief = cached(() => ++count, { ttl: 0.01 })
    await expect.poll(() => brief()).toBeGreaterThan(1)
  })

  check('values come back as they went in, and as copies', async () => {
    const make = () => ({
      date: new Date('2026-01-02T03:04:05.678Z'),
      id: 9007199254740993n,
      bytes: new Uint8Array([0, 255]),
      buffer: Buffer.alloc(0),
      map: new Map([[1, new Set([Number.NaN, -0])]]),
      list: [null, undefined, '', 'a\nb', '😀'.slice(0, 1)],
    })
    const read = cached(make, { ttl: 3600 })
    ;(await read()).list.pop()
    expect(await read()).toStrictEqual(make())
    for (const value of [undefined, null, false]) {
      const fn = vi.fn(() => value)
      const empty = cached(fn, { ttl: 3600 })
      expect([await empty(), await empty(), fn.mock.calls.length]).toEqual([value, value, 1])
    }
  })

  check('invalidates by key and by tag, and nothing else', async () => {
    let count = 0
    const post = cached(() => ++count, { key: (id) => `posts:${id}`, tags: ['posts'], ttl: 3600 })
    const both = async () => [await post(1), await post(2)]
    expect(await both()).toEqual([1, 2])
    await invalidate('posts:2', 'unknown')
    expect(await both()).toEqual([1, 3])
    await invalidate('posts')
    expect(await both()).toEqual([4, 5])
  })

  check('concurrent misses compute once, and a failure is not kept', async () => {
    const { source, read } = gated({ ttl: 3600 })
    const all = Promise.all(Array.from({ length: 20 }, () => read()))
    await expect.poll(() => source.calls).toBe(1)
    source.gate.resolve()
    expect([new Set(await all), source.calls]).toEqual([new Set(['old']), 1])

    const flaky = cached(vi.fn().mockRejectedValueOnce(new Error('no')).mockResolvedValue('yes'))
    await expect(flaky()).rejects.toThrow('no')
    expect(await flaky()).toBe('yes')
  })

  check('a computation from before an invalidation is neither joined nor stored', async () => {
    const { source, read } = gated({ key: 'k', ttl: 3600 })
    const early = read()
    await expect.poll(() => source.calls).toBe(1)
    const held = source.gate
    Object.assign(source, { value: 'new', gate: { promise: undefined } })
    await invalidate('k')
    expect(await read()).toBe('new')
    held.resolve()
    expect([await early, await read(), source.calls]).toEqual(['old', 'new', 2])
  })

  check('a result goes when one that it was built from does', async () => {
    let name = 'old'
    const inner = cached(() => name, { tags: ['names'], ttl: 3600 })
    const outer = cached(async () => `Hello, ${await inner()}`, { ttl: 3600 })
    await inner()
    await outer()
    name = 'new'
    expect(await outer()).toBe('Hello, old')
    await invalidate('names')
    expect(await outer()).toBe('Hello, new')
  })
})

test('closures with the same code, and functions with the same key, share nothing', async () => {
  const constant = (value) => cached(() => value)
  const functions = [
    constant(1),
    constant(2),
    cached(() => 3, { key: 'k' }),
    cached(() => 4, { key: 'k' }),
  ]
  const app = await runningApp()
  for (const [index, fn] of functions.entries()) expect(await app.run(fn)).toBe(index + 1)
})

test('mistakes are named', async () => {
  const app = await runningApp()
  const withClass = cached(() => ({ user: new (class User {})() }))
  await expect(app.run(withClass)).rejects.toThrow('cannot keep the result at .user')
  await expect(app.run(() => cached((fn) => fn())(() => 1))).rejects.toThrow('a key function')
  await expect(app.run(() => invalidate(undefined))).rejects.toThrow('as strings')
  expect(() => cached(() => 1, { ttl: '5m' })).toThrow('ttl as seconds')
  const peeking = cached(() => request().url)
  const inRequest = scope.run({ app, exchange: { request: { url: 'private' } } }, peeking)
  await expect(inRequest).rejects.toThrow('request() was used inside cached()')
})

test('memory is bounded, and an oversized value is returned but not kept', async () => {
  const store = memoryStore(10_000)
  const keys = Array.from({ length: 100 }, (_, index) => String(index))
  for (const key of keys) await store.set(key, 'x'.repeat(1000), 3_600_000)
  expect((await store.get(keys)).flatMap((value, at) => (value ? at : []))).toEqual([
    96, 97, 98, 99,
  ])

  const app = await runningApp({ overrides: { cache: { max_entry_bytes: 10 } } })
  const warnings = logged(app, 'cache', 'warn')
  const fn = vi.fn(() => 'x'.repeat(20))
  const large = cached(fn)
  expect([await app.run(large), await app.run(large)]).toEqual([fn(), fn()])
  expect([fn.mock.calls.length, warnings]).toEqual([
    4,
    [expect.stringContaining('max_entry_bytes')],
  ])
})

test('two apps on one Redis compute once between them, and share invalidations', async () => {
  const apps = [await onRedis('pair'), await onRedis('pair')]
  const { source, read } = gated({ key: 'k', ttl: 3600 })
  const first = Promise.all(apps.map((app) => app.run(read)))
  await expect.poll(() => apps.map((app) => entriesOf(app).counts.miss)).toEqual([1, 1])
  source.gate.resolve()
  expect([await first, source.calls]).toEqual([['old', 'old'], 1])
  source.value = 'new'
  await apps[0].run(() => invalidate('k'))
  expect(await apps[1].run(read)).toBe('new')
})

test('with Redis down it computes and warns once; with Redis back it caches again', async () => {
  const app = await onRedis()
  const warnings = logged(app, 'cache', 'warn')
  let count = 0
  const read = cached(() => ++count, { key: 'k', ttl: 3600 })
  await redis.stop()
  await app.run(() => invalidate('k'))
  expect([await app.run(read), await app.run(read)]).toEqual([1, 2])
  expect(warnings).toEqual(['The cache failed, so results are computed anew.'])
  await redis.restart()
  await expect.poll(async () => (await app.run(read)) === (await app.run(read))).toBe(true)
})

test('an invalidation that the store missed is repeated, for every reader', async () => {
  const shared = memoryStore(1_000_000)
  let down = false
  const failing = {
    ...shared,
    delete: (keys) => (down ? Promise.reject(new Error('down')) : shared.delete(keys)),
  }
  const writer = await runningApp({ extend: (app) => app.withCacheStore(failing) })
  const reader = await runningApp({ extend: (app) => app.withCacheStore(shared) })
  let value = 'old'
  const read = cached(() => value, { key: 'k', ttl: 3600 })
  await reader.run(read)
  value = 'new'
  down = true
  await writer.run(() => invalidate('k'))
  expect([await writer.run(read), await reader.run(read)]).toEqual(['new', 'old'])
  down = false
  await expect.poll(() => reader.run(read)).toBe('new')

  // More than can be remembered: then everything goes.
  value = 'newest'
  down = true
  await writer.run(() => invalidate(...Array.from({ length: 10_000 }, (_, at) => `t${at}`), 'k'))
  down = false
  await expect.poll(() => reader.run(read)).toBe('newest')
})

test('production warns of a cache in memory, unless that is allowed', async () => {
  for (const allow_memory_in_production of [false, true]) {
    const app = await bootApp({
      profile: 'prod',
      overrides: { cache: { allow_memory_in_production } },
    })
    const warnings = logged(app, 'cache', 'warn')
    await app.start()
    expect(warnings.join()).toMatch(allow_memory_in_production ? /^$/ : /cache\.backend = "redis"/)
  }
})
