import type { App } from '../../../core/app/app.ts'
import { currentApp } from '../../../core/app/context.ts'
import { decode } from '../codec.ts'
import { currentSql, hasQueue } from '../database.ts'
import { definitionsOf } from '../definitions.ts'
import type { JobError } from '../errors.ts'
import { type Payload, ring } from './boss.ts'
import { IN_ANY_QUEUE, JOBS, QUEUE_SCHEMA, STEPS } from '../tables.ts'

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
const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i
const BY_ID = `${IN_ANY_QUEUE} AND id = $1::uuid`

/** `failed` is the dead letter: such a job stays until it is retried or discarded. */
export type JobState = keyof typeof CONDITIONS

export interface JobRecord {
  id: string
  name: string
  state: JobState
  args: unknown
  /** Attempts that have begun. */
  attempts: number
  maxAttempts: number
  /** Of the last failed attempt, until the job completes. */
  error: JobError | undefined
  createdAt: Date
  /** When the next attempt is due, or the last one was. */
  runAt: Date
  startedAt: Date | undefined
  finishedAt: Date | undefined
}

export interface StepRecord {
  name: string
  state: 'completed' | 'failed'
  attempt: number
  result: unknown
  error: JobError | undefined
  startedAt: Date
  finishedAt: Date
}

export interface JobQuery {
  state?: JobState | undefined
  name?: string | undefined
  /** Default: 50. */
  limit?: number | undefined
  offset?: number | undefined
}

type Row = Record<string, any>
const COLUMNS = `id::text, name, ${STATE} AS state, data, retry_count, retry_limit, output,
  created_on, start_after, started_on, completed_on`

function toRecord(row: Row): JobRecord {
  const { args, redacted } = row.data as Payload
  // pg-boss wraps the errors that it records itself, such as a lost heartbeat.
  const error = row.output?.value ?? row.output
  return {
    id: row.id,
    name: row.name,
    state: row.state,
    args: decode((redacted ?? args)!),
    attempts: row.started_on ? row.retry_count + 1 : 0,
    maxAttempts: row.retry_limit + 1,
    error: error ? { name: 'Error', ...error } : undefined,
    createdAt: row.created_on,
    runAt: row.start_after,
    startedAt: row.started_on ?? undefined,
    finishedAt: row.completed_on ?? undefined,
  }
}

async function query(caller: string, text: string, values: unknown[]): Promise<Row[]> {
  const app = currentApp(caller)
  return hasQueue(app) ? currentSql(app)<Row>(text, values) : []
}

/** The names of the jobs that the app defines. */
export const jobNames = (): string[] =>
  [...definitionsOf(currentApp('jobNames()')).jobs.keys()].toSorted()

/** Jobs, newest first. */
export async function listJobs(filter: JobQuery = {}): Promise<JobRecord[]> {
  const { state, name = null, limit = 50, offset = 0 } = filter
  if (state !== undefined && !Object.hasOwn(CONDITIONS, state))
    throw new Error(`"${state}" is no state. The states are ${Object.keys(CONDITIONS).join(', ')}.`)
  if (name?.includes('\0')) return []
  const rows = await query(
    'listJobs()',
    `SELECT ${COLUMNS} FROM (
       SELECT latest.* FROM ${QUEUE_SCHEMA}.queue, LATERAL (
         SELECT * FROM ${JOBS} job WHERE job.name = queue.name AND ${state ? CONDITIONS[state] : 'true'}
         ORDER BY created_on DESC, id LIMIT $2::bigint + $3::bigint) latest
       WHERE $1::text IS NULL OR queue.name = $1) job
     ORDER BY created_on DESC, job.id LIMIT $2::bigint OFFSET $3::bigint`,
    [name, limit, offset],
  )
  return rows.map(toRecord)
}

export async function tally(
  app: App,
  { completed }: { completed: boolean },
): Promise<{ name: string; state: JobState; count: number }[]> {
  if (!hasQueue(app)) return []
  return currentSql(app)(
    `SELECT name, ${STATE} AS state, count(*)::int AS count FROM ${JOBS}
     WHERE state IN ('created', 'retry', 'active', 'failed'${completed ? `, 'completed'` : ''})
     GROUP BY 1, 2 ORDER BY 1, 2`,
  )
}

/** Counts the jobs in one state by name, and reads no others. */
export function countByName(app: App, state: JobState): Promise<{ name: string; count: number }[]> {
  return currentSql(app)(
    `SELECT name, count(*)::int AS count FROM ${JOBS}
     WHERE ${IN_ANY_QUEUE} AND NOT blocked AND ${CONDITIONS[state]} GROUP BY 1 ORDER BY 1`,
  )
}

export function sumByState(rows: { state: JobState; count: number }[]): Record<JobState, number> {
  const counts = { queued: 0, delayed: 0, running: 0, retrying: 0, completed: 0, failed: 0 }
  for (const { state, count } of rows) counts[state] += count
  return counts
}

/** How many jobs are in each state. */
export async function countJobs(
  filter: Pick<JobQuery, 'name'> = {},
): Promise<Record<JobState, number>> {
  const rows = await tally(currentApp('countJobs()'), { completed: true })
  return sumByState(rows.filter(({ name }) => name === (filter.name ?? name)))
}

/** One job, with the history of its steps, oldest first. */
export async function getJob(
  id: string,
): Promise<(JobRecord & { steps: StepRecord[] }) | undefined> {
  if (!UUID.test(id)) return undefined
  const [row] = await query('getJob()', `SELECT ${COLUMNS} FROM ${JOBS} WHERE ${BY_ID}`, [id])
  if (!row) return undefined
  const history = `SELECT * FROM ${STEPS} WHERE job_id = $1::uuid ORDER BY attempt, position`
  const steps = (await query('getJob()', history, [id])).map((step): StepRecord => ({
    name: step.name,
    state: step.result === null ? 'failed' : 'completed',
    attempt: step.attempt,
    result: step.result === null ? undefined : decode(step.result),
    error: step.error ?? undefined,
    startedAt: step.started_at,
    finishedAt: step.finished_at,
  }))
  return { ...toRecord(row), steps }
}

/**
 * Runs a waiting job now, or gives a failed one another attempt, after its finished steps.
 * Resolves to false if the job is running, completed or gone, or another job now holds its key.
 */
export async function retryJob(id: string): Promise<boolean> {
  if (!UUID.test(id)) return false
  const rows = await query(
    'retryJob()',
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
  ring(currentApp('retryJob()'))
  return rows.length > 0
}

/** Deletes a job and its steps. Resolves to false if the job is running or gone. */
export async function discardJob(id: string): Promise<boolean> {
  if (!UUID.test(id)) return false
  const rows = await query(
    'discardJob()',
    `WITH gone AS (DELETE FROM ${JOBS} WHERE ${BY_ID} AND state <> 'active' RETURNING id),
       steps AS (DELETE FROM ${STEPS} WHERE job_id IN (SELECT id FROM gone))
     SELECT id::text FROM gone`,
    [id],
  )
  return rows.length > 0
}
