import type { App, Series } from '../../../plugin/index.ts'
import { jobsSection } from '../config.ts'
import { poolSql } from '../database.ts'
import { pause } from '../supervise.ts'
import { countByName, deleteCompleted, type JobState } from './sql.ts'

const ROUND_MS = 15_000
const ROUNDS_PER_PRUNE = 40
const BATCH = 2000
const COUNTED_PER_ROUND = 10_000
const GAUGED: JobState[] = ['delayed', 'failed', 'queued', 'retrying', 'running']

/** Deletes old completed jobs with their steps. Failed jobs stay until someone deals with them. */
export async function prune(app: App): Promise<void> {
  const days = app.section(jobsSection).keep_completed_days
  for (let deleted = BATCH; deleted === BATCH && !app.closing.aborted;)
    deleted = await deleteCompleted(poolSql(app), days, BATCH)
}

/**
 * Registers the queue's gauge, and gives the function that refreshes it in each round. Counting
 * reads every job that it counts, so a state that holds many is counted less often.
 */
export function queueGauge(app: App): (round: number) => Promise<void> {
  const counted = new Map<JobState, { series: Series[]; nextRound: number }>()
  app.metrics.gauge('autumn_jobs', 'Unfinished and failed jobs.', ['name', 'state'], () =>
    [...counted.values()].flatMap(({ series }) => series),
  )
  return async (round) => {
    for (const state of GAUGED) {
      if (round < (counted.get(state)?.nextRound ?? 0)) continue
      const rows = await countByName(poolSql(app), state)
      const total = rows.reduce((sum, { count }) => sum + count, 0)
      counted.set(state, {
        series: rows.map(({ name, count }) => ({ labels: [name, state], value: count })),
        nextRound: round + Math.ceil(total / COUNTED_PER_ROUND),
      })
    }
  }
}

/** Keeps the queue's gauge fresh and its table small, until the app closes. */
export async function runMaintenance(app: App): Promise<void> {
  const refresh = queueGauge(app)
  for (let round = 0; !app.closing.aborted; round++) {
    try {
      await refresh(round)
      if (round % ROUNDS_PER_PRUNE === 0) await prune(app)
    } catch (error) {
      app.log.named('jobs').debug('The upkeep of the queue failed.', { error })
    }
    await pause(ROUND_MS, app.closing)
  }
}
