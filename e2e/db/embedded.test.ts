import { execFileSync } from 'node:child_process'
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, onTestFinished, test } from 'vitest'
import { leaseServer } from '../../packages/autumn-web/src/features/db/embedded/lease.ts'
import { withDatabase } from '../../packages/autumn-web/src/features/db/connection/sql.ts'
import { builtFixture, makeApp, startApp, writeFiles } from '../support/apps.ts'
import { sql } from '../support/postgres.ts'
import { until } from '../support/processes.ts'
import { PATIENT, send, serverPid } from './support.ts'

// A test app's folder has mode 0700, so as root these also show that root's home works.
let root, home
beforeAll(async () => {
  root = await builtFixture('db')
  home = join(root, '.autumn/postgres')
})

const stopped = () => until(() => serverPid(home) === undefined, 'the server to stop')
const slugs = async (url) => {
  const response = await fetch(`${url}/api/posts`)
  return response.ok && (await response.json()).map((post) => post.slug)
}
function parentOf(pid) {
  if (process.platform !== 'linux')
    return Number(execFileSync('ps', ['-o', 'ppid=', '-p', `${pid}`]))
  return Number(/^PPid:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1])
}

test('users that start at once share one private server, which stops with the last', async () => {
  const leases = await Promise.all([1, 2, 3, 4].map(() => leaseServer(home, 'durable')))
  expect(new Set(leases.map(({ url }) => url)).size).toBe(1)
  const [last, ...others] = leases
  expect(statSync(home).mode & 0o077).toBe(0)
  const stranger = Object.assign(new URL(last.url), { password: 'guess' })
  await expect(sql(stranger.href, 'SELECT 1')).rejects.toThrow('password authentication failed')

  await Promise.all(others.map((lease) => lease.release()))
  expect(await sql(last.url, 'SHOW listen_addresses')).toEqual([{ listen_addresses: '127.0.0.1' }])
  await last.release()
  expect(serverPid(home)).toBeUndefined()
})

test('it survives kill -9 of itself and of its keeper, and does not outlive a killed app', async () => {
  const app = await startApp(root, 'build', PATIENT)
  expect(app.log()).toContain(`keeps its data in ${home}`)
  expect((await send(app.url, 'POST', { slug: 'kept', title: '' })).status).toBe(201)

  const first = serverPid(home)
  process.kill(first, 'SIGKILL')
  const status = () => readFileSync(join(home, 'data/postmaster.pid'), 'utf8')
  await expect.poll(() => serverPid(home) !== first && status().includes('ready')).toBe(true)
  await expect.poll(() => slugs(app.url)).toEqual(['kept'])

  const second = serverPid(home)
  const keepers = () =>
    readdirSync(home)
      .filter((name) => name.startsWith('keeper.'))
      .join()
  const old = keepers()
  process.kill(parentOf(second), 'SIGKILL')
  await until(() => keepers() !== old, 'a new keeper')
  const lease = await leaseServer(home, 'durable')
  expect(serverPid(home)).toBe(second)
  expect(await sql(withDatabase(lease.url, 'app'), 'SELECT slug FROM "Post"')).toEqual([
    { slug: 'kept' },
  ])
  await lease.release()

  await app.stop('SIGKILL')
  await stopped()
})

test('a server that cannot be restarted says why, and comes back once it can', async () => {
  const token = 'a-token-that-is-long-enough-for-the-actuator'
  const app = await startApp(root, 'build', { ...PATIENT, AUTUMN_ACTUATOR__TOKEN: token })
  onTestFinished(() => app.stop('SIGKILL').then(stopped))
  const health = async () =>
    (
      await fetch(`${app.url}/actuator/health`, { headers: { authorization: `Bearer ${token}` } })
    ).json()
  // As on a full disk, each start fails at a write. Unlike a full disk, this needs no root.
  const log = join(home, 'postgres.log')
  rmSync(log)
  mkdirSync(log)
  const generation = () =>
    Math.max(...readdirSync(home).map((name) => Number(/^keeper\.(\d+)$/.exec(name)?.[1] ?? 0)))
  const before = generation()
  process.kill(serverPid(home), 'SIGQUIT')
  await until(() => generation() >= before + 3, 'a third attempt', 30_000)
  expect(app.log().match(/The embedded database is down.*postgres\.log/g)).toHaveLength(1)
  expect((await health()).checks.database.error).toContain('postgres.log')
  expect((await fetch(`${app.url}/api/posts`)).status).toBe(503)

  rmSync(log, { recursive: true })
  await app.waitFor(/The embedded database is running again/)
  await expect.poll(() => slugs(app.url)).toEqual(['kept'])
  expect((await fetch(`${app.url}/ready`)).status).toBe(200)
})

test('a process id left by a crash, and now another program’s, is passed over', async () => {
  const lease = await leaseServer(home, 'durable')
  const record = readFileSync(join(home, 'data/postmaster.pid'), 'utf8')
  await lease.release()
  writeFiles(home, { 'data/postmaster.pid': record.replace(/^\d+/, `${process.pid}`) })
  const again = await leaseServer(home, 'durable')
  expect(again.url).toBe(lease.url)
  await again.release()
})

test('a copy of a running app gets a server of its own', async () => {
  const copied = join(makeApp(), 'postgres')
  // The data is copied at rest, since a running server's files come and go.
  cpSync(home, copied, { recursive: true })
  const original = await leaseServer(home, 'durable')
  const live = [
    'data/postmaster.pid',
    ...readdirSync(home).filter((name) => name.startsWith('keeper.')),
  ]
  for (const name of live) cpSync(join(home, name), join(copied, name))
  const copy = await leaseServer(copied, 'durable')
  expect(serverPid(copied)).not.toBe(serverPid(home))
  expect(await sql(withDatabase(copy.url, 'app'), 'SELECT slug FROM "Post"')).toHaveLength(1)
  await copy.release()
  await sql(original.url, 'SELECT 1')
  await original.release()
})

test('data of another major version is refused untouched', async () => {
  const old = join(makeApp(undefined, { 'postgres/data/PG_VERSION': '17\n' }), 'postgres')
  await expect(leaseServer(old, 'durable')).rejects.toThrow(/PostgreSQL 17[^]*pg_dump/)
  expect(readdirSync(old, { recursive: true })).toEqual(['data', 'data/PG_VERSION'])
})
