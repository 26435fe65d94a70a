import { once } from 'node:events'
import { connect, createServer } from 'node:http2'
import { text } from 'node:stream/consumers'
import { expect, onTestFinished, test } from 'vitest'
import { answerNode } from './node-adapter.ts'

const echoHeaders = ({ headers }) => ({
  reply: (async () => ({
    status: 200,
    headers: {},
    body: JSON.stringify([...new Headers(headers)]),
  }))(),
  finish() {},
  fail() {},
})

test('a request over HTTP/2 has a host, and headers that a Request accepts', async () => {
  const server = createServer((request, response) => answerNode(echoHeaders, request, response))
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const host = `127.0.0.1:${server.address().port}`
  const session = connect(`http://${host}`)
  onTestFinished(() => {
    session.destroy()
    server.close()
  })
  const answer = await text(session.request({ ':path': '/', cookie: 'a=1' }))
  expect(Object.fromEntries(JSON.parse(answer))).toEqual({ host, cookie: 'a=1' })
})
