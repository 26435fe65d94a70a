import { afterAll, beforeAll, expect, test } from 'vitest'
import { ownServer, PROD } from '../operations/support.ts'
import { autumn, builtFixture } from '../support/apps.ts'
import { sql, startPostgres } from '../support/postgres.ts'
import { PATIENT } from './support.ts'

let postgres, root
beforeAll(async () => {
  ;[postgres, root] = await Promise.all([startPostgres(), builtFixture('db')])
})
afterAll(() => postgres.stop())

const envFor = (url, more = {}) => ({ ...PATIENT, ...PROD, DATABASE_URL: url, ...more })
const names = async (url) =>
  (await sql(url, 'SELECT name FROM autumn_assets.files')).map(({ name }) => name)

test('replicas share their files through the database, and old ones are pruned', async () => {
  const { url } = postgres
  const early = await ownServer(root, envFor(url))
  await early.waitFor(/autumn_assets is missing\. Run `autumn migrate`/)
  expect((await autumn(root, ['migrate'], { env: envFor(url) })).code).toBe(0)
  await early.waitFor(/assets are shared now/)
  const own = await names(url)
  expect(own).toContainEqual(expect.stringMatching(/^assets\/index-.*\.js$/))

  await sql(
    url,
    `UPDATE autumn_assets.files SET used_at = now() - interval '30 days';
     INSERT INTO autumn_assets.files VALUES
       ('assets/recent-AAAAAAAA.css', 'h1 {}', now() - interval '6 days'),
       ('assets/ancient-AAAAAAAA.css', 'h2 {}', now() - interval '8 days')`,
  )
  const app = await ownServer(root, envFor(url))
  expect((await names(url)).toSorted()).toEqual([...own, 'assets/recent-AAAAAAAA.css'].toSorted())
  const other = await fetch(`${app.url}/assets/recent-AAAAAAAA.css`, { redirect: 'manual' })
  expect([await other.text(), other.headers.get('content-type')]).toEqual(['h1 {}', 'text/css'])
  expect((await fetch(`${app.url}/assets/ancient-AAAAAAAA.css`)).status).toBe(404)
})

test('a role that may not create a schema still migrates and serves', async () => {
  const url = new URL(await postgres.createDatabase())
  await sql(url.href, `CREATE ROLE modest LOGIN PASSWORD 'x'; GRANT ALL ON SCHEMA public TO modest`)
  const env = envFor(Object.assign(url, { username: 'modest', password: 'x' }).href)
  expect((await autumn(root, ['migrate'], { env })).code).toBe(0)
  expect((await autumn(root, ['migrate', 'status'], { env })).code).toBe(0)
  const app = await ownServer(root, env)
  expect(app.log()).toContain('server.keep_assets_days = 0')
  expect((await fetch(`${app.url}/ready`)).status).toBe(200)
  const quiet = await ownServer(root, { ...env, AUTUMN_SERVER__KEEP_ASSETS_DAYS: '0' })
  expect(quiet.log()).not.toContain('assets')
})
