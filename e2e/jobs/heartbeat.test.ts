import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest'
import { checkHealth } from '../../packages/autumn-web/src/features/actuator/health.ts'
import { databasePool, db } from '../../packages/autumn-web/src/features/db/client/accessors.ts'
import { createPool } from '../../packages/autumn-web/src/features/db/connection/pool.ts'
import {
  job,
  PermanentError,
  scheduled,
  step,
} from '../../packages/autumn-web/src/features/jobs/index.ts'
import { runTick, tasksOf } from '../../packages/autumn-web/src/features/jobs/schedule/scheduler.ts'
import { JOBS, TASKS } from '../../packages/autumn-web/src/features/jobs/tables.ts'
import { sql, startPostgres } from '../support/postgres.ts'
import { until } from '../support/processes.ts'
import { reaches, startJobs } from './support.ts'

let postgres
beforeAll(async () => void (postgres = await startPostgres()))
afterAll(() => postgres?.stop())

const QUICK = { heartbeat_timeout_secs: 10, drain_timeout_secs: 0 }
const ONE = { primary_pool_size: 1 }

/** Takes the only connection, as a slow page would, until the result is called. */
async function exhaust(app) {
  const client = await (await app.run(databasePool)).connect()
  let held = true
  const release = () => void (held && ((held = false), client.release(true)))
  onTestFinished(release)
  return release
}

test('with the pool used up, work keeps its claim and is recorded, and the app is ready', async () => {
  const url = await postgres.createDatabase()
  const gate = Promise.withResolvers()
  const began = vi.fn(() => gate.promise)
  const long = job({ name: 'long' }, async (fails) => {
    await began()
    await step('one', () => 1)
    if (fails) await step('two', () => Promise.reject(new PermanentError('No.')))
  })
  const task = scheduled({ name: 'task', cron: '0 0 1 1 *' }, began)
  const busy = await startJobs(url, { long, task }, { jobs: QUICK, database: ONE })
  const ids = await busy.run(() => Promise.all([long.enqueue(false), long.enqueue(true)]))
  const ticking = busy.run(() => runTick(busy, tasksOf(busy)[0], 1000))
  await expect.poll(() => began.mock.calls.length).toBe(3)
  const release = await exhaust(busy)
  const other = await startJobs(url, { long, task }, { jobs: QUICK })

  // That is past the timeout, and two of the other replica's looks at the heartbeats.
  const outlasted = `SELECT FROM ${JOBS} WHERE created_on < now() - interval '14 s'`
  await until(async () => (await sql(url, outlasted)).length === 2, 'the claims to be old')
  expect(await sql(url, `SELECT running_until > now() AS held FROM ${TASKS}`)).toEqual([
    { held: true },
  ])
  expect(await checkHealth(busy, 'all')).toMatchObject({ status: 'ok' })
  expect(began).toHaveBeenCalledTimes(3)

  gate.resolve()
  await ticking
  expect(await reaches(other, ids[0], 'completed')).toMatchObject({
    attempts: 1,
    steps: [{ name: 'one' }],
  })
  expect(await reaches(other, ids[1], 'failed')).toMatchObject({
    attempts: 1,
    steps: [{ state: 'completed' }, { state: 'failed' }],
  })
  // pg-boss's own supervision, which counts every waiting job, has not run meanwhile.
  expect(await sql(url, 'SELECT monitor_on FROM autumn_queue.queue')).toEqual([
    { monitor_on: null },
  ])
  release()
})

test('a job that uses up the pool keeps its claim through an outage, and a dead worker’s is taken back', async () => {
  const gate = Promise.withResolvers()
  const began = vi.fn(() => gate.promise)
  const hog = job({ name: 'hog' }, began)
  const lost = job({ name: 'lost', retryDelay: '1h' }, () => {})
  const { url } = postgres
  const rows = (name, columns) => sql(url, `SELECT ${columns} FROM ${JOBS} WHERE name = $1`, [name])
  const beatAfter = (time) =>
    until(async () => (await rows('hog', 'heartbeat_on'))[0].heartbeat_on > time, 'a heartbeat')
  const web = await startJobs(url, { hog, lost }, { role: 'command', jobs: QUICK })
  const worker = await startJobs(
    url,
    { hog },
    { jobs: QUICK, database: { ...ONE, transaction_timeout_secs: 600 } },
  )
  const id = await web.run(() => hog.enqueue())
  await beatAfter((await reaches(web, id, 'running')).startedAt)

  // The outage outlasts the timeout, so the living are as silent as the dead.
  await web.run(() => lost.enqueue(undefined, { delay: '1h' }))
  await sql(url, `UPDATE ${JOBS} SET state = 'active', started_on = now(), heartbeat_on = now()`)
  await postgres.kill()
  const restarted = new Date(Date.now() + 10_000)
  await until(() => Date.now() > restarted, 'the claims to run out')
  await postgres.restart()
  const inTransaction = Promise.withResolvers()
  const holding = until(
    () =>
      worker
        .run(() => db.$transaction(() => (inTransaction.resolve(), gate.promise)))
        .then(
          () => true,
          () => false,
        ),
    'a transaction',
  )
  onTestFinished(() => gate.resolve())
  await inTransaction.promise
  await beatAfter(restarted)
  await expect
    .poll(() => rows('lost', `state, output->>'message' AS error`), { timeout: 60_000 })
    .toEqual([{ state: 'retry', error: 'job heartbeat timeout' }])
  gate.resolve()
  await holding
  expect(await reaches(web, id, 'completed')).toMatchObject({ attempts: 1 })
})

test('short jobs on a free pool open no connection for heartbeats', async () => {
  const made = vi.fn(createPool)
  const short = job({ name: 'short' }, () => step('one', () => 1))
  const app = await startJobs(
    await postgres.createDatabase(),
    { short },
    {
      extend: (builder) => builder.withPoolProvider({ createPool: made }),
    },
  )
  await reaches(app, await app.run(() => short.enqueue()), 'completed')
  expect(made.mock.calls.map(([{ size }]) => size)).toEqual([10])
})
