import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { asHttpError } from '../../packages/autumn-web/src/core/app/problem.ts'
import { databasePool, db } from '../../packages/autumn-web/src/features/db/client/accessors.ts'
import * as jobs from '../../packages/autumn-web/src/features/jobs/index.ts'
import { describeTasks } from '../../packages/autumn-web/src/features/jobs/schedule/scheduler.ts'
import { mailer } from '../../packages/autumn-web/src/features/mail/index.ts'
import { mailQueuePlugin } from '../../packages/autumn-web/src/features/mail/deliver-later.ts'
import { sql, startPostgres } from '../support/postgres.ts'
import { startJobs } from './support.ts'

let postgres
beforeAll(async () => void (postgres = await startPostgres()))
afterAll(() => postgres?.stop())

const work = jobs.job({ name: 'work' }, () => {})
const task = jobs.scheduled({ name: 'task', every: '1h' }, () => {})
const ID = '00000000-0000-0000-0000-000000000000'
const MAIL = { from: 'a@example.com', to: 'b@example.com', subject: 'Hello', text: 'Hello.' }

const CALLS = {
  query: () => db.$queryRaw`SELECT 1 FROM autumn_queue.job`,
  execute: () => db.$executeRaw`DELETE FROM autumn_queue.job WHERE false`,
  transaction: () => db.$transaction(() => work.enqueue()),
  enqueue: () => work.enqueue(),
  deliverLater: () => mailer.deliverLater(MAIL),
  listJobs: () => jobs.listJobs(),
  countJobs: () => jobs.countJobs(),
  getJob: () => jobs.getJob(ID),
  retryJob: () => jobs.retryJob(ID),
  discardJob: () => jobs.discardJob(ID),
  tasks: (app) => describeTasks(app),
  pool: async () => (await databasePool()).query('SELECT FROM autumn_queue.job'),
  async client() {
    const client = await (await databasePool()).connect()
    await client.query('SELECT FROM autumn_queue.job').finally(() => client.release(true))
  },
}

/** The status that a visitor gets from each call. */
async function statuses(app) {
  const statusOf = (error) => asHttpError({ app }, error)?.status ?? `500 ${error.message}`
  const all = Object.entries(CALLS).map(async ([name, call]) => [
    name,
    await app.run(async () => call(app).then(() => 200, statusOf)),
  ])
  return Object.fromEntries(await Promise.all(all))
}
const all = (status) => Object.fromEntries(Object.keys(CALLS).map((name) => [name, status]))

/** A way to the database that can fall silent or be cut. */
async function relay(url) {
  const sockets = new Set()
  let silent = false
  const server = createServer((near) => {
    const far = connect(Number(new URL(url).port), '127.0.0.1')
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(from)
      from.on('data', (data) => silent || to.write(data))
      from.on('error', () => {}).on('close', () => to.destroy())
    }
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  function cut() {
    server.close()
    for (const socket of sockets) socket.destroy()
  }
  onTestFinished(cut)
  const { href } = Object.assign(new URL(url), { port: server.address().port })
  return { url: href, cut, hang: () => (silent = true) }
}

async function start(url, database) {
  const app = await startJobs(url, { work, task }, { role: 'command', database })
  app.install(mailQueuePlugin)
  await app.settle()
  return app
}

const IMPATIENT = { connect_timeout_secs: 2, acquire_timeout_secs: 2, statement_timeout_secs: 1 }

test('every way to a hung or refusing database gives 503', async () => {
  const way = await relay(await postgres.createDatabase())
  const app = await start(way.url, { ...IMPATIENT, primary_pool_size: 20 })
  await expect.poll(() => statuses(app)).toEqual(all(200))
  way.hang()
  expect(await statuses(app)).toEqual(all(503))
  way.cut()
  expect(await statuses(app)).toEqual(all(503))

  // The queue of this one has never been opened.
  const late = await start(way.url, { ...IMPATIENT, auto_migrate_in_production: false })
  expect(await statuses(late)).toEqual(all(503))
})

test('every way to an exhausted pool, or past the statement timeout, gives 503', async () => {
  const url = await postgres.createDatabase()
  const app = await start(url, { ...IMPATIENT, primary_pool_size: 15 })
  const pool = await app.run(databasePool)
  const held = await Promise.all(Array.from({ length: 15 }, () => pool.connect()))
  const exhausted = await statuses(app)
  const locker = held.pop()
  for (const client of held) client.release()
  await locker.query('BEGIN; LOCK autumn_queue.job, autumn_jobs.tasks')
  const locked = await statuses(app).finally(() => locker.release(true))
  expect({ exhausted, locked }).toEqual({ exhausted: all(503), locked: all(503) })
})

test('a full disk is a 503, and a mistake in a statement is not', async () => {
  const url = await postgres.createDatabase()
  const app = await start(url)
  await sql(
    url,
    `CREATE FUNCTION no_space() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE disk_full; END $$;
    CREATE TRIGGER inserts BEFORE INSERT ON autumn_queue.job FOR EACH ROW EXECUTE FUNCTION no_space();
    CREATE TRIGGER deletes BEFORE DELETE ON autumn_queue.job EXECUTE FUNCTION no_space()`,
  )
  expect(await statuses(app)).toMatchObject({
    enqueue: 503,
    transaction: 503,
    execute: 503,
    listJobs: 200,
  })
  await sql(url, 'ALTER TABLE autumn_queue.job RENAME TO gone')
  const mistake = expect.stringMatching(/^500 [^]*does not exist/)
  expect(await statuses(app)).toMatchObject({ query: mistake, listJobs: mistake, pool: mistake })
})
