import type { App } from '../../core/app/app.ts'
import { currentApp } from '../../core/app/context.ts'
import type { Diagnosis, Plugin } from '../../core/app/hooks.ts'
import { ambient } from '../db/client/transaction.ts'
import { jobsSection } from './config.ts'
import { addTables, hasQueue, urgentSql } from './database.ts'
import { definitionsOf } from './definitions.ts'
import { sumByState, tally } from './queue/inspect.ts'
import { queueFor } from './queue/boss.ts'
import { probeJobs } from './queue/sql.ts'
import { runsJobs } from './roles.ts'

const scheduler = (): Promise<typeof import('./schedule/scheduler.ts')> =>
  import('./schedule/scheduler.ts')

const openQueues = (app: App): Promise<unknown> =>
  Promise.all([...definitionsOf(app).jobs.keys()].map((name) => queueFor(app, name)))

/** An opened queue is remembered, so only a query shows that it can still be read. */
async function checkQueue(app: App): Promise<void> {
  await openQueues(app)
  if (hasQueue(app)) await probeJobs(urgentSql(app))
}

/** Can be called again, when a job has been added. */
export async function startJobs(app: App): Promise<void> {
  const { jobs, tasks } = definitionsOf(app)
  if (tasks.size > 0 && (app.role === 'web' || app.role === 'worker'))
    (await scheduler()).startScheduler(app)
  if (jobs.size === 0) return
  // Now rather than in a request, whose transaction could be holding the last connection.
  await openQueues(app).catch((error: unknown) =>
    app.log.named('jobs').warn('The job queue is not ready.', { error }),
  )
  if (!runsJobs(app)) return
  const { startWorker } = await import('./queue/worker.ts')
  // Jobs must not become part of a transaction that the caller has open.
  ambient.run(undefined, () => startWorker(app))
}

async function describeJobs(app: App): Promise<unknown> {
  const known = [...definitionsOf(app).jobs.keys()]
  const rows = await tally(app, { completed: true })
  const names = [...new Set([...known, ...rows.map(({ name }) => name)])].toSorted()
  return {
    worker: runsJobs(app),
    totals: sumByState(rows),
    jobs: names.map((name) => ({
      name,
      defined: known.includes(name),
      ...sumByState(rows.filter((row) => row.name === name)),
    })),
  }
}

async function diagnose(app: App): Promise<Diagnosis | undefined> {
  const { jobs, tasks } = definitionsOf(app)
  if (jobs.size + tasks.size === 0) return undefined
  // A database that is away or not migrated is reported by its own checks.
  const rows = await tally(app, { completed: false }).catch(() => [])
  const orphans = new Set(rows.map(({ name }) => name).filter((name) => !jobs.has(name)))
  if (orphans.size > 0) {
    return {
      status: 'warn',
      message: `The queue holds jobs that the app no longer defines: ${[...orphans].join(', ')}.`,
      fix: 'Define a job of that name again, or discard them.',
    }
  }
  const { failed } = sumByState(rows)
  if (failed > 0) {
    return {
      status: 'warn',
      message: `Jobs that have failed for good: ${failed}.`,
      fix: 'Retry or discard them in the admin, or with retryJob() and discardJob().',
    }
  }
  const where = app.section(jobsSection).run_in_web ? 'every process' : '`autumn worker` only'
  return {
    status: 'pass',
    message: `Jobs: ${jobs.size}, schedules: ${tasks.size}, run by ${where}.`,
  }
}

export const jobsFeature: Plugin = {
  name: 'autumn:jobs',
  build(hooks) {
    const app = currentApp('Jobs')
    const { jobs, tasks } = definitionsOf(app)
    const queue = jobs.size > 0
    if (queue || [...tasks.values()].some((task) => !task.perReplica)) addTables(app, { queue })
    for (const task of tasks.values())
      hooks.setupCheck('jobs', async () => void (await import('./schedule/ticks.ts')).ticksOf(task))
    hooks
      .onStart(startJobs)
      .healthCheck('jobs', checkQueue, { critical: false })
      .actuatorEndpoint('jobs', describeJobs)
      .actuatorEndpoint('tasks', async (app) => (await scheduler()).describeTasks(app))
      .doctorCheck('jobs', diagnose)
  },
}
