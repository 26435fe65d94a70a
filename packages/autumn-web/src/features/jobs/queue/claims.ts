// Claims jobs for a worker, and takes jobs back from workers that have died.
import type { App } from '../../../plugin/index.ts'
import { jobsSection } from '../config.ts'
import { poolSql, usingSql, urgentSql } from '../database.ts'
import { definitionsOf } from '../definitions.ts'
import { pause } from '../supervise.ts'
import { bossOf, queueFor, wakeWorker } from './boss.ts'
import {
  type AttemptId,
  type Claim,
  claimJobs,
  selectMissedHeartbeats,
  selectNamesWithWork,
} from './sql.ts'

const BATCH = 1000

/** The jobs that are due, among those that this process knows, the longest waiting first. */
export async function namesWithWork(app: App, delayed: boolean = false): Promise<string[]> {
  const known = [...definitionsOf(app).jobs.keys()]
  const rows = await selectNamesWithWork(poolSql(app), known, delayed)
  return rows.map(({ name }) => name)
}

/**
 * Claims due jobs through the shared pool, so a process that is out of connections takes no more.
 */
export async function claim(
  app: App,
  name: string,
  count: number,
  delayed: boolean = false,
): Promise<Claim[]> {
  await queueFor(app, name)
  return claimJobs(poolSql(app), name, count, delayed)
}

export const missedHeartbeats = (app: App): Promise<AttemptId[]> =>
  selectMissedHeartbeats(urgentSql(app), BATCH)

async function failAbandoned(app: App, { name, id, retryCount }: AttemptId): Promise<void> {
  const boss = await bossOf(app)
  const error = { name: 'Error', message: 'job heartbeat timeout' }
  await boss.fail(name, { id, retryCount }, error, usingSql(urgentSql(app)))
  wakeWorker(app)
}

/** Fails the attempts of workers that have missed their heartbeats, until the app closes. */
export async function watchHeartbeats(app: App): Promise<void> {
  const timeoutMs = app.section(jobsSection).heartbeat_timeout_secs * 1000
  const roundMs = timeoutMs / 6
  // No worker can send a heartbeat while the database is down, so afterwards each gets time for
  // two.
  const graceMs = timeoutMs / 2
  let reachedSince: number | undefined
  let lastReached = 0
  while (!app.closing.aborted) {
    try {
      const silent = await missedHeartbeats(app)
      const now = performance.now()
      if (reachedSince === undefined || now - lastReached > graceMs) reachedSince = now
      if (now - reachedSince >= graceMs) for (const each of silent) await failAbandoned(app, each)
      lastReached = performance.now()
    } catch (error) {
      reachedSince = undefined
      app.log.named('jobs').debug('The upkeep of the queue failed.', { error })
    }
    await pause(roundMs, app.closing)
  }
}
