import { expect, test } from 'vitest'
import { DEFINITION } from '../definitions.ts'
import { job } from '../queue/job.ts'
import { scheduled } from './define-schedule.ts'
import { latestTick, ticksOf } from './ticks.ts'

const ticks = (options) => ticksOf(scheduled({ name: 'task', ...options }, () => {})[DEFINITION])
function take(options, from, count) {
  const next = ticks(options)
  let time = Date.parse(from)
  return Array.from({ length: count }, () => new Date((time = next(time))).toISOString())
}

test('an interval has the same ticks whenever a replica starts', () => {
  const expected = ['2030-01-01T10:15:00.000Z', '2030-01-01T10:30:00.000Z']
  expect(take({ every: '15m' }, '2030-01-01T10:00:00Z', 2)).toEqual(expected)
  expect(take({ every: 900 }, '2030-01-01T10:14:59.999Z', 2)).toEqual(expected)
})

test('a cron is in UTC unless it names a zone, and its ticks are whole seconds', () => {
  expect(take({ cron: '0 7 * * MON' }, '2030-01-01T00:00:00.123Z', 1)).toEqual([
    '2030-01-07T07:00:00.000Z',
  ])
  expect(take({ cron: '0 7 * * MON', timezone: 'Asia/Kolkata' }, '2030-01-01T00:00Z', 1)).toEqual([
    '2030-01-07T01:30:00.000Z',
  ])
})

test('a fixed time runs once on the days that clocks change', () => {
  const nightly = { cron: '30 2 * * *', timezone: 'Europe/Oslo' }
  const days = (from) => take(nightly, from, 3).map((tick) => tick.slice(0, 10))
  expect(days('2030-03-29T12:00Z')).toEqual(['2030-03-30', '2030-03-31', '2030-04-01'])
  expect(days('2030-10-25T12:00Z')).toEqual(['2030-10-26', '2030-10-27', '2030-10-28'])
  // A replica that starts between the two half pasts does not find another.
  expect(days('2030-10-27T01:10Z')[0]).toBe('2030-10-28')
})

test('after a long outage, only the latest tick is due', () => {
  const now = Date.parse('2030-06-01T12:00:00.500Z')
  const latest = (options, due) =>
    new Date(latestTick(ticks(options), Date.parse(due), now)).toISOString()
  expect(latest({ cron: '* * * * * *' }, '2020-01-01T00:00Z')).toBe('2030-06-01T12:00:00.000Z')
  expect(latest({ cron: '0 3 * * *' }, '2020-01-01T03:00Z')).toBe('2030-06-01T03:00:00.000Z')
  expect(latest({ cron: '0 3 * * *' }, '2030-06-01T03:00Z')).toBe('2030-06-01T03:00:00.000Z')
})

test.for([
  [{}, 'needs either cron'],
  [{ cron: '* * * * *', every: '1m' }, 'needs either cron'],
  [{ cron: 'daily' }, 'cannot use the cron "daily"'],
  [{ cron: '61 * * * *' }, 'cannot use the cron'],
  [{ cron: '0 0 30 2 *' }, 'never comes round'],
  [{ cron: '2040-01-01T00:00:00' }, 'cannot use the cron'],
  [{ cron: '* * * * *', timezone: 'Oslo' }, 'unknown timezone "Oslo"'],
  [{ every: 'often' }, "such as '500ms'"],
  [{ every: -1 }, "such as '500ms'"],
  [{ every: 0 }, 'above 0'],
  [{ every: '1h', timezone: 'UTC' }, 'only with cron'],
  [{ every: '1h', name: 'my task' }, 'needs a name'],
])('the schedule %j is refused', ([options, words]) => {
  expect(() => ticks(options)).toThrow(words)
})

test.for([
  [{ name: "it's" }, 'needs a name'],
  [{ retries: -1 }, 'The retries of work'],
  [{ concurrency: 0 }, 'The concurrency of work'],
  [{ timeout: '30d' }, 'at most 13 days'],
  [{ args: { id: 'number' } }, 'must be a schema'],
])('the job %j is refused', ([options, words]) => {
  expect(() => job({ name: 'work', ...options }, () => {})).toThrow(words)
})
