// The playground in `prod`, twice, behind a proxy, on real servers. Each test goes on from the last.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as delay } from 'node:timers/promises'
import { afterAll, beforeAll, expect, test } from 'vitest'
import {
  autumn,
  buildApp,
  builtFixture,
  makeApp,
  type RunningApp,
  startApp,
} from '../support/apps.ts'
import { type Postgres, sql, startPostgres } from '../support/postgres.ts'
import { type Env, until } from '../support/processes.ts'
import { startRedis } from '../support/redis.ts'
import { startS3 } from '../support/s3.ts'
import { startSmtp } from '../support/smtp.ts'
import { isReady, startProxy } from './proxy.ts'
import { type Visitor, visitorOf } from './visitor.ts'

const PLAYGROUND = join(import.meta.dirname, '../../playground')
const POST = '/posts/oak'
const ada = { email: 'ada@example.com', password: 'analytical engine' }
const bob = { email: 'bob@example.com', password: 'a long password' }

const [redis, s3, smtp, proxy] = await Promise.all([
  startRedis(),
  startS3(),
  startSmtp(),
  startProxy(),
])
const reader = visitorOf(proxy.url)
const readers = [reader, ...Array.from({ length: 5 }, () => visitorOf(proxy.url))]
const accounts = new Map([[reader, bob]])
const started: RunningApp[] = []
let primary: Postgres, standby: Postgres, env: Env, builds: string[], replicas: RunningApp[]

async function addReplica(build: string) {
  const replica = await startApp(build, 'build', env)
  started.push(replica)
  proxy.add(replica.url)
  return replica
}
const inRotation = (replica: RunningApp) =>
  until(
    () => proxy.sendsTo(replica.url),
    () => `readiness of:\n${replica.log().slice(-3000)}`,
  )

async function migrationJob(build: string) {
  const { code, output } = await autumn(build, ['migrate'], { env })
  expect(code, output).toBe(0)
}

const acknowledged: string[] = []
const filesSeen = new Set<string>()

/** Asks for a page's scripts and styles as a first visit does. Any replica must have them at hand. */
async function loadFiles(page: string) {
  const paths = [...new Set(page.match(/(?<=(?:href|src)=")\/assets\/[^"]+/g))]
  const load = async (path: string) => {
    const { status } = await reader.get(proxy.url + path)
    if (status !== 200) throw new Error(`${path} gave ${status}.`)
    filesSeen.add(path)
  }
  await Promise.all(paths.map(load))
}

/** Has all readers read and comment at once, until `during` has ended and the site works again. Gives the failures. */
async function underLoad(during: () => Promise<unknown>) {
  const failures: string[] = []
  const load = new AbortController()
  async function visit(reader: Visitor) {
    const page = await reader.get(proxy.url + POST)
    if (page.status !== 200) throw new Error(`A read gave ${page.status}.`)
    await loadFiles(page.text)
    if (page.text.includes('Sign in to comment')) {
      await reader.submit(`${proxy.url}/login`, accounts.get(reader)!)
      throw new Error('The session was lost.')
    }
    const body = crypto.randomUUID()
    const { status, location } = await reader.post(proxy.url + POST, page.text, { body })
    if (status !== 303 || location !== POST) throw new Error(`A write gave ${status}.`)
    acknowledged.push(body)
  }
  const loops = readers.map(async (each) => {
    for (let turn = 0; turn < 500 && !load.signal.aborted; turn++) {
      await visit(each).catch((error) => failures.push(error.message))
      await delay(400)
    }
  })
  function moreWrites() {
    const goal = acknowledged.length + readers.length
    return until(
      () => acknowledged.length >= goal,
      () => `writes, after: ${failures.slice(-3)}`,
    )
  }
  try {
    await moreWrites()
    await during()
    await moreWrites()
  } finally {
    load.abort()
    await Promise.all(loops)
  }
  return failures
}

beforeAll(async () => {
  const styles = readFileSync(join(PLAYGROUND, 'app/styles.css'), 'utf8')
  const layout = readFileSync(join(PLAYGROUND, 'app/routes/_layout.tsx'), 'utf8')
  const next = makeApp(PLAYGROUND, {
    'app/styles.css': `${styles}\nfooter { opacity: 0.99 }`,
    'app/routes/_layout.tsx': layout.replace('Built with', 'Rebuilt with'),
    'prisma/migrations/29990101000000_index_titles/migration.sql':
      'CREATE INDEX ON "Post" ("title");',
  })
  builds = [await builtFixture(PLAYGROUND), await buildApp(next)]
  primary = await startPostgres()
  standby = await primary.startReplica()
  env = {
    ...s3.env,
    ...smtp.env,
    AUTUMN_PROFILE: 'prod',
    AUTUMN_SECURITY__SECRET: crypto.randomUUID(),
    AUTUMN_SERVER__PUBLIC_URL: proxy.url,
    DATABASE_URL: primary.url,
    AUTUMN_DATABASE__REPLICA_URL: standby.url,
    REDIS_URL: redis.url,
    AUTUMN_SESSION__BACKEND: 'redis',
    AUTUMN_CACHE__BACKEND: 'redis',
    AUTUMN_CHANNELS__BACKEND: 'redis',
    AUTUMN_JOBS__HEARTBEAT_TIMEOUT_SECS: '10',
  }
  await migrationJob(builds[0]!)
  replicas = await Promise.all([addReplica(builds[0]!), addReplica(builds[0]!)])
  await Promise.all(replicas.map(inRotation))
}, 300_000)

afterAll(async () => {
  proxy.stop()
  await Promise.all(started.map((replica) => replica.stop('SIGKILL')))
  await Promise.all([standby, primary, redis, s3, smtp].map((server) => server?.stop()))
})

test('a user signs in on one replica, and writes, uploads and reads on the other', async () => {
  const [one, other] = replicas.map((replica) => replica.url)
  const author = visitorOf(proxy.url)
  for (const [visitor, account] of [
    [author, ada],
    [reader, bob],
  ] as const) {
    await visitor.submit(`${one}/signup`, account)
    expect((await visitor.submit(`${one}/login`, account)).status).toBe(303)
  }
  for (const each of readers.slice(1)) {
    const account = { ...bob, email: `${crypto.randomUUID()}@example.com` }
    await each.submit(`${other}/signup`, account)
    expect((await each.submit(`${one}/login`, account)).status).toBe(303)
    accounts.set(each, account)
  }
  const archive = async () => (await fetch(`${one}/archive`)).text()
  expect(await archive()).not.toContain('Oak')

  const cover = new File(['not quite a picture'], 'oak.png', { type: 'image/png' })
  const created = await author.submit(`${other}/write`, {
    title: 'Oak',
    body: 'Acorns.',
    published: 'on',
    cover,
  })
  expect(created.location).toBe(POST)
  expect(await archive()).toContain('Oak')
  const source = /<img src="([^"]*covers[^"]*)"/.exec((await author.get(one + POST)).text)![1]!
  expect(await (await fetch(new URL(source.replaceAll('&amp;', '&'), one))).text()).toBe(
    'not quite a picture',
  )
})

test('the new build is not ready until the database replica has its migration', async () => {
  await sql(standby.url, 'SELECT pg_wal_replay_pause()')
  await until(
    async () =>
      (await sql(standby.url, 'SELECT pg_get_wal_replay_pause_state() AS state'))[0].state ===
      'paused',
    'the pause',
  )
  await migrationJob(builds[1]!)
  const fresh = await addReplica(builds[1]!)
  await until(async () => (await fetch(`${fresh.url}/startup`)).ok, 'the start')
  expect(await isReady(fresh.url)).toBe(false)
  await Promise.all(replicas.map(inRotation))

  await sql(standby.url, 'SELECT pg_wal_replay_resume()')
  await inRotation(fresh)
  proxy.remove(fresh.url)
  await fresh.stop('SIGKILL')
})

test('a rolling deploy fails no request, and a form opened before it still submits', async () => {
  const opened = await reader.get(proxy.url + POST)
  const failures = await underLoad(async () => {
    for (const [index, old] of replicas.entries()) {
      await inRotation((replicas[index] = await addReplica(builds[1]!)))
      const goal = acknowledged.length + 2 * readers.length
      await until(() => acknowledged.length >= goal, 'visits to both builds')
      expect(await old.stop()).toBe(0)
      proxy.remove(old.url)
    }
  })
  expect(failures).toEqual([])
  expect([...filesSeen].filter((path) => /\/_layout-.*css$/.test(path))).toHaveLength(2)
  await loadFiles(opened.text)
  expect(
    (await reader.post(proxy.url + POST, opened.text, { body: 'From an old tab' })).location,
  ).toBe(POST)
  expect((await reader.get(proxy.url + POST)).text).toMatch(/From an old tab.*Rebuilt with/s)
})

test('it recovers by itself from a killed replica, and restarts of Redis and the primary', async () => {
  await underLoad(async () => {
    await replicas[0]!.stop('SIGKILL')
    proxy.remove(replicas[0]!.url)
    await inRotation((replicas[0] = await addReplica(builds[1]!)))
  })
  await underLoad(() => redis.restart())
  await underLoad(async () => {
    await primary.kill()
    await until(() => replicas.every((replica) => !proxy.sendsTo(replica.url)), 'readiness to fail')
    await primary.restart()
  })
  await Promise.all(replicas.map(inRotation))
}, 240_000)

test('every acknowledged write is there once, and its job has sent its mail', async () => {
  const stored = (await sql(primary.url, 'SELECT body FROM "Comment"')).map((row) => row.body)
  expect(stored).toEqual(expect.arrayContaining(acknowledged))
  expect(new Set(stored).size).toBe(stored.length)
  const unsent = () =>
    stored.filter((body) => !smtp.received.some((mail) => mail.text?.includes(body)))
  await until(
    () => unsent().length === 0,
    () => `mail about ${unsent()}`,
    200_000,
  )
}, 240_000)
