import { expect, test } from 'vitest'
import { QueueLimit } from './queue-limit.ts'

/** A server that starts a request every 10 ms. `arriving` says how many come in each such step. */
function simulate(seconds, arriving) {
  const limit = new QueueLimit(1000)
  const queue = []
  const refusedAt = []
  const waits = []
  for (let now = 0, refused = 0; now < seconds * 1000; now += 10) {
    const count = arriving(now, queue.length)
    for (let n = 0; n < count; n++)
      if (limit.admits(queue.length, now)) queue.push(now)
      else refused++
    if (queue.length > 0) {
      waits.push(now - queue.shift())
      limit.started(waits.at(-1), queue.length, now)
    }
    refused += queue.splice(limit.room).length
    if (refused > 0) refusedAt.push(now)
    refused = 0
  }
  return { refusedAt, waits }
}

test('a burst that clears in about the allowed time, and a steady queue within it, are served', () => {
  expect(simulate(5, (now) => (now === 0 ? 190 : 0)).refusedAt).toEqual([])
  expect(simulate(20, (_, waiting) => 90 - waiting).refusedAt).toEqual([])
})

test('ten times the capacity is refused within two seconds, and most of the rest wait little', () => {
  const { refusedAt, waits } = simulate(30, () => 10)
  expect(refusedAt[0]).toBeLessThan(2000)
  expect(waits).toHaveLength(3000)
  expect(waits.toSorted((a, b) => a - b)[1500]).toBeLessThan(400)
  expect(Math.max(...waits)).toBeLessThan(1500)
})

test('after an overload, neither bursts nor clients that retry at once go on being refused', () => {
  const after = (load) => simulate(30, (now, waiting) => (now < 2000 ? 10 : load(now, waiting)))
  expect(after((now) => (now % 700 === 0 ? 60 : 0)).refusedAt.at(-1)).toBeLessThan(3000)
  expect(after((_, waiting) => 90 - waiting).refusedAt.at(-1)).toBeLessThan(5000)
})
