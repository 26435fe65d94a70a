import { Cron } from 'croner'
import { SetupError } from '../../../plugin/index.ts'
import type { TaskDefinition } from '../definitions.ts'

/** The first tick after a time, in epoch milliseconds; `Infinity` when none is left. */
export type NextTick = (after: number) => number

/** Every replica works out the same ticks, whenever it was started. */
export function ticksOf({ name, when }: Pick<TaskDefinition, 'name' | 'when'>): NextTick {
  if ('everyMs' in when) return (after) => (Math.floor(after / when.everyMs) + 1) * when.everyMs
  const { cron, timezone } = when
  try {
    new Intl.DateTimeFormat('en', { timeZone: timezone }).format()
  } catch {
    throw new SetupError(
      `The schedule ${name} has the unknown timezone "${timezone}". Use a name such as Europe/Oslo.`,
    )
  }
  try {
    const pattern = new Cron(cron, { timezone, mode: '5-or-6-parts' })
    if (!pattern.getPattern() || !pattern.nextRun()) throw new Error('It never comes round.')
    return (after) => pattern.nextRun(new Date(after))?.getTime() ?? Infinity
  } catch (cause) {
    throw new SetupError(
      `The schedule ${name} cannot use the cron "${cron}". ${(cause as Error).message} ` +
        `Write minute, hour, day, month and weekday, such as '0 3 * * *'.`,
      { cause },
    )
  }
}

/** The last tick up to `now`, given that `due` is one. */
export function latestTick(next: NextTick, due: number, now: number): number {
  // Searches back in doubling steps, to avoid iterating over every tick of a long outage.
  let tick = due
  for (let stride = 1000; now - stride > due; stride *= 2) {
    if (next(now - stride) > now) continue
    tick = next(now - stride)
    break
  }
  while (next(tick) <= now) tick = next(tick)
  return tick
}
