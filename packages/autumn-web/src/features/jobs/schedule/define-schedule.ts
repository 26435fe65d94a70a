import { SetupError } from '../../../plugin/index.ts'
import {
  checkBasics,
  DEFINITION,
  type TaskContext,
  type TaskDefinition,
  timeoutOf,
} from '../definitions.ts'
import { type Duration, milliseconds } from '../duration.ts'

export type ScheduleOptions = {
  name: string
  /** Runs in every process, and needs no database. Default: one run a tick among all replicas. */
  perReplica?: boolean
  /** Runs once at start if a tick passed while no replica was up. Default: false. */
  catchUp?: boolean
  /** The limit of one run. Default: `'15m'`. */
  timeout?: Duration
} & (
  | {
      /** Five fields, or six with seconds first. */
      cron: string
      /** An IANA name such as `'Europe/Oslo'`. Default: `'UTC'`. */
      timezone?: string
      every?: never
    }
  | { every: Duration; cron?: never; timezone?: never }
)

export interface Schedule {
  readonly name: string
}

function whenOf({ name, cron, every, timezone }: ScheduleOptions): TaskDefinition['when'] {
  if ((cron === undefined) === (every === undefined))
    throw new SetupError(`The schedule ${name} needs either cron: '0 3 * * *' or every: '5m'.`)
  if (cron !== undefined) return { cron, timezone: timezone ?? 'UTC' }
  if (timezone !== undefined)
    throw new SetupError(`The schedule ${name} has a timezone, which works only with cron.`)
  const everyMs = milliseconds(every!, `The interval of ${name}`)
  if (everyMs === 0) throw new SetupError(`The interval of ${name} must be above 0.`)
  return { every: every!, everyMs }
}

/**
 * Defines recurring work. Export it from a file in `app/jobs`.
 *
 * @example export const digest = scheduled({ name: 'digest', cron: '0 7 * * MON' }, async () => {})
 */
export function scheduled(
  options: ScheduleOptions,
  handler: (context: TaskContext) => unknown,
): Schedule {
  const { name, perReplica = false, catchUp = false } = options
  checkBasics(name, handler, 'scheduled')
  if (perReplica && catchUp)
    throw new SetupError(`The schedule ${name} cannot catch up, since perReplica stores no ticks.`)
  const definition: TaskDefinition = {
    kind: 'task',
    name,
    when: whenOf(options),
    perReplica,
    catchUp,
    timeoutMs: timeoutOf(options.timeout, name),
    handler,
  }
  return Object.assign({ name }, { [DEFINITION]: definition })
}
