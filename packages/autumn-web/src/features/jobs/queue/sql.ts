// All of Autumn's SQL on pg-boss's own tables. Everything else uses pg-boss's public API: creating
// and migrating the tables, and sending, completing, failing and keeping alive a job.
//
// The API cannot do the following with the same behaviour and cost:
// - Claim jobs. `fetch` polls one queue, takes jobs in the order in which they were added rather
//   than fell due, and reads past every delayed job on the way.
// - Find dead workers. `supervise` also counts every waiting job, and gives workers no time to
//   report back after the database was down.
// - End an attempt in other ways. `fail` always spends a retry and cannot skip the remaining ones,
//   and `complete` cannot delete secret arguments.
// - Look up and list jobs. `findJobs` needs the queue's name where we have only an id, lists oldest
//   first, and cannot filter by our states.
// - Count jobs. `getQueueStats` gives cached figures, and does not count retries separately.
// - Retry and delete on request. `retry` throws if another job holds the key, which would abort the
//   caller's transaction, and `deleteJob` also deletes a running job.
// - Delete old jobs. pg-boss would delete failed jobs with the completed ones, and leave our steps.
//
// These tables are not public, so package.json pins pg-boss's exact version. Before changing it,
// compare this file with pg-boss's plans.js, and run the tests in e2e/jobs.
import type { Sql } from '../database.ts'
import type { JobError } from '../errors.ts'
import { JOBS, QUEUE_SCHEMA, STEPS } from '../tables.ts'
import type { Payload } from './boss.ts'

const QUEUES = `${QUEUE_SCHEMA}.queue`
/** The indexes of the jobs begin with the name, so a query without one reads the whole table. */
const IN_ANY_QUEUE = `name = ANY (ARRAY(SELECT name FROM ${QUEUES}))`
const BY_ID = `${IN_ANY_QUEUE} AND id = $1::uuid`

const CONDITIONS = {
  queued: `state = 'created' AND start_after <= now()`,
  delayed: `state = 'created' AND start_after > now()`,
  running: `state = 'active'`,
  retrying: `state = 'retry'`,
  completed: `state = 'completed'`,
  failed: `state = 'failed'`,
}
const STATE = `CASE ${Object.entries(CONDITIONS)
  .map(([state, condition]) => `WHEN ${condition} THEN '${state}'`)
  .join(' ')} END`

/** `failed` is the dead letter: such a job stays until it is retried or discarded. */
export type JobState = keyof typeof CONDITIONS
export const JOB_STATES = Object.keys(CONDITIONS) as JobState[]

/** Names one attempt, so that a worker that has lost the job cannot change it. */
export interface AttemptId {
  name: string
  id: string
  retryCount: number
}

/** One attempt at a job. */
export interface Claim extends AttemptId {
  data: Payload
  retryLimit: number
  /** How long it may go without a heartbeat, as set by the process that enqueued the job. */
  heartbeatSeconds: number | null
}

/**
 * The first jobs of `queue`, ordered by the column `turn`. It reads only the rows that it returns,
 * from the index on (name, state, blocked, start_after). The two states come from a join, and the
 * WHERE clause repeats that index's condition, so the planner cannot choose another partial index.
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

export const selectNamesWithWork = (
  sql: Sql,
  names: string[],
  delayed: boolean,
): Promise<{ name: string }[]> =>
  sql(
    `SELECT name FROM ${QUEUES}, LATERAL (${firstJobs('1', delayed)}) oldest
     WHERE name = ANY ($1::text[]) AND paused_on IS NULL ORDER BY turn`,
    [names],
  )

export const claimJobs = (
  sql: Sql,
  name: string,
  count: number,
  delayed: boolean,
): Promise<Claim[]> =>
  sql(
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

export const selectMissedHeartbeats = (sql: Sql, limit: number): Promise<AttemptId[]> =>
  sql(
    `SELECT name, id, retry_count AS "retryCount" FROM ${JOBS}
     WHERE ${IN_ANY_QUEUE} AND state = 'active'
       AND heartbeat_on + heartbeat_seconds * interval '1 s' < now()
     LIMIT ${limit}`,
  )

const updateAttempt =
  (changes: string) =>
  (sql: Sql, { name, id, retryCount }: AttemptId): Promise<unknown> =>
    sql(
      `UPDATE ${JOBS} SET ${changes}
       WHERE name = $1 AND id = $2::uuid AND retry_count = $3::int AND state = 'active'`,
      [name, id, retryCount],
    )

export const completeAndDeleteArgs = updateAttempt(
  `state = 'completed', completed_on = now(), output = NULL, data = data - 'args'`,
)
export const requeueWithoutPenalty = updateAttempt(
  `state = 'retry', retry_limit = retry_limit + 1, heartbeat_on = NULL`,
)
export const dropRemainingRetries = updateAttempt('retry_limit = retry_count')

export interface JobRow {
  id: string
  name: string
  state: JobState
  data: Payload
  retryCount: number
  retryLimit: number
  /** pg-boss wraps the errors that it records itself in `value`. */
  output: (JobError & { value?: JobError }) | null
  createdOn: Date
  startAfter: Date
  startedOn: Date | null
  completedOn: Date | null
}

const COLUMNS = `id::text, name, ${STATE} AS state, data, output, retry_count AS "retryCount",
  retry_limit AS "retryLimit", created_on AS "createdOn", start_after AS "startAfter",
  started_on AS "startedOn", completed_on AS "completedOn"`

export const selectJob = (sql: Sql, id: string): Promise<JobRow[]> =>
  sql(`SELECT ${COLUMNS} FROM ${JOBS} WHERE ${BY_ID}`, [id])

export const selectNewestJobs = (
  sql: Sql,
  filter: { state: JobState | undefined; name: string | null; limit: number; offset: number },
): Promise<JobRow[]> =>
  sql(
    `SELECT ${COLUMNS} FROM (
       SELECT latest.* FROM ${QUEUES}, LATERAL (
         SELECT * FROM ${JOBS} job
         WHERE job.name = queue.name AND ${filter.state ? CONDITIONS[filter.state] : 'true'}
         ORDER BY created_on DESC, id LIMIT $2::bigint + $3::bigint) latest
       WHERE $1::text IS NULL OR queue.name = $1) job
     ORDER BY created_on DESC, job.id LIMIT $2::bigint OFFSET $3::bigint`,
    [filter.name, filter.limit, filter.offset],
  )

/** Fails if the jobs cannot be read, and reads none. */
export const probeJobs = (sql: Sql): Promise<unknown> => sql(`SELECT FROM ${JOBS} LIMIT 0`)

export interface JobCount {
  name: string
  state: JobState
  count: number
}

export const countByNameAndState = (sql: Sql, withCompleted: boolean): Promise<JobCount[]> =>
  sql(
    `SELECT name, ${STATE} AS state, count(*)::int AS count FROM ${JOBS}
     WHERE state IN ('created', 'retry', 'active', 'failed'${withCompleted ? `, 'completed'` : ''})
     GROUP BY 1, 2 ORDER BY 1, 2`,
  )

/** Counts the jobs in one state by name, and reads no others. */
export const countByName = (sql: Sql, state: JobState): Promise<Omit<JobCount, 'state'>[]> =>
  sql(
    `SELECT name, count(*)::int AS count FROM ${JOBS}
     WHERE ${IN_ANY_QUEUE} AND NOT blocked AND ${CONDITIONS[state]} GROUP BY 1 ORDER BY 1`,
  )

/** Makes a waiting or failed job due, unless another job holds its key. */
export async function makeDue(sql: Sql, id: string): Promise<boolean> {
  const rows = await sql(
    `UPDATE ${JOBS} job
     SET start_after = now(), completed_on = NULL,
       state = CASE state WHEN 'failed' THEN 'retry' ELSE state END,
       retry_limit = CASE state WHEN 'failed' THEN retry_count + 1 ELSE retry_limit END
     WHERE ${BY_ID} AND state IN ('created', 'retry', 'failed') AND NOT EXISTS (
       SELECT FROM ${JOBS} rival
       WHERE rival.name = job.name AND COALESCE(rival.singleton_key, '') = job.singleton_key
         AND rival.state <= 'active' AND rival.policy = 'exclusive' AND rival.id <> job.id)
     RETURNING name`,
    [id],
  )
  return rows.length > 0
}

/** Deletes jobs and their steps in one statement, and gives the number of jobs. */
async function deleteWhere(sql: Sql, condition: string, values: unknown[] = []): Promise<number> {
  const [row] = await sql<{ count: number }>(
    `WITH gone AS (DELETE FROM ${JOBS} WHERE ${condition} RETURNING id),
       steps AS (DELETE FROM ${STEPS} WHERE job_id IN (SELECT id FROM gone))
     SELECT count(*)::int AS count FROM gone`,
    values,
  )
  return row?.count ?? 0
}

export const deleteUnlessRunning = (sql: Sql, id: string): Promise<number> =>
  deleteWhere(sql, `${BY_ID} AND state <> 'active'`, [id])

export const deleteCompleted = (sql: Sql, olderThanDays: number, limit: number): Promise<number> =>
  deleteWhere(
    sql,
    `(name, id) IN (
       SELECT name, id FROM ${JOBS}
       WHERE ${IN_ANY_QUEUE} AND state = 'completed'
         AND completed_on <= now() - $1::float8 * interval '1 day'
       LIMIT ${limit} FOR UPDATE SKIP LOCKED)`,
    [olderThanDays],
  )

/** For the test kit. pg-boss's `deleteAllJobs` truncates, which waits for every open transaction. */
export const deleteAll = (sql: Sql): Promise<unknown> =>
  sql(`DELETE FROM ${JOBS}; DELETE FROM ${STEPS}`)
