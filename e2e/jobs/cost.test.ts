import { afterAll, beforeAll, expect, test, vi } from 'vitest'
import { databasePool } from '../../packages/autumn-web/src/features/db/client/accessors.ts'
import { withClient } from '../../packages/autumn-web/src/features/db/connection/sql.ts'
import { bossOf } from '../../packages/autumn-web/src/features/jobs/queue/boss.ts'
import {
  claim,
  namesWithWork,
  missedHeartbeats,
} from '../../packages/autumn-web/src/features/jobs/queue/claims.ts'
import { job } from '../../packages/autumn-web/src/features/jobs/index.ts'
import { JOBS } from '../../packages/autumn-web/src/features/jobs/tables.ts'
import { prune, queueGauge } from '../../packages/autumn-web/src/features/jobs/queue/maintenance.ts'
import { sql, startPostgres } from '../support/postgres.ts'
import { startJobs } from './support.ts'

let postgres
beforeAll(async () => void (postgres = await startPostgres()))
afterAll(() => postgres?.stop())

const work = job({ name: 'work' }, () => {})

/** The most pages of the database that any query of `run` reads. Its writes are not repeated. */
async function pagesRead(app, run) {
  const pool = await app.run(databasePool)
  const plans = []
  const spy = vi.spyOn(pool, 'query').mockImplementation(({ text, values }) =>
    withClient(postgres.url, async (client) => {
      await client.query('BEGIN')
      const { rows } = await client.query(`EXPLAIN (ANALYZE, BUFFERS, FORMAT JSON) ${text}`, values)
      plans.push(rows[0]['QUERY PLAN'][0].Plan)
      await client.query('ROLLBACK')
      return client.query(text, values)
    }),
  )
  await run().finally(() => spy.mockRestore())
  expect(plans).not.toEqual([])
  return Math.max(...plans.map((plan) => plan['Shared Hit Blocks'] + plan['Shared Read Blocks']))
}

const add = (count, state, start) =>
  sql(
    postgres.url,
    `INSERT INTO ${JOBS} (name, data, state, policy, singleton_key, start_after)
     SELECT 'work', '{"v":1}', '${state}', 'exclusive', gen_random_uuid(), now() + ${start}
     FROM generate_series(1, ${count}) n`,
  )

test('no periodic query reads the delayed jobs, or the due ones that it does not take', async () => {
  const app = await startJobs(postgres.url, { work }, { role: 'command' })
  await sql(postgres.url, `ALTER TABLE ${JOBS}_common SET (autovacuum_enabled = false)`)
  async function check(due) {
    // Either half of the delayed jobs fills 300 pages of the smallest index.
    expect(await pagesRead(app, () => namesWithWork(app))).toBeLessThan(30)
    expect(await namesWithWork(app)).toEqual(due ? ['work'] : [])
    expect(await pagesRead(app, () => missedHeartbeats(app))).toBeLessThan(30)
    expect(await pagesRead(app, () => prune(app))).toBeLessThan(30)
    expect(await pagesRead(app, () => claim(app, 'work', 2))).toBeLessThan(150)
  }
  await add(50_000, 'created', `interval '1 day' + n * interval '1 s'`)
  await add(50_000, 'retry', `interval '1 hour' + n * interval '1 s'`)
  await check(false)
  await sql(postgres.url, `ANALYZE ${JOBS}`)
  await check(false)

  const refresh = queueGauge(app)
  await refresh(0)
  expect(await pagesRead(app, () => refresh(1))).toBeLessThan(30)
  const gauge = () => app.metrics.all.get('autumn_jobs').read()
  expect(gauge()).toEqual([
    { labels: ['work', 'delayed'], value: 50_000 },
    { labels: ['work', 'retrying'], value: 50_000 },
  ])
  await add(1, 'created', `interval '1 day'`)
  await refresh(5)
  expect(gauge()[0].value).toBe(50_001)

  await add(30_000, 'created', `-n * interval '1 s'`)
  await check(true)
  await sql(postgres.url, `ANALYZE ${JOBS}`)
  await check(true)

  // This is why queue/sql.ts claims jobs itself. If it fails, see whether `fetch` can take over.
  const boss = await bossOf(app)
  expect(await pagesRead(app, () => boss.fetch('work', { batchSize: 2 }))).toBeGreaterThan(300)
})

test('jobs are taken in the order in which they fell due, each by one worker', async () => {
  const url = await postgres.createDatabase()
  const app = await startJobs(url, { work }, { role: 'command' })
  const ids = []
  for (let n = 0; n < 40; n++) ids.push(await app.run(() => work.enqueue()))
  await sql(url, `UPDATE ${JOBS} SET state = 'retry', started_on = now() WHERE id = $1`, [ids[1]])
  expect(await claim(app, 'work', 3)).toMatchObject([
    { id: ids[0], retryCount: 0 },
    { id: ids[1], retryCount: 1 },
    { id: ids[2], retryCount: 0 },
  ])
  const taken = await Promise.all(Array.from({ length: 8 }, () => claim(app, 'work', 5)))
  expect(
    taken
      .flat()
      .map(({ id }) => id)
      .toSorted(),
  ).toEqual(ids.slice(3).toSorted())
})
