import { AsyncLocalStorage, AsyncResource } from 'node:async_hooks'
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { cached } from '../../packages/autumn-web/src/features/cache/index.ts'
import { databaseOf } from '../../packages/autumn-web/src/features/db/client/accessors.ts'
import {
  afterCommit,
  ConflictError,
  createPool,
  currentTransaction,
  dataModel,
  escapeLike,
  modelHooks,
  Prisma,
  toPlain,
} from '../../packages/autumn-web/src/features/db/index.ts'
import { makeApp } from '../support/apps.ts'
import { sql, startPostgres } from '../support/postgres.ts'
import { bootApp } from './support.ts'

const root = makeApp('db')
let postgres, app, db
const apps = []

async function open(config = {}, extend?) {
  const opened = await bootApp(root, { primary_url: postgres.url, ...config }, { extend })
  apps.push(opened)
  await opened.start()
  return { app: opened, db: databaseOf(() => opened) as any }
}

beforeAll(async () => {
  postgres = await startPostgres()
  ;({ app, db } = await open())
})
beforeEach(() =>
  sql(postgres.url, 'TRUNCATE "Post", users, "Seat", "Sample" RESTART IDENTITY CASCADE'),
)
afterAll(async () => {
  for (const each of apps) await each.stop()
  await postgres.stop()
})

const post = (slug = 'a', more = {}) => db.post.create({ data: { slug, title: 'Old', ...more } })
const user = (email = 'a@example.test') => db.user.create({ data: { email, name: 'A' } })
const slugs = async () => (await db.post.findMany({ orderBy: { id: 'asc' } })).map((p) => p.slug)
const failure = (query) =>
  query.then(
    () => expect.unreachable(),
    (error) => error,
  )
const mapped = async (query) => {
  const error = await failure(query)
  return app.run(() => app.hooks.registry.errorMappers.map((map) => map(error)).find(Boolean))
}

describe('optimistic locking', () => {
  test.each([
    ['plain', {}, {}],
    ['with include', { include: { comments: true } }, {}],
    ['with a count', { select: { _count: true } }, {}],
    ['with a nested write', {}, { comments: { deleteMany: {} } }],
  ])('50 concurrent updates give one winner and 49 conflicts: %s', async (_, args, data) => {
    const { id } = await post()
    const results = await Promise.allSettled(
      Array.from({ length: 50 }, (_, n) =>
        db.post.update({
          where: { id, lockVersion: 0 },
          data: { title: `${n}`, ...data },
          ...args,
        }),
      ),
    )
    expect(results.filter((r: any) => r.reason instanceof ConflictError)).toHaveLength(49)
    const winner = results.findIndex((r) => r.status === 'fulfilled')
    expect(await db.post.findFirst()).toMatchObject({ title: `${winner}`, lockVersion: 1 })
  })

  test('a versioned update is one statement', async () => {
    const seen = []
    const spied = await open({}, (builder) =>
      builder.withPoolProvider({
        createPool: (settings) =>
          createPool(settings).on('connect', (client: any) => {
            const query = client.query.bind(client)
            client.query = (config, ...rest) => (seen.push(config.text), query(config, ...rest))
          }),
      }),
    )
    const { id } = await post()
    await spied.db.post.update({ where: { id, lockVersion: 0 }, data: { title: 'New' } })
    expect(seen).toEqual([
      expect.stringMatching(/^UPDATE .*"lockVersion" \+ .* WHERE .*"lockVersion" =/),
    ])
  })

  test('a row that is gone, or that another condition rules out, is a 404', async () => {
    const { id } = await post()
    for (const where of [
      { id: 99, lockVersion: 0 },
      { id, lockVersion: 7, published: true },
    ]) {
      expect((await mapped(db.post.update({ where, data: {} }))).status).toBe(404)
      expect(
        (await mapped(db.post.update({ where, data: {}, include: { author: true } }))).status,
      ).toBe(404)
    }
  })

  test('the version cannot be left out, or set', async () => {
    const { id } = await post()
    for (const where of [{ id }, { id, lockVersion: undefined }])
      await expect(db.post.update({ where, data: {} })).rejects.toThrow('needs the lockVersion')
    const saved = await db.post.update({ where: { id, lockVersion: 0 }, data: { lockVersion: 0 } })
    expect(saved.lockVersion).toBe(1)
  })

  test('updateMany, upsert and nested updates increment it', async () => {
    const author = await user()
    const { id } = await post('a', { authorId: author.id })
    const comment = await db.comment.create({ data: { body: '', postId: id, userId: author.id } })
    const data = { title: 'New' }
    const create = { slug: 'b', title: '' }
    const through = (posts) => db.user.update({ where: { id: author.id }, data: { posts } })
    const steps = [
      () => db.post.updateMany({ data }),
      () => db.post.updateManyAndReturn({ data }),
      () => db.post.upsert({ where: { id }, create, update: data }),
      () => through({ update: { where: { id }, data } }),
      () => through({ updateMany: [{ where: {}, data }] }),
      () => through({ upsert: { where: { id }, create, update: data } }),
      () => db.comment.update({ where: { id: comment.id }, data: { post: { update: data } } }),
      () => db.comment.update({ where: { id: comment.id }, data: { post: { update: { data } } } }),
    ]
    for (const [done, step] of steps.entries()) {
      await step()
      expect((await db.post.findFirst()).lockVersion).toBe(done + 1)
    }
  })

  test('a stale delete or upsert is a conflict', async () => {
    const where = { id: (await post()).id, lockVersion: 3 }
    await expect(db.post.delete({ where })).rejects.toBeInstanceOf(ConflictError)
    const upsert = db.post.upsert({ where, create: { slug: 'b', title: '' }, update: {} })
    await expect(upsert).rejects.toBeInstanceOf(ConflictError)
    expect(await slugs()).toEqual(['a'])
  })
})

describe('withLock', () => {
  test('serialises on a composite key of an enum and a UUID', async () => {
    const key = { role: 'ADMIN', code: crypto.randomUUID() }
    await db.seat.create({ data: { ...key, left: 20 } })
    const where = { role_code: key }
    const take = () =>
      db.seat.withLock(where, ({ left }) => db.seat.update({ where, data: { left: left - 1 } }))
    await Promise.all(Array.from({ length: 20 }, take))
    expect((await db.seat.findFirst()).left).toBe(0)
  })

  test('takes a unique key, needs no version, and gives 404 for no row', async () => {
    const { id } = await post()
    const saved = await db.post.withLock({ slug: 'a' }, (row, tx) =>
      tx.post.update({ where: { id }, data: { title: `${row.title}er` } }),
    )
    expect(saved).toMatchObject({ title: 'Older', lockVersion: 1 })
    expect((await mapped(db.post.withLock(99, () => {}))).status).toBe(404)
  })
})

describe('transactions', () => {
  test('db and $replica join the open one, even with a pool of one', async () => {
    const { db: small } = await open({ primary_pool_size: 1 })
    const run = small.$transaction(async (tx) => {
      expect(currentTransaction()).toBe(tx)
      const { id } = await small.post.create({ data: { slug: 'a', title: '' } })
      expect(await small.$replica.post.count()).toBe(1)
      expect(await small.$queryRaw`SELECT slug FROM "Post"`).toEqual([{ slug: 'a' }])
      await Promise.all([1, 2].map(() => small.post.withLock(id, () => {})))
      throw new Error('Undo')
    })
    await expect(run).rejects.toThrow('Undo')
    expect(await slugs()).toEqual([])
  })

  test('a list of queries is all or nothing, and the fluent API works', async () => {
    await expect(db.$transaction([post('a'), post('a')])).rejects.toMatchObject({ code: 'P2002' })
    const author = await user()
    const [{ id }, count] = await db.$transaction([
      post('b', { authorId: author.id }),
      db.post.count(),
    ])
    expect(count).toBe(1)
    expect(await db.post.findUnique({ where: { id } }).author()).toEqual(author)
    await expect(db.$transaction([Promise.resolve()])).rejects.toThrow('not yet awaited')
  })

  test('afterCommit waits for the outermost commit, and is dropped by a rollback', async () => {
    const events = []
    await db.$transaction(async () => {
      await post('kept')
      await afterCommit(() => Promise.reject(new Error('Not the caller’s problem')))
      await afterCommit(async () => events.push(await sql(postgres.url, 'SELECT slug FROM "Post"')))
      await db.$transaction(async () => void afterCommit(() => events.push('inner')))
      await failure(
        db.$transaction(async () => {
          await afterCommit(() => events.push('undone'))
          await post('kept')
        }),
      )
      expect(events).toEqual([])
    })
    expect(events).toEqual([[{ slug: 'kept' }], 'inner'])
  })

  test('a caught failure does not pass for a commit', async () => {
    let ran = false
    const run = db.$transaction(async () => {
      await post('a')
      await afterCommit(() => (ran = true))
      await failure(post('a'))
    })
    await expect(run).rejects.toThrow('was rolled back')
    expect([ran, await slugs()]).toEqual([false, []])
  })

  test('work that outlives a rollback saves nothing; after a commit it goes on', async () => {
    for (const undo of [true, false]) {
      const gate = Promise.withResolvers<void>()
      let late
      await db
        .$transaction(async () => {
          late = gate.promise.then(() => post(`${undo}`))
          if (undo) throw new Error('Undo')
        })
        .catch(() => {})
      gate.resolve()
      await late.catch(() => {})
    }
    expect(await slugs()).toEqual(['false'])
  })

  test('$replica refuses to write, even with no replica', async () => {
    await expect(db.$replica.post.deleteMany()).rejects.toThrow('only reads')
  })
})

describe('hooks', () => {
  const events = []
  let hooked, other
  beforeAll(async () => {
    const note = (name) => (_, row) => void events.push(`${name} ${row.slug}`)
    const hooks = modelHooks('Post' as never, {
      beforeCreate: (_, data: any) => void (data.slug = data.slug.toLowerCase()),
      afterCreate: note('created'),
      beforeUpdate: (_, data: any, row: any) => void (data.views = row.views + 1),
      afterUpdate(ctx, row: any, before: any) {
        ctx.invalidate('titles')
        if (row.title === 'Bad') throw new Error('Refused')
        ctx.afterCommit(() => events.push(`${before.title} to ${row.title}`))
      },
      beforeDelete: note('deleting'),
      afterDelete: note('deleted'),
    })
    ;({ db: hooked, app: other } = await open({}, (builder) => builder.plugin(hooks)))
  })
  beforeEach(() => void events.splice(0))

  test('see whole rows, while the caller gets what it selected', async () => {
    const select = { id: true }
    expect(await hooked.post.create({ data: { slug: 'A', title: 'Old' }, select })).toEqual({
      id: 1,
    })
    const args = { where: { id: 1, lockVersion: 0 }, data: { title: 'New' } }
    expect(await hooked.post.update(args).comments()).toEqual([])
    await expect(hooked.post.update(args)).rejects.toBeInstanceOf(ConflictError)
    expect(await db.post.findFirst()).toMatchObject({ views: 1, lockVersion: 1 })
    expect(await hooked.post.delete({ where: { id: 1 }, select })).toEqual({ id: 1 })
    expect(events).toEqual(['created a', 'Old to New', 'deleting a', 'deleted a'])
  })

  test('run for each row of the bulk calls, and for upsert', async () => {
    const data = ['A', 'B', 'a'].map((slug) => ({ slug, title: 'Old' }))
    expect(await hooked.post.createMany({ data, skipDuplicates: true })).toEqual({ count: 2 })
    expect(await hooked.post.updateMany({ where: { slug: 'b' }, data: { title: 'B' } })).toEqual({
      count: 1,
    })
    const upsert = {
      where: { slug: 'c' },
      create: { slug: 'C', title: 'Old' },
      update: { title: 'C' },
    }
    await hooked.post.upsert(upsert)
    await hooked.post.upsert(upsert)
    expect(await hooked.post.deleteMany({ limit: 1 })).toEqual({ count: 1 })
    expect(events.join()).toBe(
      'created a,created b,Old to B,created c,Old to C,deleting a,deleted a',
    )
    expect(await slugs()).toEqual(['b', 'c'])
  })

  test('invalidate acts after the commit, and never on rollback', async () => {
    await post()
    let reads = 0
    const read = cached(async () => ++reads, { key: 'titles', ttl: 600 })
    const titles = () => other.run(() => read())
    const outside = AsyncResource.bind(titles)
    await titles()
    await expect(hooked.post.updateMany({ data: { title: 'Bad' } })).rejects.toThrow('Refused')
    expect([await titles(), (await db.post.findFirst()).title]).toEqual([1, 'Old'])
    await hooked.$transaction(async () => {
      await hooked.post.updateMany({ data: { title: 'New' } })
      expect(await outside()).toBe(1)
    })
    expect(await titles()).toBe(2)
  })

  test('a wrong name is refused', async () => {
    expect(() => modelHooks('Post' as never, { afterSave() {} } as never)).toThrow(
      'no hook afterSave',
    )
    await expect(open({}, (b) => b.plugin(modelHooks('Psot' as never, {})))).rejects.toThrow(
      'no model',
    )
  })
})

describe('errors', () => {
  test('a unique violation names the fields, not the columns', async () => {
    const [{ id: userId }, { id: postId }] = [await user(), await post()]
    expect(await mapped(user())).toMatchObject({
      status: 409,
      errors: { email: 'That is already taken.' },
    })
    const comment = () => db.comment.create({ data: { body: '', postId, userId } })
    await comment()
    expect(Object.keys((await mapped(comment())).errors)).toEqual(['postId', 'userId'])
    await sql(postgres.url, 'CREATE UNIQUE INDEX by_hand ON users (lower(email_address))')
    expect(Object.keys((await mapped(user('A@example.test'))).errors)).toEqual(['email'])
    expect(Object.keys((await mapped(post('b', { authorId: 99 }))).errors)).toEqual(['authorId'])
    expect(await mapped(db.user.deleteMany())).toMatchObject({ status: 409, errors: undefined })
  })

  test('a value that does not fit is the visitor’s mistake', async () => {
    const queries = [
      user('x'.repeat(41)),
      post('a\0'),
      db.post.findUnique({ where: { id: 2 ** 40 } }),
    ]
    queries.push(db.sample.findUnique({ where: { token: 'no-uuid' } }))
    for (const query of queries) expect((await mapped(query))?.status).toBe(422)
  })

  test('an exhausted pool is a 503, leaves the app ready, and passes', async () => {
    const small = await open({ primary_pool_size: 1, acquire_timeout_secs: 0.05 })
    const answers = () => small.db.post.count().catch((error) => error.status)
    // The short limit covers opening the first connection too.
    await expect.poll(answers).toBe(0)
    const [held, done] = [Promise.withResolvers<void>(), Promise.withResolvers<void>()]
    const holder = small.db.$transaction(() => (held.resolve(), done.promise))
    await held.promise
    expect(await answers()).toBe(503)
    await expect(small.db.$transaction(async () => {})).rejects.toMatchObject({ status: 503 })
    const { healthChecks, actuatorEndpoints } = small.app.hooks.registry
    await healthChecks.get('database').check(small.app)
    expect(actuatorEndpoints.get('database')(small.app)).toEqual({
      pools: { primary: { max: 1, active: 1, idle: 0, waiting: 0 } },
    })
    done.resolve()
    await holder
    await expect.poll(answers).toBe(0)
  })

  test('a statement past its limit is cancelled', async () => {
    const hasty = await open({ statement_timeout_secs: 0.05 })
    expect((await mapped(hasty.db.$executeRaw`SELECT pg_sleep(600)`)).status).toBe(503)
  })
})

test('a query’s span is a child of its caller’s, and is counted', async () => {
  const traced = await open()
  const parent = new AsyncLocalStorage<string>()
  const paths = []
  traced.app.trace = (name, _options, run) => {
    paths.push([parent.getStore(), name].filter(Boolean).join(' > '))
    return parent.run(paths.at(-1), run)
  }
  await traced.app.trace('GET /', {}, async () => await traced.db.post.findMany())
  expect(paths.at(-1)).toBe('GET / > db Post.findMany > db.connection.acquire')
  const series = (name) => traced.app.metrics.all.get(name).read()
  expect(series('autumn_db_query_duration_seconds')).toMatchObject([
    { labels: ['primary', 'Post', 'findMany'] },
  ])
  expect(series('autumn_db_pool_idle_connections')).toEqual([{ labels: ['primary'], value: 1 }])
})

test('escapeLike makes wildcards literal', async () => {
  for (const slug of ['100%', '1000', 'a_b', 'axb', 'c\\d', 'cd']) await post(slug)
  for (const text of ['100%', 'a_b', 'c\\d']) {
    for (const slug of [
      { contains: escapeLike(text) },
      { equals: escapeLike(text), mode: 'insensitive' },
    ])
      expect(await db.post.findMany({ where: { slug } })).toMatchObject([{ slug: text }])
  }
})

test('times are right on a server that is not in UTC, and toPlain keeps every digit', async () => {
  const url = await postgres.createDatabase()
  await sql(
    url,
    `ALTER DATABASE ${new URL(url).pathname.slice(1)} SET timezone = 'Australia/Sydney'`,
  )
  const { db: far } = await open({ primary_url: `${url}?schema=tenant` })
  const at = '2026-03-04T05:06:07.089Z'
  const plain = { id: '9007199254740993', amount: '1234567890123456789012345.67', at }
  const rest = { payload: { a: [1] }, token: crypto.randomUUID(), initial: 'ab', rank: 1, day: at }
  const data = {
    ...plain,
    ...rest,
    blob: new Uint8Array([1, 2, 255]),
    extra: Prisma.DbNull,
    active: true,
  }
  await far.sample.create({ data })
  const row = await far.sample.withLock(9007199254740993n, (found) => found)
  expect(toPlain(row)).toMatchObject({ ...plain, blob: 'AQL/', payload: { a: [1] }, extra: null })
  expect(await sql(url, 'SELECT at FROM tenant."Sample"')).toEqual([{ at: new Date(at) }])
})

test('dataModel describes the schema', () => {
  const { models, enums } = app.run(dataModel)
  const model = (name) => models.find((each) => each.name === name)
  const field = (name, key) => model(name).fields.find((each) => each.name === key)
  expect(model('User')).toMatchObject({
    dbName: 'users',
    documentation: 'Someone who writes.',
    versioned: false,
  })
  expect(model('Seat').id).toEqual({ name: 'role_code', fields: ['role', 'code'] })
  expect(model('Comment').uniques).toEqual([
    { name: 'postId_userId', fields: ['postId', 'userId'] },
  ])
  expect(field('User', 'email')).toMatchObject({
    dbName: 'email_address',
    isUnique: true,
    nativeType: { name: 'VarChar', args: ['40'] },
  })
  expect(field('Comment', 'post').relation).toMatchObject({
    fields: ['postId'],
    opposite: 'comments',
    onDelete: 'Cascade',
  })
  expect(field('Post', 'author').relation.onDelete).toBe('SetNull')
  expect(field('Post', 'createdAt').default).toEqual({ kind: 'function', name: 'now', args: [] })
  expect(enums[0].values[1]).toEqual({ name: 'ADMIN', dbName: 'admin' })
})
