import { expect, test, vi } from 'vitest'
import { cached, invalidate } from '../../packages/autumn-web/src/features/cache/index.ts'
import { broadcast, subscribe } from '../../packages/autumn-web/src/features/channels/index.ts'
import { storage } from '../../packages/autumn-web/src/features/storage/index.ts'
import { runningApp } from './boot.ts'

test('the cache, storage and channels have the spans and metrics that the manual names', async () => {
  const app = await runningApp()
  const trace = vi.spyOn(app, 'trace')
  const answer = cached(async () => 42, { key: 'answer' })
  await app.run(async () => {
    await answer()
    await answer()
    await invalidate('answer')
    await storage.put('oak', 'Acorns.')
    await subscribe('trees', () => {})
    await broadcast('trees')
  })
  expect(trace.mock.calls.map(([name]) => name)).toEqual([
    'cache',
    'cache',
    'cache.invalidate',
    'storage.put',
    'channels.broadcast',
  ])
  const series = (name) => app.metrics.all.get(`autumn_${name}`).read()
  expect(series('cache_lookups_total')).toEqual(
    expect.arrayContaining([
      { labels: ['hit'], value: 1 },
      { labels: ['miss'], value: 1 },
    ]),
  )
  expect(series('storage_operation_duration_seconds')).toMatchObject([{ labels: ['put', 'ok'] }])
  for (const name of [
    'cache_invalidations_total',
    'channels_published_total',
    'channels_subscribers',
  ])
    expect(series(name), name).toEqual([{ labels: [], value: 1 }])
})
