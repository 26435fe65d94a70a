import { afterAll, beforeAll, expect, test } from 'vitest'
import { builtFixture, type RunningApp, startApp } from '../support/apps.ts'

let app: RunningApp
beforeAll(async () => void (app = await startApp(await builtFixture('exposed'))))
afterAll(() => app.stop())

async function get(path: string, headers = {}) {
  const response = await fetch(`${app.url}/cached/${path}`, { headers })
  return [(await response.json()).read, response.headers.get('cache-status')!.slice(8)]
}
const BYPASS = 'fwd=bypass; detail=request-header'

test.each([
  ...'get accessor clone request init headers entries borrowed borrowed-clone'.split(' '),
  ...'getter inspect fetch early?copy early?bound'.split(' '),
])('a route that reads a header by %s answers each visitor for themselves', async (way) => {
  for (const name of ['ada', 'bob', 'ada'])
    expect(await get(way, { 'x-user': name })).toEqual([name, BYPASS])
})

test('a route that reads no header, or one that it varies by, is shared', async () => {
  const read = 'GET /cached/nothing false'
  expect(await get('nothing', { cookie: 'user=ada' })).toEqual([read, 'fwd=miss'])
  expect(await get('nothing', { cookie: 'user=bob' })).toEqual([read, 'hit'])
  expect(await get('varied', { 'x-plan': 'gold' })).toEqual(['gold', 'fwd=miss'])
  expect(await get('varied', { 'x-plan': 'free' })).toEqual(['free', 'fwd=miss'])
  expect(await get('varied', { 'x-plan': 'gold' })).toEqual(['gold', 'hit'])
})

test('what earlier middleware has read or set keeps the entries apart', async () => {
  expect(await get('early?value', { 'x-user': 'ada' })).toEqual(['ada', 'fwd=miss'])
  expect(await get('early?value', { 'x-user': 'bob' })).toEqual(['bob', 'fwd=miss'])
  expect(await get('early?value', { 'x-user': 'ada' })).toEqual(['ada', 'hit'])

  expect(await get('early?set')).toEqual(['gold', 'fwd=miss'])
  expect(await get('early?set')).toEqual(['free', 'fwd=miss'])
  expect(await get('early?set')).toEqual(['gold', 'hit'])

  expect(await get('early?cookie')).toEqual(['null', 'fwd=miss'])
  expect(await get('early?cookie', { cookie: 'user=ada' })).toEqual(['user=ada', BYPASS])
  expect(await get('early?cookie')).toEqual(['null', 'hit'])
})
