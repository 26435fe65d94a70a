import type { PgBoss } from 'pg-boss'
import { type App, defineService } from '../../../plugin/index.ts'
import { connections, guardedQuery, once } from '../../db/plugin.ts'
import { runsJobs } from '../config.ts'
import { QUEUE_SCHEMA } from '../tables.ts'

/** A job's `data` column. */
export interface Payload {
  v: 1
  /** Absent once a job with secrets has completed. */
  args?: string
  /** Shown in place of `args`. */
  redacted?: string
  /** The carried context of the code that enqueued it. */
  context?: string
}

async function startBoss(app: App): Promise<PgBoss> {
  const { PgBoss } = await import('pg-boss')
  const pool = await connections(app).pool.primary()
  const boss = new PgBoss({
    db: { executeSql: (text, values) => guardedQuery(pool, { text, values }) },
    schema: QUEUE_SCHEMA,
    migrate: false,
    reindex: false,
    schedule: false,
    registerInstance: false,
    openTelemetry: { enabled: false },
    supervise: runsJobs(app),
    // Supervision counts every waiting job, so it runs only hourly, for its warnings about backlog
    // and vacuum. `watchHeartbeats` finds the jobs of dead workers instead.
    superviseIntervalSeconds: 3600,
    monitorIntervalSeconds: 3600,
    // This polls for dependencies between jobs, which Autumn's jobs never have.
    flowIntervalSeconds: 3600,
    warningQueueSize: 1_000_000,
  })
  const log = app.log.named('jobs')
  boss.on('error', (error) => log.debug('The upkeep of the queue failed.', { error }))
  boss.on('warning', ({ message }) => log.warn(message))
  try {
    await boss.start()
  } catch (cause) {
    await boss.stop({ graceful: false })
    if (!(cause as Error).message?.startsWith('pg-boss')) throw cause
    throw new Error('The job queue’s tables are missing or out of date. Run: autumn migrate', {
      cause,
    })
  }
  app.onStop(() => boss.stop({ graceful: false }))
  return boss
}

const connection = defineService('jobs.boss', (app) => ({
  boss: once(() => app.run(() => startBoss(app))),
  queues: new Map<string, () => Promise<PgBoss>>(),
}))

/** Whether this app has used its queue. */
export const isQueueOpen = (app: App): boolean => connection.peek(app) !== undefined

export const bossOf = (app: App): Promise<PgBoss> => connection(app).boss()

/** pg-boss, with a queue for this job. */
export function queueFor(app: App, name: string): Promise<PgBoss> {
  const { boss, queues } = connection(app)
  async function create(): Promise<PgBoss> {
    const started = await boss()
    await started.createQueue(name, { policy: 'exclusive' })
    return started
  }
  if (!queues.has(name)) queues.set(name, once(create))
  return queues.get(name)!()
}

/** Tells this process's worker that there is work, so that it need not wait for its next poll. */
export const workerEvents = defineService('jobs.doorbell', () => new EventTarget())
export const wakeWorker = (app: App): void =>
  void workerEvents(app).dispatchEvent(new Event('wake'))
