import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { databaseOf } from '../../packages/autumn-web/src/features/db/client/accessors.ts'
import { autumn, builtFixture, makeApp, startApp } from '../support/apps.ts'
import { sql, startPostgres } from '../support/postgres.ts'
import { until } from '../support/processes.ts'
import { bootApp, PATIENT, SECRET, send } from './support.ts'

let postgres, root, servers, env

beforeAll(async () => {
  ;[postgres, root] = await Promise.all([startPostgres(), builtFixture('db')])
  // What a production image holds.
  for (const name of ['app', 'prisma', 'vite.config.ts'])
    rmSync(join(root, name), { recursive: true })
  env = { ...PATIENT, AUTUMN_PROFILE: 'prod', AUTUMN_DATABASE__PRIMARY_URL: postgres.url }
  const start = () => startApp(root, 'build', { ...env, AUTUMN_SECURITY__SECRET: SECRET })
  servers = await Promise.all([start(), start()])
})
afterAll(async () => {
  await Promise.all(servers.map((server) => server.stop('SIGKILL')))
  await postgres.stop()
})

const status = async (path) => (await fetch(servers[0].url + path)).status

test('a build alone migrates, and the app then becomes ready', async () => {
  expect([await status('/live'), await status('/ready')]).toEqual([200, 503])
  expect(await autumn(root, ['migrate', 'status'], { env })).toMatchObject({
    code: 1,
    output: expect.stringMatching(/pending +20260101000000_init/),
  })
  const { code, output } = await autumn(root, ['migrate'], { env })
  expect([code, output]).toEqual([0, expect.stringContaining('Applied 20260101000000_init')])
  expect(output).not.toContain(new URL(postgres.url).password)
  await expect.poll(() => status('/ready')).toBe(200)
  expect(await autumn(root, ['db', 'reset', '--yes'], { env })).toMatchObject({
    code: 1,
    output: expect.stringContaining('never runs in production'),
  })
})

test('across two processes, 50 versioned updates have one winner and 50 decrements lose none', async () => {
  const { id } = await (
    await send(servers[0].url, 'POST', { slug: 'stock', title: '', views: 50 })
  ).json()
  const fifty = (method, body) =>
    Promise.all(Array.from({ length: 50 }, (_, n) => send(servers[n % 2].url, method, body)))

  const conflicts = (await fifty('PUT', { id, lockVersion: 0, title: 'New' })).filter((r) => !r.ok)
  expect(conflicts.map((response) => response.status)).toEqual(Array(49).fill(409))
  expect(conflicts[0].headers.get('content-type')).toBe('application/problem+json')

  expect((await fifty('PATCH', { id })).filter((response) => response.ok)).toHaveLength(50)
  expect(await sql(postgres.url, 'SELECT views FROM "Post"')).toEqual([{ views: 0 }])
})

test('killed under load, the database loses no acknowledged write, and the app recovers', async () => {
  const saved = []
  const statuses = new Set()
  let stopped = false
  async function write(writer) {
    for (let n = 0; !stopped; n++) {
      const slug = `${writer}-${n}`
      const { url } = servers[writer % 2]
      const response = await (writer < 4
        ? send(url, 'POST', { slug, title: '' })
        : send(url, 'PATCH', { id: 1 }))
      await response.arrayBuffer()
      statuses.add(response.status)
      if (response.status === 201) saved.push(slug)
      if (!response.ok) await new Promise((resolve) => setTimeout(resolve, 50))
    }
  }
  const writers = [0, 1, 2, 3, 4, 5].map(write)
  await until(() => saved.length > 30, 'some writes')
  await postgres.kill()
  await until(() => statuses.has(503), 'a refusal')
  await expect.poll(() => status('/ready')).toBe(503)
  await postgres.restart()
  const before = saved.length
  await until(() => saved.length > before + 30, 'writes after the restart')
  stopped = true
  await Promise.all(writers)

  expect(statuses).toEqual(new Set([200, 201, 503]))
  const stored = new Set(
    (await sql(postgres.url, 'SELECT slug FROM "Post"')).map((row) => row.slug),
  )
  expect(saved.filter((slug) => !stored.has(slug))).toEqual([])
  await expect.poll(() => status('/ready')).toBe(200)
})

test('a replica that is behind or down fails readiness, or gives way to the primary', async () => {
  const replica = await postgres.startReplica()
  onTestFinished(replica.stop)
  await sql(replica.url, 'SELECT pg_wal_replay_pause()')
  const state = () => sql(replica.url, 'SELECT pg_get_wal_replay_pause_state() AS is')
  await expect.poll(state).toEqual([{ is: 'paused' }])
  const next = makeApp('db', {
    'prisma/migrations/20270101000000_next/migration.sql': 'CREATE TABLE n ()',
  })
  async function open(replica_fallback) {
    const app = await bootApp(next, {
      primary_url: postgres.url,
      replica_url: replica.url,
      replica_fallback,
    })
    await app.start()
    const { check, critical } = app.hooks.registry.healthChecks.get('database.replica')
    const { $replica }: any = databaseOf(() => app)
    return {
      app,
      critical,
      health: () =>
        Promise.resolve(check(app)).then(
          () => 'well',
          (error) => error.message,
        ),
      reader: () =>
        $replica.$queryRaw`SELECT pg_is_in_recovery() AS standby`.then(
          ([{ standby }]) => (standby ? 'replica' : 'primary'),
          (error) => error.status,
        ),
    }
  }
  const [strict, lenient] = [await open('fail_readiness'), await open('primary')]
  expect([strict.critical, lenient.critical]).toEqual([true, false])
  expect(await strict.health()).toContain('has not replayed these migrations: 20270101000000_next')
  const stale = await strict.app.hooks.registry.doctorChecks.get('database.replica_migrations')(
    strict.app,
  )
  expect(stale).toMatchObject({ status: 'fail', message: expect.stringContaining('stale') })
  expect(await lenient.reader()).toBe('primary')

  await sql(replica.url, 'SELECT pg_wal_replay_resume()')
  await expect.poll(strict.health).toBe('well')
  expect(await strict.reader()).toBe('replica')
  await expect.poll(lenient.reader).toBe('replica')

  await replica.kill()
  await expect.poll(strict.reader).toBe(503)
  expect(await strict.health()).toContain('replica database is unreachable')
  await expect.poll(lenient.reader).toBe('primary')
  await Promise.all([strict.app.stop(), lenient.app.stop()])
})
