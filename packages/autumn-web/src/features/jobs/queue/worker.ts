import { type App, defineService } from '../../../plugin/index.ts'
import { jobsSection } from '../config.ts'
import { definitionsOf } from '../definitions.ts'
import { drainDeadline } from '../supervise.ts'
import { attempt } from './attempt.ts'
import { workerEvents, wakeWorker } from './boss.ts'
import { claim, namesWithWork, watchHeartbeats } from './claims.ts'
import { runMaintenance } from './maintenance.ts'

/**
 * One loop for all of an app's jobs. pg-boss's own workers each poll one queue and hold a whole
 * batch until its slowest job ends; here an idle process makes one query a poll, and a slot is
 * filled as soon as it is free.
 */
async function work(app: App): Promise<void> {
  const { concurrency, poll_interval_secs } = app.section(jobsSection)
  const log = app.log.named('jobs')
  const running = new Map<Promise<unknown>, string>()
  const lastServed = new Map<string, number>()
  let turn = 0

  function room(name: string): number {
    const alike = [...running.values()].filter((each) => each === name).length
    const { concurrency: limit } = definitionsOf(app).jobs.get(name)!
    return Math.min(concurrency - running.size, limit - alike)
  }

  async function fill(): Promise<void> {
    if (running.size >= concurrency) return
    // Kinds of job take turns, so a backlog of one does not hold up the others.
    const names = (await namesWithWork(app)).toSorted(
      (a, b) => (lastServed.get(a) ?? 0) - (lastServed.get(b) ?? 0),
    )
    for (const [index, name] of names.entries()) {
      const share = Math.ceil((concurrency - running.size) / (names.length - index))
      const wanted = Math.min(room(name), share)
      if (wanted <= 0 || app.closing.aborted) continue
      lastServed.set(name, ++turn)
      for (const job of await claim(app, name, wanted)) {
        const done = attempt(app, job).finally(() => {
          running.delete(done)
          wakeWorker(app)
        })
        running.set(done, name)
        // Look again, since this job's share may have left slots free that other jobs did not need.
        wakeWorker(app)
      }
    }
  }

  let wake = (): void => {}
  workerEvents(app).addEventListener('wake', () => wake())
  app.closing.addEventListener('abort', () => wake())
  let unreachable = false
  while (!app.closing.aborted) {
    const woken = new Promise<void>((resolve) => (wake = resolve))
    try {
      await fill()
      if (unreachable) log.info('The job queue can be reached again.')
      unreachable = false
    } catch (error) {
      if (!unreachable) log.warn('The job queue cannot be reached. Trying on.', { error })
      unreachable = true
    }
    const timer = setTimeout(wake, poll_interval_secs * 1000)
    await woken
    clearTimeout(timer)
  }
  await Promise.all(running.keys())
}

/** Starts this process's worker, once. */
export const startWorker = defineService('jobs.worker', (app): void => {
  drainDeadline(app)
  app.waitUntil(work(app))
  app.waitUntil(watchHeartbeats(app))
  app.waitUntil(runMaintenance(app))
})
