import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { scope } from '../../core/app/context.ts'
import { partsOf } from '../../core/http/responses.ts'
import { speedUpJson } from './json-response.ts'

const native = Response.json
speedUpJson()
const inRequest = (...args) => scope.run({ exchange: {} }, () => Response.json(...args))

async function observed(create) {
  let response
  try {
    response = create()
  } catch (error) {
    return error.name
  }
  const { status, statusText, ok, type, url, redirected, headers, bodyUsed } = response
  headers.set('x-later', 'yes')
  const copies = [response.clone(), new Response(response.clone().body, response)]
  return {
    fields: [response instanceof Response, status, statusText, ok, type, url, redirected, bodyUsed],
    sent: [...partsOf(response).headers],
    cookies: headers.getSetCookie(),
    copies: await Promise.all(copies.map(async (r) => [r.status, [...r.headers], await r.text()])),
    json: await response.json(),
    used: response.bodyUsed,
    again: await response.text().catch((error) => error.name),
  }
}

test('Response.json() in a request behaves as the platform’s does, mistakes included', async () => {
  const name = fc.constantFrom('Set-Cookie', 'Content-Type', 'x-a', 'bad name')
  const pairs = fc.array(fc.tuple(name, fc.constantFrom('a', ' b ', 'c\nd')), { maxLength: 3 })
  const init = fc.record(
    {
      status: fc.constantFrom(200, 201, 204, 302, 304, 404, 599, 600, 101, 200.5, '201', null),
      statusText: fc.constantFrom(undefined, 'Fine'),
      headers: fc.oneof(pairs, pairs.map(Object.fromEntries)),
    },
    { requiredKeys: [] },
  )
  await fc.assert(
    fc.asyncProperty(
      fc.anything({ withBigInt: true, withDate: true, stringUnit: 'binary' }),
      fc.oneof({ arbitrary: init, weight: 5 }, fc.constantFrom(undefined, null, 404)),
      async (...args) =>
        void expect(await observed(() => inRequest(...args))).toEqual(
          await observed(() => native(...args)),
        ),
    ),
    { seed: 1, numRuns: 1000 },
  )
})

test('only a request gets the response without a stream', () => {
  expect(partsOf(inRequest({ a: 1 })).body).toBe('{"a":1}')
  expect(partsOf(Response.json({ a: 1 })).body).toBeInstanceOf(ReadableStream)
})
