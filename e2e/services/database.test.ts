// The cache and channels beside a real database, through the test kit's helpers.
import { TestApp } from 'autumn-web/test'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { makeApp } from '../support/apps.ts'
import { type RedisServer, startRedis } from '../support/redis.ts'

const root = makeApp('db', {
  'app/app.ts': `import { createApp } from 'autumn-web'
    import { modelHooks } from 'autumn-web/db'
    export default createApp().plugin(modelHooks('User', { afterUpdate: (ctx) => ctx.invalidate('users') }))`,
  'app/reads.ts': `import { cached } from 'autumn-web/cache'
    import { db } from 'autumn-web/db'
    export { broadcast } from 'autumn-web/channels'
    export { invalidate } from 'autumn-web/cache'
    export { Prisma } from 'autumn-web/db'
    export const user = cached(() => db.user.findFirst(), { key: 'users', ttl: 3600 })
    export const sample = cached(() => db.sample.findFirst(), { key: 'samples', ttl: 3600 })`,
})
let redis: RedisServer
let app: any, other: any, reads: any

beforeAll(async () => {
  redis = await startRedis()
  const config = { redis: { url: redis.url, timeout_secs: 30 }, cache: { backend: 'redis' } }
  app = await TestApp.create({ root, config })
  other = await TestApp.create({ root, config })
  reads = await app.import('/app/reads.ts')
})
afterAll(() => redis.stop())

const name = async () => (await app.run(reads.user)).name

test('a model hook invalidates from an app that never imports the cache', async () => {
  await app.factory.user.create({ name: 'old' })
  expect(await name()).toBe('old')
  await app.run(() => app.db.$executeRaw`UPDATE users SET name = 'new'`)
  expect([await name(), app.cache.hits, app.cache.misses]).toEqual(['old', 1, 1])
  const { id } = await other.factory.user.create()
  await other.db.user.update({ where: { id }, data: { name: 'any' } })
  expect(await name()).toBe('new')
})

test('a transaction sees its own writes; others hear of them at the commit, or never', async () => {
  await app.factory.user.create({ name: 'old' })
  expect(await name()).toBe('old')
  const change = (fail: boolean) =>
    app.run(() =>
      app.db.$transaction(async () => {
        await app.db.$executeRaw`UPDATE users SET name = 'new'`
        await reads.invalidate('users')
        await reads.broadcast('users', { id: 1n })
        expect([(await reads.user()).name, app.broadcasts]).toEqual(['new', []])
        if (fail) throw new Error('rolled back')
      }),
    )
  await expect(change(true)).rejects.toThrow('rolled back')
  expect([await name(), app.cache.misses, app.broadcasts]).toEqual(['old', 1, []])
  await change(false)
  expect([await name(), app.broadcasts]).toEqual(['new', [{ topic: 'users', data: { id: '1' } }]])
})

test('a row keeps its types and digits, also in an app that did not compute it', async () => {
  const row = await app.factory.sample.create({
    id: 9007199254740993n,
    amount: '12345678901234567.89',
  })
  await app.run(reads.sample)
  const theirs = await other.import('/app/reads.ts')
  const copy = await other.run(theirs.sample)
  expect(copy).toEqual(row)
  expect(copy.amount).toBeInstanceOf(theirs.Prisma.Decimal)
  expect([copy.amount.toFixed(), other.cache.hits]).toEqual(['12345678901234567.89', 1])
})

test('a reset empties the files, the cache and the broadcasts', async () => {
  await app.storage.put('a.txt', 'kept')
  await app.run(() => Promise.all([reads.user(), reads.broadcast('t')]))
  expect([await (await app.storage.get('a.txt')).text(), app.broadcasts.length]).toEqual([
    'kept',
    1,
  ])
  await app.reset()
  await app.run(reads.user)
  expect([await app.storage.head('a.txt'), app.broadcasts, app.cache.hits]).toEqual([
    undefined,
    [],
    0,
  ])
})
