import { TestApp, TestDb } from 'autumn-web/test'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, test, vi } from 'vitest'
import { makeApp, writeFiles } from '../support/apps.ts'
import { sql, startPostgres } from '../support/postgres.ts'
import { run } from '../support/processes.ts'

const root = makeApp('db', {
  'prisma/migrations/20260102000000_staff/migration.sql': `INSERT INTO users (email_address, name) VALUES ('staff@example.test', 'A "quoted", name');`,
})
let app: any, development

beforeAll(async () => {
  development = await startPostgres()
  vi.stubEnv('DATABASE_URL', development.url)
  app = await TestApp.create({ root })
})
afterAll(() => development.stop())

test('a user, a post and a comment are three lines', async () => {
  const user = await app.factory.user.create({ email: 'alice@example.test' })
  const post = await app.factory.post.create({ authorId: user.id, title: 'Hello', published: true })
  const comment = await app.factory.comment.create({ post, user, body: 'Nice!' })
  expect(comment).toMatchObject({ postId: post.id, userId: user.id })
  ;(await app.client().get('/')).assertBodyContains('1 posts')
  expect(await sql(development.url, `SELECT FROM pg_tables WHERE schemaname = 'public'`)).toEqual(
    [],
  )
})

test('a reset leaves what the migrations made, and restarts the ids', async () => {
  await app.factory.post.create()
  await app.db.user.updateMany({ data: { name: 'Changed' } })
  await app.reset()
  expect(await app.db.user.findMany()).toMatchObject([{ id: 1, name: 'A "quoted", name' }])
  expect([(await app.factory.post.create()).id, (await app.factory.user.create()).id]).toEqual([
    1, 2,
  ])
})

test('build gives schema defaults, else type defaults, and names what is wrong', () => {
  expect(app.factory.post.build({ views: 3 })).toEqual({
    slug: expect.stringMatching(/^slug-\d+$/),
    title: '',
    views: 3,
    published: false,
    lockVersion: 0,
  })
  expect(app.factory.user.build().role).toBe('MEMBER')
  expect(() => app.factory.comment.build({ postId: 1 })).toThrow('needs its user')
  expect(() => app.factory.post.build({ titel: '' })).toThrow('no field titel')
})

test('unique fields of every type do not collide', async () => {
  for (const name of ['sample', 'seat', 'user', 'post'])
    await Promise.all(Array.from({ length: 40 }, () => app.factory[name].create()))
  expect(await app.db.sample.count()).toBe(40)
})

test('two apps share a database only when given one', async () => {
  const database = await TestDb.shared({ root })
  expect(await TestDb.shared({ root })).toBe(database)
  await using other: any = await TestApp.create({ root, database })
  await other.factory.post.create({ title: 'Theirs' })
  expect(await database.executeSql('SELECT title FROM "Post"')).toEqual([{ title: 'Theirs' }])
  expect(await app.db.post.count()).toBe(0)
  expect(new URL(database.url).port).not.toBe(new URL(development.url).port)
})

test('a form shows a taken value on its field, and a conflict with the input kept', async () => {
  await app.factory.post.create({ slug: 'taken' })
  const { id } = await app.factory.post.create({ slug: 'mine' })
  const client = app.client()
  const page = await client.get(`/posts/${id}`)
  const taken = await client.submit(page, { Slug: 'taken' })
  taken.assertStatus(422).assertBodyContains('That is already taken.')

  await app.db.post.updateMany({ data: { title: 'Theirs' } })
  const refused = await client.submit(page, { Title: 'Mine' })
  refused.assertBodyContains('Someone else changed this').assertBodyContains('value="Mine"')
  ;(await client.submit(refused, {})).assertRedirect('/')
  expect(await app.db.post.findUnique({ where: { id } })).toMatchObject({ title: 'Mine' })

  await app.db.post.deleteMany()
  ;(await client.submit(page, {})).assertStatus(404)
  ;(await client.get(`/posts/${id}`)).assertStatus(404)
})

test('every digit reaches a page and a client component', async () => {
  await app.factory.sample.create({ id: 9007199254740993n, amount: '12345678901234567.89' })
  ;(await app.client().get('/samples'))
    .assertBodyContains('<h1>9007199254740993</h1>')
    .assertBodyContains('12345678901234567.89 1970-01-01T00:00:00.000Z')
    .assertBodyContains('9007199254740993 owes 12345678901234567.89')
})

test('db, hooks and factories are typed from the schema', async () => {
  await app.db.post.count()
  writeFiles(root, {
    'tsconfig.json': JSON.stringify({
      extends: join(import.meta.dirname, '../../tsconfig.json'),
      // The built declarations, as an app gets them, rather than the source.
      compilerOptions: { paths: {} },
      include: ['app', 'types.ts', '.autumn/*.d.ts'],
    }),
    'types.ts': `
import { db, type Enums, modelHooks, Prisma, type Row, toPlain } from 'autumn-web/db'
import type { TestApp } from 'autumn-web/test'
declare const app: TestApp
const where: Prisma.PostWhereInput = { published: true }
const post: Prisma.PostGetPayload<{ include: { author: true } }> = await db.post.findFirstOrThrow({ where, include: { author: true } })
export const role: Enums['Role'] | undefined = post.author?.role
export const title: string = await db.post.withLock(1, async (row, tx) => (await tx.user.count()) + row.title)
export const [count, user]: [number, Row<'User'> | null] = await db.$transaction([db.post.count(), db.user.findFirst()])
const sample = await app.factory.sample.create({ amount: new Prisma.Decimal(1), extra: Prisma.DbNull })
export const digits: string[] = [toPlain(sample).amount, toPlain([sample])[0]!.id]
await app.factory.comment.create({ post, userId: 1 })
modelHooks('Post', { beforeCreate: (_, data) => void (data.slug ||= data.title), afterUpdate: (ctx, row) => ctx.invalidate(row.slug) })
// @ts-expect-error
db.post.findMany({ where: { titel: '' } })
// @ts-expect-error
db.nothing
// @ts-expect-error
db.$replica.post.deleteMany()
// @ts-expect-error
db.post.withLock('1', () => {})
// @ts-expect-error
app.factory.post.build({ views: 'many' })
// @ts-expect-error
export const wrong: number = sample.amount
// @ts-expect-error
export const misspelt: Prisma.PostWhereInput = { titel: '' }
// @ts-expect-error
modelHooks('Psot', {})
`,
  })
  const tsc = join(import.meta.dirname, '../../node_modules/typescript/bin/tsc')
  expect(await run(process.execPath, [tsc], { cwd: root })).toEqual({ code: 0, output: '' })
})
