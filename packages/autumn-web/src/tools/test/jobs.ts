import type { App } from '../../core/app/app.ts'
import { definitionsOf } from '../../features/jobs/definitions.ts'
import type { JobRecord } from '../../features/jobs/queue/inspect.ts'
import { deleteAll } from '../../features/jobs/queue/sql.ts'

export interface RunJobsOptions {
  /** Also runs jobs that wait for a delay or a retry. Default: false. */
  waiting?: boolean
  /** With false, a job's error is left in its record rather than thrown. Default: true. */
  throws?: boolean
}

const LIMIT = 10_000

export async function clearJobs(app: App): Promise<void> {
  if (!app.services.has('jobs.boss')) return
  const { poolSql } = await import('../../features/jobs/database.ts')
  await deleteAll(poolSql(app))
}

export async function runJobs(app: App, options: RunJobsOptions): Promise<JobRecord[]> {
  const { waiting = false, throws = true } = options
  if (definitionsOf(app).jobs.size === 0) return []
  const { attempt } = await import('../../features/jobs/queue/attempt.ts')
  const { claim, namesWithWork } = await import('../../features/jobs/queue/claims.ts')
  const { getJob } = await import('../../features/jobs/queue/inspect.ts')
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

export async function runSchedule(app: App, name: string, tick: Date): Promise<void> {
  const { tasks } = definitionsOf(app)
  const task = tasks.get(name)
  if (!task) {
    const known = [...tasks.keys()].join(', ') || 'none'
    throw new Error(`No schedule is named "${name}". The app's schedules: ${known}.`)
  }
  await task.handler({ tick, signal: AbortSignal.timeout(task.timeoutMs) })
}
