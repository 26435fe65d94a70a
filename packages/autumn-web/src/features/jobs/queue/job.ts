import type { StandardSchemaV1 } from '@standard-schema/spec'
import { captureContext, currentApp, SetupError } from '../../../plugin/index.ts'
import {
  checkBasics,
  DEFINITION,
  type JobContext,
  type JobDefinition,
  timeoutOf,
} from '../definitions.ts'
import { type Duration, milliseconds } from '../duration.ts'
import type { EnqueueOptions } from './enqueue.ts'

export interface JobOptions {
  /** Stored with each queued job, so keep it when the file or the export is renamed. */
  name: string
  /** Attempts after the first. Default: 10. */
  retries?: number
  /** The wait before the first retry, which then doubles, up to an hour. Default: `'2s'`. */
  retryDelay?: Duration
  /** The limit of one attempt. Default: `'15m'`. */
  timeout?: Duration
  /** How many of this job one process runs at a time. Default: up to `jobs.concurrency`. */
  concurrency?: number
}

export interface Job<Args = void> {
  readonly name: string
  /** Resolves to the job's id, or to `undefined` when its `key` is taken. */
  enqueue(args: Args, options?: EnqueueOptions): Promise<string | undefined>
}

function whole(value: number, least: number, what: string): number {
  if (Number.isInteger(value) && value >= least && value <= 1_000_000) return value
  throw new SetupError(`${what} must be a whole number from ${least} to 1000000, but is ${value}.`)
}

/**
 * Defines background work. Export it from a file in `app/jobs`. It runs at least once.
 *
 * @example
 * export const reindex = job({ name: 'reindex', args: z.object({ id: z.int() }) }, async ({ id }) => {})
 */
export function job<Schema extends StandardSchemaV1>(
  options: JobOptions & { args: Schema },
  handler: (args: StandardSchemaV1.InferOutput<Schema>, context: JobContext) => unknown,
): Job<StandardSchemaV1.InferInput<Schema>>
export function job<Args = void>(
  options: JobOptions,
  handler: (args: Args, context: JobContext) => unknown,
): Job<Args>
export function job(
  options: JobOptions & { args?: StandardSchemaV1 },
  handler: JobDefinition['handler'],
): Job<unknown> {
  const { name, args: schema } = options
  checkBasics(name, handler, 'job')
  if (schema !== undefined && !schema?.['~standard'])
    throw new SetupError(`The args of ${name} must be a schema, such as z.object({ … }).`)
  const definition: JobDefinition = {
    kind: 'job',
    name,
    schema,
    handler,
    retries: whole(options.retries ?? 10, 0, `The retries of ${name}`),
    retryDelayMs: milliseconds(options.retryDelay ?? '2s', `The retryDelay of ${name}`),
    timeoutMs: timeoutOf(options.timeout, name),
    concurrency: whole(options.concurrency ?? 1_000_000, 1, `The concurrency of ${name}`),
  }
  const made: Job<unknown> = {
    name,
    async enqueue(args, enqueueOptions) {
      const app = currentApp(`The job ${name}`)
      // Now, since the caller may set another value before it awaits this.
      const context = captureContext()
      return (await import('./enqueue.ts')).enqueue(app, name, args, enqueueOptions, context)
    },
  }
  return Object.assign(made, { [DEFINITION]: definition })
}
