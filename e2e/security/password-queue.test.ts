import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { hashToken } from '../../packages/autumn-web/src/features/auth/token.ts'
import { withClient } from '../../packages/autumn-web/src/features/db/connection/sql.ts'
import { autumn, buildApp, makeApp, startApp } from '../support/apps.ts'
import { sql, startPostgres } from '../support/postgres.ts'
import { until } from '../support/processes.ts'
import { hiddenFields, HTML } from './visitor.ts'

const PASSWORD = 'analytical engine'
let postgres, app
let visitors = 0

beforeAll(async () => {
  postgres = await startPostgres()
  const root = makeApp(join(import.meta.dirname, '../../packages/autumn-web/template'))
  const env = { DATABASE_URL: postgres.url }
  expect(await autumn(root, ['generate', 'auth'], { env })).toMatchObject({ code: 0 })
  app = await startApp(await buildApp(root), 'build', {
    ...env,
    AUTUMN_SECURITY__SECRET: 'kq83Hd02mZpx71LwRb5Tn9Vc4Ye6Ug0Aj2Sf8Xo1',
    AUTUMN_LOG__FORMAT: 'json',
    AUTUMN_DATABASE__AUTO_MIGRATE_IN_PRODUCTION: 'true',
    AUTUMN_DATABASE__CONNECT_TIMEOUT_SECS: '60',
    AUTUMN_DATABASE__ACQUIRE_TIMEOUT_SECS: '60',
    AUTUMN_SERVER__PAGE_TIMEOUT_SECS: '0',
    AUTUMN_SERVER__MAX_DELAY_SECS: '0',
    // Each visitor gets an address, and so a rate limit, of its own.
    AUTUMN_SERVER__TRUSTED_PROXIES: '127.0.0.1',
  })
  await submit('/signup', { email: '0@example.com', password: PASSWORD })
  await sql(
    postgres.url,
    `INSERT INTO "User" SELECT (jsonb_populate_record(first, jsonb_build_object('id', n + 100, 'email', n || '@example.com'))).*
     FROM "User" first, generate_series(1, 59) n`,
  )
})
afterAll(async () => {
  await app?.stop('SIGKILL')
  await postgres?.stop()
})

async function submit(path, values, signal?: AbortSignal) {
  const page = await (await fetch(app.url + path, { headers: HTML })).text()
  const body = new URLSearchParams({ ...hiddenFields(page, 'password'), ...values })
  const headers = { ...HTML, origin: app.url, 'x-forwarded-for': `192.0.2.${++visitors}` }
  const response = await fetch(app.url + path, {
    method: 'POST',
    body,
    headers,
    signal,
    redirect: 'manual',
  })
  await response.text()
  return response.headers.get('location') ?? response.status
}

test('sixty logins at once all succeed', async () => {
  const logins = Array.from({ length: 60 }, (_, n) =>
    submit('/login', { email: `${n}@example.com`, password: PASSWORD }),
  )
  expect(await Promise.all(logins)).toEqual(Array(60).fill('/account'))
})

test('a reset whose client leaves once the link is used up still sets the password', async () => {
  await sql(
    postgres.url,
    `INSERT INTO "PasswordReset" ("tokenHash", "userId", "expiresAt") VALUES ($1, 101, now() + interval '1 day')`,
    [hashToken('token')],
  )
  const password = 'difference engine'
  await withClient(postgres.url, async (client) => {
    await client.query('BEGIN; LOCK "PasswordReset" IN EXCLUSIVE MODE')
    const leave = new AbortController()
    submit('/reset-password?token=token', { password }, leave.signal).catch(() => {})
    const waiting = 'SELECT FROM pg_locks WHERE NOT granted'
    await until(async () => (await client.query(waiting)).rowCount, 'the link to be deleted')
    leave.abort()
    await app.waitFor(/"status":499/)
  })
  const changed = 'SELECT DISTINCT "passwordHash" FROM "User"'
  await until(
    async () => (await sql(postgres.url, changed)).length === 2,
    'the new password',
    30_000,
  )
  expect(await submit('/login', { email: '1@example.com', password })).toBe('/account')
})
