// How a job passes to a worker, and back from a dead one. pg-boss's own queries for both read every
// delayed job. These read only what they return, from its index on (name, state, blocked, start_after).
import type { App } from '../../../core/app/app.ts'
import { jobsSection } from '../config.ts'
import { poolSql, through, urgentSql } from '../database.ts'
import { definitionsOf } from '../definitions.ts'
import { bossOf, type Payload, queueFor, ring } from './boss.ts'
import { IN_ANY_QUEUE, JOBS, QUEUE_SCHEMA } from '../tables.ts'
import { pause } from '../supervise.ts'

/** One attempt at a job. */
export interface Claim {
  name: string
  id: string
  data: Payload
  retryCount: number
  retryLimit: number
  /** The silence after which it is taken back, as set by the process that enqueued the job. */
  heartbeatSeconds: number | null
}

const BATCH = 1000

/**
 * The first jobs of `queue`, by the column `turn`. Each state is a range of the index. The states
 * are joined in, and only the index's own condition is spelt out, so that the planner can prove no
 * other partial index usable, whatever its statistics say.
 *
 * @param delayed includes jobs that are not due yet, in the order in which they were added
 */
const firstJobs = (limit: string, delayed: boolean, lock: string = ''): string => `
  SELECT first.* FROM unnest('{created,retry}'::${QUEUE_SCHEMA}.job_state[]) waiting (state), LATERAL (
    SELECT id, ${delayed ? 'created_on' : 'start_after'} AS turn FROM ${JOBS} job
    WHERE job.name = queue.name AND job.state = waiting.state AND NOT blocked
      AND job.state IN ('created', 'retry', 'active', 'failed')
      ${delayed ? '' : 'AND start_after <= now()'}
    ORDER BY turn LIMIT ${limit} ${lock}) first
  ORDER BY turn LIMIT ${limit}`

/** The jobs that are due, among those that this process knows, the longest waiting first. */
export async function namesWithWork(app: App, delayed: boolean = false): Promise<string[]> {
  const rows = await poolSql(app)<{ name: string }>(
    `SELECT name FROM ${QUEUE_SCHEMA}.queue, LATERAL (${firstJobs('1', delayed)}) oldest
     WHERE name = ANY ($1::text[]) AND paused_on IS NULL ORDER BY turn`,
    [[...definitionsOf(app).jobs.keys()]],
  )
  return rows.map(({ name }) => name)
}

/** It waits for the pool as a page does, so a process that is out of connections takes no more jobs. */
export async function claim(
  app: App,
  name: string,
  count: number,
  delayed: boolean = false,
): Promise<Claim[]> {
  await queueFor(app, name)
  return poolSql(app)<Claim>(
    `WITH claimed AS (
       UPDATE ${JOBS} SET state = 'active', started_on = now(), heartbeat_on = now(),
         retry_count = retry_count + (started_on IS NOT NULL)::int
       WHERE name = $1 AND id = ANY (ARRAY(
         SELECT id FROM (SELECT $1::text AS name) queue,
           LATERAL (${firstJobs('$2::int', delayed, 'FOR UPDATE SKIP LOCKED')}) due))
       RETURNING *)
     SELECT name, id, data, retry_count AS "retryCount", retry_limit AS "retryLimit",
       heartbeat_seconds AS "heartbeatSeconds"
     FROM claimed ORDER BY start_after`,
    [name, count],
  )
}

type Silent = Pick<Claim, 'name' | 'id' | 'retryCount'>

export const silentClaims = (app: App): Promise<Silent[]> =>
  urgentSql(app)<Silent>(
    `SELECT name, id, retry_count AS "retryCount" FROM ${JOBS}
     WHERE ${IN_ANY_QUEUE} AND state = 'active'
       AND heartbeat_on + heartbeat_seconds * interval '1 s' < now()
     LIMIT ${BATCH}`,
  )

async function takeBack(app: App, { name, id, retryCount }: Silent): Promise<void> {
  const boss = await bossOf(app)
  const error = { name: 'Error', message: 'job heartbeat timeout' }
  await boss.fail(name, { id, retryCount }, error, through(urgentSql(app)))
  ring(app)
}

/** Fails the attempts of workers that have fallen silent, until the app closes. */
export async function watchHeartbeats(app: App): Promise<void> {
  const timeoutMs = app.section(jobsSection).heartbeat_timeout_secs * 1000
  const roundMs = timeoutMs / 6
  // Nobody could send a heartbeat while the database was away, so all get time for two afterwards.
  const graceMs = timeoutMs / 2
  let reachedSince: number | undefined
  let lastReached = 0
  while (!app.closing.aborted) {
    try {
      const silent = await silentClaims(app)
      const now = performance.now()
      if (reachedSince === undefined || now - lastReached > graceMs) reachedSince = now
      if (now - reachedSince >= graceMs) for (const each of silent) await takeBack(app, each)
      lastReached = performance.now()
    } catch (error) {
      reachedSince = undefined
      app.log.named('jobs').debug('The upkeep of the queue failed.', { error })
    }
    await pause(roundMs, app.closing)
  }
}
