import { once } from 'node:events'
import { createServer } from 'node:http'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { expect, onTestFinished, test } from 'vitest'
import { Exchange } from '../app/exchange.ts'
import { collectGarbage } from './gc.ts'

function exchangeAt(origin = 'http://localhost') {
  const app = { locate: () => ({ ip: '127.0.0.1', origin }) }
  return new Exchange(app, { method: 'GET', target: '/', headers: {}, body: null })
}

async function leave(exchange) {
  for (let round = 0; round < 3; round++) {
    await nextTurn()
    collectGarbage()
  }
  exchange.finish(200, false)
}

const COPIES = {
  'clone()': (request) => request.clone(),
  'clone().clone()': (request) => request.clone().clone(),
  'new Request()': (request) => new Request(request),
  'new Request() with options': (request) => new Request(request, { headers: { a: '1' } }),
  'new Request() of a clone': (request) => new Request(request.clone()),
}

test.each(Object.keys(COPIES))('%s is aborted with the request', async (how) => {
  const exchange = exchangeAt()
  const copy = COPIES[how](exchange.request)
  let events = 0
  copy.signal.addEventListener('abort', () => events++)
  expect(copy.signal.aborted).toBe(false)
  await leave(exchange)
  expect([events, copy.signal.aborted, copy.signal.reason.name]).toEqual([1, true, 'AbortError'])
  expect(COPIES[how](exchange.request).signal.aborted).toBe(true)
})

test('a request that is first made after the client has left gives aborted copies', () => {
  const exchange = exchangeAt()
  exchange.finish(200, false)
  expect(new Request(exchange.request).signal.aborted).toBe(true)
})

test('a complete response aborts nothing', () => {
  const exchange = exchangeAt()
  const copy = new Request(exchange.request)
  exchange.finish(200, true)
  expect(copy.signal.aborted).toBe(false)
})

test.each(['its headers', 'its body'])('fetch(request) stops waiting for %s', async (what) => {
  const server = createServer().listen(0, '127.0.0.1')
  onTestFinished(() => void server.close().closeAllConnections())
  await once(server, 'listening')
  const exchange = exchangeAt(`http://127.0.0.1:${server.address().port}`)
  const response = fetch(exchange.request)
  const outcome = response.then((each) => each.text()).catch((error) => error.name)
  const [, sending] = await once(server, 'request')
  if (what === 'its body') {
    sending.write('The start')
    await response
  }
  await leave(exchange)
  expect(await outcome).toBe('AbortError')
})
