import { Readable } from 'node:stream'
import { expect, test } from 'vitest'
import { createResponse, partsOf, respond, toResponse } from './responses.ts'

const chunks = () => Readable.from([Buffer.from('a'), Buffer.from('b')], { objectMode: false })
const bodies = { text: () => 'ab', bytes: () => Buffer.from('ab'), stream: chunks }

test.for(Object.entries(bodies))(
  'an app gets the platform’s own Response for %s',
  async ([, body]) => {
    const response = toResponse(respond(body(), 201, { 'x-a': '1' }))
    expect(Object.getPrototypeOf(response)).toBe(Response.prototype)
    expect([response.status, response.headers.get('x-a'), response.bodyUsed]).toEqual([
      201,
      '1',
      false,
    ])
    const copy = Response.prototype.clone.call(response)
    expect(await Promise.all([Response.prototype.text.call(response), copy.text()])).toEqual([
      'ab',
      'ab',
    ])
  },
)

test('an unread body is sent as it was made, with the headers as they are now', () => {
  const source = chunks()
  const draft = respond(source, 200, {})
  draft.headers.set('x-before', '1')
  toResponse(draft).headers.set('x-after', '2')
  const { headers, body } = partsOf(draft)
  expect(Object.fromEntries(headers)).toEqual({ 'x-before': '1', 'x-after': '2' })
  expect(body).toBe(source)
  expect(source.readableFlowing).toBe(null)
})

test('a body that was cloned is sent through its stream, whole', async () => {
  const response = createResponse(chunks())
  expect(await response.clone().text()).toBe('ab')
  expect(await new Response(partsOf(response).body).text()).toBe('ab')
})

test('cancelling a body lets go of its source', async () => {
  const source = new Readable({ read() {} })
  await createResponse(source).body.cancel()
  expect(source.destroyed).toBe(true)
})
