import type { App, TestKitPart } from '../../plugin/index.ts'
import { definitionsOf } from './definitions.ts'
import { isQueueOpen } from './queue/boss.ts'
import type { JobRecord } from './queue/inspect.ts'
import { deleteAll } from './queue/sql.ts'

export interface RunJobsOptions {
  /** Also runs jobs that wait for a delay or a retry. Default: false. */
  waiting?: boolean
  /** With false, a job's error is left in its record rather than thrown. Default: true. */
  throws?: boolean
}

export interface JobsTestMembers {
  /** Runs the jobs that are due, and those that they enqueue. Gives a record for each attempt. */
  runJobs(options?: RunJobsOptions): Promise<JobRecord[]>
  /** Runs a schedule's handler once, as if `tick` had come. Default: now. */
  runSchedule(name: string, tick?: Date): Promise<void>
}

const LIMIT = 10_000

async function clearJobs(app: App): Promise<void> {
  if (!isQueueOpen(app)) return
  const { poolSql } = await import('./database.ts')
  await deleteAll(poolSql(app))
}

async function runJobs(app: App, options: RunJobsOptions): Promise<JobRecord[]> {
  const { waiting = false, throws = true } = options
  if (definitionsOf(app).jobs.size === 0) return []
  const { attempt } = await import('./queue/attempt.ts')
  const { claim, namesWithWork } = await import('./queue/claims.ts')
  const { getJob } = await import('./queue/inspect.ts')
  const records: JobRecord[] = []
  while (records.length < LIMIT) {
    const [name] = await namesWithWork(app, waiting)
    const [job] = name ? await claim(app, name, 1, waiting) : []
    if (!job) return records
    const { outcome, error } = await attempt(app, job)
    if (throws && outcome !== 'completed') throw error
    records.push((await getJob(job.id))!)
  }
  throw new Error(`runJobs() ran ${LIMIT} jobs and more are due. Does one enqueue itself?`)
}

async function runSchedule(app: App, name: string, tick: Date): Promise<void> {
  const { tasks } = definitionsOf(app)
  const task = tasks.get(name)
  if (!task) {
    const known = [...tasks.keys()].join(', ') || 'none'
    throw new Error(`No schedule is named "${name}". The app's schedules: ${known}.`)
  }
  await task.handler({ tick, signal: AbortSignal.timeout(task.timeoutMs) })
}

export default {
  members({ app, run, onReset }) {
    onReset(() => clearJobs(app))
    return {
      runJobs: (options = {}) => run(() => runJobs(app, options)),
      runSchedule: (name, tick = new Date()) => run(() => runSchedule(app, name, tick)),
    }
  },
} satisfies TestKitPart<JobsTestMembers>
