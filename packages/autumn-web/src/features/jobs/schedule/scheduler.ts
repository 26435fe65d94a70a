import { type App, defineService } from '../../../plugin/index.ts'
import { runsJobs } from '../config.ts'
import { definitionsOf, type TaskDefinition } from '../definitions.ts'
import { toJobError } from '../errors.ts'
import { metricsOf } from '../metrics.ts'
import { drainDeadline, pause, writeWithRetry, supervise } from '../supervise.ts'
import { type TickStore, localTickStore, sharedTickStore } from './tick-store.ts'
import { latestTick, type NextTick, ticksOf } from './ticks.ts'

export interface Task extends TaskDefinition {
  next: NextTick
  tickStore: TickStore
}

/** A long sleep is taken in parts, since the clock can be set and a laptop suspended. */
const MAX_SLEEP_MS = 30_000

/** Throws for a schedule that is not valid. */
export const tasksOf = defineService('jobs.tasks', (app): Task[] =>
  [...definitionsOf(app).tasks.values()].map((task) => ({
    ...task,
    next: ticksOf(task),
    tickStore: task.perReplica ? localTickStore() : sharedTickStore(app, task.name),
  })),
)

/** Runs one tick if this process wins it. Rejects only when the tick store cannot be reached. */
export async function runTick(app: App, task: Task, tick: number): Promise<void> {
  if (!(await task.tickStore.take(tick))) return
  const job = { name: task.name, id: new Date(tick).toISOString(), attempt: 1, last: true }
  // A scope of its own, so that no tick sees the context that an earlier one set.
  await app.run(() => perform(app, task, tick), { job, context: '' })
}

async function perform(app: App, task: Task, tick: number): Promise<void> {
  const { name, tickStore, timeoutMs } = task
  const began = performance.now()
  let failure: string | null = null
  let handling: Promise<unknown> | undefined
  try {
    await app.trace('scheduled_task', { root: true, attributes: { task: name } }, () =>
      supervise(app, { timeoutMs, heartbeat: () => tickStore.renew(tick) }, (signal) => {
        return (handling = (async () => task.handler({ tick: new Date(tick), signal }))())
      }),
    )
  } catch (error) {
    failure = toJobError(error).message
    app.log.named('jobs').error('A scheduled task failed.', { task: name, error })
    app.reportError(error)
    // A handler that runs past its timeout keeps its claim for one more timeout, so runs do not
    // overlap.
    const watch = { timeoutMs, heartbeat: () => tickStore.renew(tick) }
    await supervise(app, watch, () => handling).catch(() => {})
  }
  const took = performance.now() - began
  metricsOf(app).runs([name, failure === null ? 'completed' : 'failed'])
  metricsOf(app).taskTime([name], took / 1000)
  await writeWithRetry(app, () => tickStore.finish(tick, Math.round(took), failure))
}

async function runSchedule(app: App, task: Task): Promise<void> {
  const { next, tickStore } = task
  let due = next(Date.now())
  let behind = task.catchUp
  let warned = false
  while (!app.closing.aborted) {
    try {
      if (behind) due = Math.min(due, next((await tickStore.read())?.tick ?? Date.now()))
      behind = false
      const now = Date.now()
      if (now < due) {
        await pause(Math.min(due - now, MAX_SLEEP_MS), app.closing)
        continue
      }
      const tick = latestTick(next, due, now)
      await runTick(app, task, tick)
      // Ticks that passed during the run are skipped.
      due = next(Math.max(tick, Date.now()))
      warned = false
    } catch (error) {
      const message = 'A schedule is waiting for the database.'
      if (!warned) app.log.named('jobs').warn(message, { task: task.name, error })
      warned = true
      await pause(1000, app.closing)
    }
  }
}

export const startScheduler = defineService('jobs.scheduler', (app): void => {
  drainDeadline(app)
  for (const task of tasksOf(app))
    if (task.perReplica || runsJobs(app)) app.waitUntil(runSchedule(app, task))
})

export async function describeTasks(app: App): Promise<unknown> {
  const iso = (time?: number): string | null =>
    Number.isFinite(time) ? new Date(time!).toISOString() : null
  const tasks = tasksOf(app).map(async ({ name, when, perReplica, next, tickStore }) => {
    const status = await tickStore.read()
    return {
      name,
      ...('cron' in when ? when : { every: when.every }),
      per_replica: perReplica,
      running: status?.running ?? false,
      runs: status?.runs ?? 0,
      failures: status?.failures ?? 0,
      last_tick: iso(status?.tick),
      last_duration_ms: status?.durationMs ?? null,
      last_error: status?.error ?? null,
      next_tick: iso(next(Date.now())),
    }
  })
  return { tasks: await Promise.all(tasks) }
}
