import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { fileResponse } from './file-response.ts'

const file = { size: 10, etag: '"a"', lastModified: new Date('2026-11-06T08:49:37.500Z') }
const [BEFORE, THEN, AFTER] = [36, 37, 38].map((s) => `Fri, 06 Nov 2026 08:49:${s} GMT`)

const answer = (headers, method = 'GET', facts = file) =>
  fileResponse({ method, header: (name) => headers[name] }, facts, { 'content-type': 'text/plain' })

test.each([
  [{ 'if-none-match': '"a"' }, 304],
  [{ 'if-none-match': '"x,y", W/"a"' }, 304],
  [{ 'if-none-match': '*' }, 304],
  [{ 'if-none-match': '"aa"', 'if-modified-since': AFTER }, 200],
  [{ 'if-modified-since': THEN }, 304],
  [{ 'if-modified-since': 'Friday, 06-Nov-26 08:49:37 GMT' }, 304],
  [{ 'if-modified-since': 'Fri Nov  6 08:49:37 2026' }, 304],
  [{ 'if-modified-since': BEFORE }, 200],
  [{ 'if-modified-since': 'page 3000' }, 200],
  [{ 'if-match': '"b", "a"' }, 200],
  [{ 'if-match': '*', 'if-unmodified-since': BEFORE }, 200],
  [{ 'if-match': 'W/"a"' }, 412],
  [{ 'if-match': '"b"', 'if-none-match': '"a"' }, 412],
  [{ 'if-unmodified-since': BEFORE }, 412],
  [{ 'if-unmodified-since': THEN }, 200],
  [{ 'if-unmodified-since': '1' }, 200],
  [{ 'if-none-match': '"a"', range: 'bytes=99-' }, 304],
  [{ range: 'bytes=0-0', 'if-range': '"a"' }, 206],
  [{ range: 'bytes=0-0', 'if-range': THEN }, 206],
  [{ range: 'bytes=0-0', 'if-range': 'W/"a"' }, 200],
  [{ range: 'bytes=0-0', 'if-range': AFTER }, 200],
])('%j gives %d', (headers, status) => {
  expect(answer(headers).status).toBe(status)
})

test.each([
  ['bytes=0-0', 206, '0-0'],
  ['Bytes=8-', 206, '8-9'],
  ['bytes=-3', 206, '7-9'],
  ['bytes=-30', 206, '0-9'],
  [`bytes=2-${'9'.repeat(400)}`, 206, '2-9'],
  ['bytes=6-7, ,0-1', 206, '6-7 0-1'],
  ['bytes=0-5,3-8,0-', 206, '0-9'],
  ['bytes=20-30,1-2', 206, '1-2'],
  ['bytes=10-', 416, ''],
  ['bytes=-0', 416, ''],
  ['bytes=10-5', 200, '0-9'],
  ['bytes=-', 200, '0-9'],
  ['bytes=a-b', 200, '0-9'],
  ['lines=1-2', 200, '0-9'],
  [`bytes=${'0-0,'.repeat(17)}`, 200, '0-9'],
])('the range %s gives %d', (range, status, parts) => {
  const { pieces, ...response } = answer({ range })
  const ranges = pieces.filter((piece) => typeof piece !== 'string')
  expect([response.status, ranges.map(({ start, end }) => `${start}-${end}`).join(' ')]).toEqual([
    status,
    parts,
  ])
})

test('a HEAD and an empty file ignore ranges', () => {
  expect(answer({ range: 'bytes=0-0' }, 'HEAD')).toMatchObject({
    status: 200,
    headers: { 'content-length': '10' },
    pieces: [],
  })
  expect(answer({ range: 'bytes=-1' }, 'GET', { ...file, size: 0 }).status).toBe(200)
})

test('no ranges send a byte twice, or one outside the file', () => {
  const bound = fc.option(fc.nat(14), { nil: '' })
  const ranges = fc.array(fc.tuple(bound, bound).map((pair) => pair.join('-')))
  fc.assert(
    fc.property(ranges, (list) => {
      const sent = answer({ range: `bytes=${list}` })
        .pieces.filter((piece) => typeof piece !== 'string')
        .flatMap(({ start, end }) => Array.from({ length: end - start + 1 }, (_, n) => start + n))
      expect(new Set(sent).size).toBe(sent.length)
      expect(sent.every((at) => at >= 0 && at < file.size)).toBe(true)
    }),
    { numRuns: 2000 },
  )
})
