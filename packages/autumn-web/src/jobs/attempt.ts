import type { JobWithMetadata } from 'pg-boss'
import type { App } from '../app/app.ts'
import { decode } from './codec.ts'
import { poolSql } from './database.ts'
import { definitionsOf, type JobDefinition } from './definitions.ts'
import { parseArgs } from './enqueue.ts'
import { PermanentError, toJobError } from './errors.ts'
import { metersOf } from './meters.ts'
import { type Payload, queueFor } from './queue.ts'
import { JOBS } from './schemas.ts'
import { type StepLog, stepsOf } from './step-log.ts'
import { runningJob } from './step.ts'
import { outOfTime, persist, supervise } from './supervise.ts'

export type Claim = JobWithMetadata<Payload>

export interface Attempt {
  outcome: 'completed' | 'retrying' | 'failed' | 'interrupted'
  error?: unknown
}

/** The jobs that are due, among those that this process knows, the longest waiting first. */
export async function namesWithWork(app: App, delayed: boolean = false): Promise<string[]> {
  const sql = poolSql(app)
  const rows = await sql<{ name: string }>(
    `SELECT known.name FROM unnest($1::text[]) known (name), LATERAL (
       SELECT created_on FROM ${JOBS} job
       WHERE job.name = known.name AND state < 'active' AND NOT blocked
         AND ($2::boolean OR start_after <= clock_timestamp())
       ORDER BY priority DESC, created_on LIMIT 1) oldest
     ORDER BY oldest.created_on`,
    [[...definitionsOf(app).jobs.keys()], delayed],
  )
  return rows.map(({ name }) => name)
}

export async function claim(
  app: App,
  name: string,
  batchSize: number,
  delayed: boolean = false,
): Promise<Claim[]> {
  const boss = await queueFor(app, name)
  return boss.fetch<Payload>(name, { batchSize, includeMetadata: true, ignoreStartAfter: delayed })
}

/** Every write names the attempt, so a worker that has lost the job cannot change it. */
async function record(app: App, job: Claim, { outcome, error }: Attempt): Promise<unknown> {
  const { name, id, retryCount } = job
  const boss = await queueFor(app, name)
  const sql = poolSql(app)
  const update = (changes: string): Promise<unknown> =>
    sql(
      `UPDATE ${JOBS} SET ${changes}
       WHERE name = $1 AND id = $2::uuid AND retry_count = $3::int AND state = 'active'`,
      [name, id, retryCount],
    )
  if (outcome === 'completed' && job.data.redacted)
    return update(`state = 'completed', completed_on = now(), output = NULL, data = data - 'args'`)
  if (outcome === 'completed') return boss.complete(name, { id, retryCount })
  // A deploy is not the job's fault, and costs it no retry.
  if (outcome === 'interrupted')
    return update(`state = 'retry', retry_limit = retry_limit + 1, heartbeat_on = NULL`)
  if (outcome === 'failed') await update('retry_limit = retry_count')
  return boss.fail(name, { id, retryCount }, toJobError(error))
}

async function perform(app: App, definition: JobDefinition, job: Claim): Promise<void> {
  const { name, id, retryCount } = job
  async function heartbeat(): Promise<boolean> {
    return (await (await queueFor(app, name)).touch(name, { id, retryCount })).affected > 0
  }
  let steps: StepLog | undefined
  try {
    await supervise(app, { timeoutMs: definition.timeoutMs, heartbeat }, async (signal) => {
      if (job.data?.v !== 1)
        throw new Error('This job was stored in a format that this version cannot read.')
      const args = await parseArgs(definition, decode(job.data.args!))
      const context = { id, attempt: retryCount + 1, signal }
      steps = stepsOf(app, context)
      await runningJob.run(steps.step, async () => definition.handler(args, context))
    })
  } finally {
    await steps?.recorded()
  }
}

/** Runs a claimed job and records what became of it. Never rejects. */
export async function attempt(app: App, job: Claim): Promise<Attempt> {
  const { name, id } = job
  const definition = definitionsOf(app).jobs.get(name)!
  const fields = { job: name, job_id: id, attempt: job.retryCount + 1 }
  const log = app.log.named('jobs')
  const began = performance.now()
  let result: Attempt = { outcome: 'completed' }
  try {
    await app.run(() =>
      app.trace('job', { root: true, attributes: fields }, () => perform(app, definition, job)),
    )
    log.debug('A job completed.', fields)
  } catch (error) {
    if (outOfTime(app).aborted) {
      result = { outcome: 'interrupted', error }
      log.warn('A job was cut short by the shutdown, and is queued again.', fields)
    } else if (error instanceof PermanentError || job.retryCount >= job.retryLimit) {
      result = { outcome: 'failed', error }
      log.error('A job failed, and will not be retried.', { ...fields, error })
    } else {
      result = { outcome: 'retrying', error }
      log.warn('A job failed, and will be retried.', { ...fields, error })
    }
  }
  metersOf(app).attempts([name, result.outcome])
  metersOf(app).jobTime([name], (performance.now() - began) / 1000)
  await persist(app, () => record(app, job, result))
  return result
}
