import type { App, JobInfo } from '../../../plugin/index.ts'
import { decode } from '../codec.ts'
import { reservedSql, usingSql, urgentSql } from '../database.ts'
import { definitionsOf, type JobDefinition } from '../definitions.ts'
import { PermanentError, toJobError } from '../errors.ts'
import { metricsOf } from '../metrics.ts'
import { runningJob, type StepLog, stepsOf } from '../steps.ts'
import { drainDeadline, writeWithRetry, supervise } from '../supervise.ts'
import { queueFor } from './boss.ts'
import { parseArgs } from './enqueue.ts'
import {
  type Claim,
  completeAndDeleteArgs,
  dropRemainingRetries,
  requeueWithoutPenalty,
} from './sql.ts'

export interface Attempt {
  outcome: 'completed' | 'retrying' | 'failed' | 'interrupted'
  error?: unknown
}

/** Every write names the attempt, so a worker that has lost the job cannot change it. */
async function record(app: App, job: Claim, { outcome, error }: Attempt): Promise<unknown> {
  const { name, id, retryCount } = job
  const boss = await queueFor(app, name)
  const sql = urgentSql(app)
  if (outcome === 'completed' && job.data.redacted) return completeAndDeleteArgs(sql, job)
  if (outcome === 'completed') return boss.complete(name, { id, retryCount }, null, usingSql(sql))
  // A deploy is not the job's fault, and costs it no retry.
  if (outcome === 'interrupted') return requeueWithoutPenalty(sql, job)
  if (outcome === 'failed') await dropRemainingRetries(sql, job)
  return boss.fail(name, { id, retryCount }, toJobError(error), usingSql(sql))
}

async function perform(app: App, definition: JobDefinition, job: Claim): Promise<void> {
  const { name, id, retryCount } = job
  async function heartbeat(): Promise<boolean> {
    const boss = await queueFor(app, name)
    return (await boss.touch(name, { id, retryCount }, usingSql(reservedSql(app)))).affected > 0
  }
  const watch = { timeoutMs: definition.timeoutMs, heartbeat, claimSecs: job.heartbeatSeconds }
  let steps: StepLog | undefined
  try {
    await supervise(app, watch, async (signal) => {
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

/** Runs a claimed job, in the context that it was enqueued in, and records what became of it. Never rejects. */
export function attempt(app: App, job: Claim): Promise<Attempt> {
  const { name, id, retryCount, retryLimit, data } = job
  const info = { name, id, attempt: retryCount + 1, last: retryCount >= retryLimit }
  try {
    return app.run(() => settle(app, job, info, perform), {
      job: info,
      context: data?.context ?? '',
    })
  } catch (cause) {
    // Without its tenant or language the job could do harm, so it fails instead.
    const error = new PermanentError('The context of this job cannot be read.', { cause })
    return app.run(() => settle(app, job, info, () => Promise.reject(error)), {
      job: info,
      context: '',
    })
  }
}

async function settle(app: App, job: Claim, info: JobInfo, work: typeof perform): Promise<Attempt> {
  const { name, id } = job
  const definition = definitionsOf(app).jobs.get(name)!
  const fields = { job: name, job_id: id, attempt: info.attempt }
  const log = app.log.named('jobs')
  const began = performance.now()
  let result: Attempt = { outcome: 'completed' }
  try {
    await app.trace('job', { root: true, attributes: fields }, () => work(app, definition, job))
    log.debug('A job completed.', fields)
  } catch (error) {
    if (drainDeadline(app).aborted) {
      result = { outcome: 'interrupted', error }
      log.warn('A job was cut short by the shutdown, and is queued again.', fields)
    } else if (error instanceof PermanentError || info.last) {
      info.last = true
      result = { outcome: 'failed', error }
      log.error('A job failed, and will not be retried.', { ...fields, error })
    } else {
      result = { outcome: 'retrying', error }
      log.warn('A job failed, and will be retried.', { ...fields, error })
    }
    if (result.outcome !== 'interrupted') app.reportError(error)
  }
  metricsOf(app).attempts([name, result.outcome])
  metricsOf(app).jobTime([name], (performance.now() - began) / 1000)
  await writeWithRetry(app, () => record(app, job, result))
  return result
}
