import { type App, currentApp } from '../../../plugin/index.ts'
import { decode } from '../codec.ts'
import { currentSql, hasQueue, type Sql } from '../database.ts'
import { definitionsOf } from '../definitions.ts'
import type { JobError } from '../errors.ts'
import { STEPS } from '../tables.ts'
import { wakeWorker } from './boss.ts'
import {
  countByNameAndState,
  deleteUnlessRunning,
  JOB_STATES,
  type JobCount,
  type JobRow,
  type JobState,
  makeDue,
  selectJob,
  selectNewestJobs,
} from './sql.ts'

export type { JobState }

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i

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

function toRecord(row: JobRow): JobRecord {
  const { args, redacted } = row.data
  const error = row.output?.value ?? row.output
  return {
    id: row.id,
    name: row.name,
    state: row.state,
    args: decode((redacted ?? args)!),
    attempts: row.startedOn ? row.retryCount + 1 : 0,
    maxAttempts: row.retryLimit + 1,
    error: error ? { ...error, name: error.name ?? 'Error' } : undefined,
    createdAt: row.createdOn,
    runAt: row.startAfter,
    startedAt: row.startedOn ?? undefined,
    finishedAt: row.completedOn ?? undefined,
  }
}

/** An app that defines no job has no tables, and every query finds nothing. */
function queueSql(app: App): Sql {
  return hasQueue(app) ? currentSql(app) : async () => []
}

/** The names of the jobs that the app defines. */
export const jobNames = (): string[] =>
  [...definitionsOf(currentApp('jobNames()')).jobs.keys()].toSorted()

/** Jobs, newest first. */
export async function listJobs(filter: JobQuery = {}): Promise<JobRecord[]> {
  const { state, name = null, limit = 50, offset = 0 } = filter
  if (state !== undefined && !JOB_STATES.includes(state))
    throw new Error(`"${state}" is no state. The states are ${JOB_STATES.join(', ')}.`)
  if (name?.includes('\0')) return []
  const sql = queueSql(currentApp('listJobs()'))
  return (await selectNewestJobs(sql, { state, name, limit, offset })).map(toRecord)
}

export async function countAllJobs(
  app: App,
  { completed }: { completed: boolean },
): Promise<JobCount[]> {
  return countByNameAndState(queueSql(app), completed)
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
  const rows = await countAllJobs(currentApp('countJobs()'), { completed: true })
  return sumByState(rows.filter(({ name }) => name === (filter.name ?? name)))
}

/** One job, with the history of its steps, oldest first. */
export async function getJob(
  id: string,
): Promise<(JobRecord & { steps: StepRecord[] }) | undefined> {
  if (!UUID.test(id)) return undefined
  const sql = queueSql(currentApp('getJob()'))
  const [row] = await selectJob(sql, id)
  if (!row) return undefined
  const history = `SELECT * FROM ${STEPS} WHERE job_id = $1::uuid ORDER BY attempt, position`
  const steps = (await sql<Record<string, any>>(history, [id])).map((step): StepRecord => ({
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
  const app = currentApp('retryJob()')
  const due = await makeDue(queueSql(app), id)
  wakeWorker(app)
  return due
}

/** Deletes a job and its steps. Resolves to false if the job is running or gone. */
export async function discardJob(id: string): Promise<boolean> {
  if (!UUID.test(id)) return false
  return (await deleteUnlessRunning(queueSql(currentApp('discardJob()')), id)) > 0
}
