import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { autumn, buildApp, makeApp, startApp, writeFiles } from '../support/apps.ts'
import { sql } from '../support/postgres.ts'
import { until } from '../support/processes.ts'
import { PATIENT, send, serverPid } from './support.ts'

const root = makeApp('db', {
  'prisma/seed.ts': `import { db } from 'autumn-web/db'
await db.post.create({ data: { slug: 'seeded', title: 'Seeded' } })`,
})
let dev, url

beforeAll(async () => void (dev = await startApp(root, 'dev', PATIENT)))
afterAll(async () => {
  await dev.stop()
  await until(() => !serverPid(join(root, '.autumn/postgres')), 'the embedded server to stop')
})

const read = (path) => readFileSync(join(root, path), 'utf8')
const text = async (path) => (await fetch(dev.url + path)).text()

test('dev types db, starts the database and migrates it; the command shares it', async () => {
  await until(() => existsSync(join(root, '.autumn/db.d.ts')), 'the types')
  expect((await send(dev.url, 'POST', { slug: 'first', title: '' })).status).toBe(201)
  url = (await autumn(root, ['db', 'url'])).output.trim()
  expect(await sql(url, 'SELECT slug FROM "Post"')).toEqual([{ slug: 'first' }])
})

test('thirty hot reloads leave one connection pool', async () => {
  for (let n = 0; n < 30; n++) {
    writeFiles(root, {
      'app/routes/count.ts': `import { db } from 'autumn-web/db'
export const GET = async () => new Response('edit ${n}: ' + (await db.post.count()))`,
      // These start the app anew.
      ...(n % 10 === 5 && { 'autumn.toml': `[database]\nprimary_pool_size = ${n}` }),
    })
    await until(async () => (await text('/count')) === `edit ${n}: 1`, `edit ${n}`)
  }
  const others = `SELECT FROM pg_stat_activity WHERE datname = 'app' AND pid <> pg_backend_pid()`
  // The check of the schema, beside the first request, may have opened a second.
  await expect.poll(async () => (await sql(url, others)).length).toBeLessThanOrEqual(2)
})

test('a schema change is typed and pointed out, and its migration applied', async () => {
  const file = 'prisma/models/posts.prisma'
  const original = read(file)
  expect(dev.log()).not.toContain('changes that no migration has')
  writeFiles(root, { [file]: original.replace('title ', 'subtitle Strung\n title ') })
  await expect.poll(() => text('/count')).toContain('Strung')
  writeFiles(root, {
    [file]: original.replace('title ', 'subtitle String @default("none")\n title '),
  })
  await expect.poll(() => read('.autumn/prisma/models/Post.ts')).toContain('subtitle')
  await expect.poll(() => text('/count')).toBe('edit 29: 1')
  await dev.waitFor(/changes that no migration has. Run: autumn migrate create/)
  expect(await text('/api/posts')).toMatch(/subtitle` does not exist.*autumn migrate create/)
  expect((await autumn(root, ['migrate', 'create', 'add_subtitle'])).output).toMatch(
    /Created .*_add_subtitle/,
  )
  await expect.poll(() => text('/api/posts')).toContain('"subtitle":"none"')
})

test('db reset names the database and asks; then it migrates and seeds', async () => {
  expect(await autumn(root, ['db', 'reset'])).toMatchObject({
    code: 1,
    output: expect.stringMatching(
      /Delete all data in the embedded database\?[^]*Nothing was deleted/,
    ),
  })
  expect(await text('/api/posts')).toContain('first')
  expect(await autumn(root, ['db', 'reset'], { input: 'y\n' })).toMatchObject({ code: 0 })
  expect(JSON.parse(await text('/api/posts'))).toMatchObject([{ id: 1, slug: 'seeded' }])
})

test('an app that does not import db builds without any of it', async () => {
  const plain = await buildApp(
    makeApp(undefined, {
      'prisma/schema.prisma': '',
      'app/routes/index.tsx': 'export default () => <h1>Hi</h1>',
    }),
  )
  const built = readdirSync(join(plain, 'dist/rsc'), { recursive: true, encoding: 'utf8' })
  for (const name of built.filter((each) => each.endsWith('.js')))
    expect(readFileSync(join(plain, 'dist/rsc', name), 'utf8')).not.toMatch(
      /getPrismaClient|pg-pool/,
    )
  expect(readdirSync(join(plain, '.autumn'))).toEqual(['routes.d.ts'])
})
