import type { App } from '../app/app.ts'
import type { Series } from '../app/metrics.ts'
import { jobsSection } from './config.ts'
import { poolSql } from './database.ts'
import { tally } from './inspect.ts'
import { JOBS, QUEUE_SCHEMA, STEPS } from './schemas.ts'
import { pause } from './supervise.ts'

const ROUND_MS = 15_000
const ROUNDS_PER_PRUNE = 40
const BATCH = 2000

/** Deletes old completed jobs with their steps. Failed jobs stay until someone deals with them. */
export async function prune(app: App): Promise<void> {
  const sql = poolSql(app)
  for (let deleted = BATCH; deleted === BATCH && !app.closing.aborted;) {
    const [row] = await sql<{ count: number }>(
      `WITH old AS (
         DELETE FROM ${JOBS} WHERE (name, id) IN (
           SELECT name, id FROM ${JOBS}
           WHERE name = ANY (ARRAY(SELECT name FROM ${QUEUE_SCHEMA}.queue)) AND state = 'completed'
             AND completed_on <= now() - $1::float8 * interval '1 day'
           LIMIT ${BATCH} FOR UPDATE SKIP LOCKED)
         RETURNING id),
       steps AS (DELETE FROM ${STEPS} WHERE job_id IN (SELECT id FROM old))
       SELECT count(*)::int AS count FROM old`,
      [app.section(jobsSection).keep_completed_days],
    )
    deleted = row!.count
  }
}

/** Keeps the queue's gauge fresh and its table small, until the app closes. */
export async function keepUp(app: App): Promise<void> {
  let series: Series[] = []
  app.metrics.gauge('autumn_jobs', 'Unfinished and failed jobs.', ['name', 'state'], () => series)
  for (let round = 0; !app.closing.aborted; round++) {
    try {
      const rows = await tally(app, { completed: false })
      series = rows.map(({ name, state, count }) => ({ labels: [name, state], value: count }))
      if (round % ROUNDS_PER_PRUNE === 0) await prune(app)
    } catch (error) {
      app.log.named('jobs').debug('The upkeep of the queue failed.', { error })
    }
    await pause(ROUND_MS, app.closing)
  }
}
