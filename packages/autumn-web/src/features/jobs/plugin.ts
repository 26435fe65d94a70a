import type { App, Diagnosis, Plugin, ReplicaDiagnosis } from '../../plugin/index.ts'
import { connections, outsideTransaction } from '../db/plugin.ts'
import { jobsSection, runsJobs } from './config.ts'
import { addTables, hasQueue, urgentSql } from './database.ts'
import { definitionsOf, type JobDefinition } from './definitions.ts'
import { queueFor } from './queue/boss.ts'
import { sumByState, countAllJobs } from './queue/inspect.ts'
import { probeJobs } from './queue/sql.ts'

// What other features build on. Unlike `./index.ts`, importing this file does not turn jobs on.
export type { JobDefinition } from './definitions.ts'
export { PermanentError } from './errors.ts'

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
async function startJobs(app: App): Promise<void> {
  const { jobs, tasks } = definitionsOf(app)
  if (tasks.size > 0 && (app.role === 'web' || app.role === 'worker'))
    (await scheduler()).startScheduler(app)
  if (jobs.size === 0) return
  // Open the queues now, since in a request the transaction could be holding the last connection.
  await openQueues(app).catch((error: unknown) =>
    app.log.named('jobs').warn('The job queue is not ready.', { error }),
  )
  if (!runsJobs(app)) return
  const { startWorker } = await import('./queue/worker.ts')
  // Jobs must not become part of a transaction that the caller has open.
  outsideTransaction(() => startWorker(app))
}

async function describeJobs(app: App): Promise<unknown> {
  const known = [...definitionsOf(app).jobs.keys()]
  const rows = await countAllJobs(app, { completed: true })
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
  const rows = await countAllJobs(app, { completed: false }).catch(() => [])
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

function acrossReplicas(app: App): ReplicaDiagnosis {
  const repeated = [...definitionsOf(app).tasks.values()].filter((task) => task.perReplica)
  if (repeated.length > 0) {
    return {
      status: 'manual',
      message: `These schedules run on every replica: ${repeated.map(({ name }) => name).join(', ')}.`,
      fix: 'Confirm that each is safe to repeat, or remove its perReplica.',
    }
  }
  if (app.section(jobsSection).run_in_web)
    return { status: 'pass', message: 'Jobs are durable, and a tick runs once.' }
  const fix = 'Confirm that `autumn worker` is deployed.'
  return { status: 'manual', message: 'Web processes run no jobs.', fix }
}

/** Registers what the jobs and schedules so far need. It runs again when more are added. */
function prepare(app: App): void {
  const { jobs, tasks } = definitionsOf(app)
  const queue = jobs.size > 0
  if (queue || [...tasks.values()].some((task) => !task.perReplica)) addTables(app, { queue })
  for (const task of tasks.values())
    app.hooks.setupCheck(
      'jobs',
      async () => void (await import('./schedule/ticks.ts')).ticksOf(task),
    )
  app.hooks.onStart(startJobs)
}

export const jobsPlugin: Plugin = {
  name: 'autumn:jobs',
  build(hooks) {
    hooks
      .healthCheck('jobs', checkQueue, { critical: false })
      .actuatorEndpoint('jobs', describeJobs)
      .actuatorEndpoint('tasks', async (app) => (await scheduler()).describeTasks(app))
      .doctorCheck('jobs', diagnose)
      .replicaCheck('background_work', acrossReplicas)
  },
  setup(app) {
    prepare(app)
    definitionsOf(app).onAdded = () => prepare(app)
  },
}

/** Gives an app a job of another feature's, and turns on all that it needs. */
export function addJob(app: App, definition: JobDefinition): void {
  definitionsOf(app).jobs.set(definition.name, definition)
  app.install(jobsPlugin)
  prepare(app)
}

/** Makes a job usable that was added to a running app, without waiting for its start hooks. */
export async function startAddedJobs(app: App): Promise<void> {
  await connections(app).migrated()
  await startJobs(app)
}

export async function enqueueJob(
  app: App,
  name: string,
  args: unknown,
  { tx, context }: { tx?: object | undefined; context?: string },
): Promise<void> {
  await (await import('./queue/enqueue.ts')).enqueue(app, name, args, { tx }, context)
}
