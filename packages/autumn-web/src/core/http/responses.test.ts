import { Readable } from 'node:stream'
import { expect, test } from 'vitest'
import { respond } from './responses.ts'

test('a streamed body gets one reader, however often the response is looked at', async () => {
  const source = Readable.from([Buffer.from('a'), Buffer.from('b')], { objectMode: false })
  const response = respond(source, 200, {})
  expect(response.bodyUsed).toBe(false)
  const copy = response.clone()
  expect(source.listenerCount('data')).toBe(1)
  expect(await Promise.all([response.text(), copy.text()])).toEqual(['ab', 'ab'])
})
