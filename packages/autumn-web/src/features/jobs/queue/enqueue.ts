import { createHash, randomUUID } from 'node:crypto'
import { type App, captureContext, SetupError, whenCommitted } from '../../../plugin/index.ts'
import { encode } from '../codec.ts'
import { jobsSection } from '../config.ts'
import { currentSql, usingSql } from '../database.ts'
import { definitionsOf, type JobDefinition } from '../definitions.ts'
import { type Duration, milliseconds } from '../duration.ts'
import { PermanentError } from '../errors.ts'
import { metricsOf } from '../metrics.ts'
import { type Payload, queueFor, wakeWorker } from './boss.ts'

export interface EnqueueOptions {
  /** Runs no sooner than after this time, or at this date. */
  delay?: Duration | Date | undefined
  /** Adds nothing while a job of this name and key is waiting or running. */
  key?: string | undefined
  /** The transaction to commit or roll back with. Default: the one that is open, if any. */
  tx?: object | undefined
}

const DAY_SECS = 86_400
const MAX_RETRY_DELAY_SECS = 3600

export async function parseArgs({ name, schema }: JobDefinition, args: unknown): Promise<unknown> {
  const result = schema ? await schema['~standard'].validate(args) : { value: args }
  if (!result.issues) return result.value
  const problems = result.issues.map(({ path = [], message }) => {
    const field = path.map((part) => String(typeof part === 'object' ? part.key : part)).join('.')
    return field ? `${field}: ${message}` : message
  })
  throw new PermanentError(`The job ${name} got invalid arguments. ${problems.join('; ')}`)
}

function startOf(delay: Duration | Date, name: string): Date | number {
  if (!(delay instanceof Date)) return milliseconds(delay, `The delay of ${name}`) / 1000
  if (Number.isNaN(delay.getTime()))
    throw new SetupError(`The delay of ${name} is an invalid date.`)
  // pg-boss orders by it and counts retention from it, so a date in the past means now.
  return delay.getTime() > Date.now() ? delay : 0
}

export async function enqueue(
  app: App,
  name: string,
  args: unknown,
  { delay = 0, key, tx }: EnqueueOptions = {},
  context: string = captureContext(),
): Promise<string | undefined> {
  const definition = definitionsOf(app).jobs.get(name)
  if (!definition)
    throw new SetupError(`No worker would find the job ${name}. Export it from a file in app/jobs.`)
  await parseArgs(definition, args)
  // The input is stored rather than the schema's output, which a transform may have changed.
  const what = `The arguments of ${name}`
  const payload: Payload = { v: 1, args: encode(args, what) }
  if (definition.redact) payload.redacted = encode(definition.redact(args), what)
  if (context) payload.context = context
  const startAfter = startOf(delay, name)
  const retryDelay = Math.ceil(definition.retryDelayMs / 1000)
  const id = randomUUID()

  return app.trace('job.enqueue', { attributes: { job: name } }, async () => {
    const boss = await queueFor(app, name)
    const sent = await boss.send(name, payload, {
      id,
      startAfter,
      ...usingSql(currentSql(app, tx)),
      // Hashed, since an index holds neither long nor arbitrary text.
      singletonKey: key === undefined ? id : createHash('sha256').update(`${key}`).digest('hex'),
      retryLimit: definition.retries,
      retryDelay,
      ...(retryDelay > 0 && {
        retryBackoff: true,
        retryDelayMax: Math.max(retryDelay, MAX_RETRY_DELAY_SECS),
      }),
      heartbeatSeconds: app.section(jobsSection).heartbeat_timeout_secs,
      // Autumn's worker enforces the timeout, so pg-boss gets the longest that it allows.
      expireInSeconds: 14 * DAY_SECS,
      // By default pg-boss deletes waiting jobs after two weeks, and failed ones after one.
      retentionSeconds: 3650 * DAY_SECS,
      deleteAfterSeconds: 0,
    })
    if (!sent) return undefined
    await whenCommitted(app, () => {
      metricsOf(app).enqueued([name])
      wakeWorker(app)
    })
    return id
  })
}
