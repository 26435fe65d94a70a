import { once } from 'node:events'
import { get } from 'node:http'
import { connect } from 'node:net'
import { text } from 'node:stream/consumers'
import { setTimeout as delay } from 'node:timers/promises'
import { checkA11y } from 'autumn-web/a11y'
import { beforeAll, describe, expect, test } from 'vitest'
import { ownServer, PROD, rawSocket } from '../operations/support.ts'
import { builtFixture, type RunningApp } from '../support/apps.ts'
import { ask, inFlight, metric } from './support.ts'

const HTML = { headers: { accept: 'text/html' } }
let root: string
beforeAll(async () => void (root = await builtFixture('exposed')))

function serverWith(settings: Record<string, number>) {
  const named = Object.entries(settings).map(([key, value]) => [
    `AUTUMN_SERVER__${key.toUpperCase()}`,
    String(value),
  ])
  return ownServer(root, { ...PROD, ...Object.fromEntries(named) })
}
const many = <T>(count: number, make: () => T): T[] => Array.from({ length: count }, make)
const openGate = (app: RunningApp) => app.child.kill('SIGUSR2')
const begin = async (app: RunningApp, path: string) =>
  (await once(get(app.url + path, { agent: false }), 'response'))[0].on('error', () => {})
const head = (method: string, path: string, more = '') =>
  `${method} ${path} HTTP/1.1\r\nHost: x\r\n${more}\r\n`

describe('requests in flight', () => {
  test('past the limit they get 503, while probes and files are served', async () => {
    const app = await serverWith({ max_in_flight: 3 })
    const held = many(2, () => ask(app.url, '/api/held'))
    const streamed = await begin(app, '/slow?streamed')
    await expect.poll(() => inFlight(app.url)).toBe(3)

    const refused = await ask(app.url, '/api/pid')
    expect(refused).toMatchObject({ status: 503, headers: { 'retry-after': '1' } })
    expect(JSON.parse(refused.text).code).toBe('overloaded')
    const page = await ask(app.url, '/', { ...HTML, method: 'POST' }, 'a=1')
    expect([page.status, page.text]).toEqual([503, expect.stringContaining('nothing was saved')])
    expect(await checkA11y({ html: page.text })).toEqual([])
    for (const path of ['/live', '/ready', '/startup', '/health', '/digits.txt'])
      expect((await ask(app.url, path)).status, path).toBe(200)
    expect(await metric(app.url, 'autumn_requests_shed_total')).toBe(2)
    await app.waitFor(/overloaded.*server\.max_in_flight/)

    openGate(app)
    for (const answer of await Promise.all(held)) expect(answer.text).toBe('let go')
    expect(await text(streamed)).toContain('Let go')
    expect((await ask(app.url, '/')).status).toBe(200)
  })

  test('event streams, downloads and slow uploads take no place', async () => {
    const app = await serverWith({ max_in_flight: 2 })
    for (const path of ['/api/events', '/api/events', '/api/endless', '/api/endless'])
      expect((await begin(app, path)).statusCode).toBe(200)
    const uploads = await Promise.all(many(2, () => rawSocket(app.url)))
    for (const { socket } of uploads)
      socket.write(`${head('POST', '/api/echo', 'Connection: close\r\nContent-Length: 2\r\n')}a`)
    await expect.poll(() => inFlight(app.url)).toBe(6)
    await expect.poll(async () => (await ask(app.url, '/')).status).toBe(200)
    for (const { socket, closed } of uploads) {
      socket.write('b')
      expect(await closed).toMatch(/^HTTP\/1.1 200.*ab$/s)
    }
  })

  test('pipelined requests run in turn, and leave nothing behind when their client goes', async () => {
    const app = await serverWith({ max_in_flight: 2 })
    const inTurn = await rawSocket(app.url)
    inTurn.socket.write(
      head('GET', '/').repeat(10) + head('GET', '/digits.txt', 'Connection: close\r\n'),
    )
    expect((await inTurn.closed).match(/HTTP\/1.1 200/g)).toHaveLength(11)

    const leaving = await rawSocket(app.url)
    leaving.socket.write(head('GET', '/api/held').repeat(20))
    await expect.poll(() => inFlight(app.url)).toBe(1)
    leaving.socket.destroy()
    await expect.poll(() => inFlight(app.url)).toBe(0)

    const flood = await rawSocket(app.url)
    flood.socket.write(head('GET', '/').repeat(5000))
    expect((await flood.closed).split('HTTP/1.1').length).toBeLessThan(100)
  })
})

describe('a busy event loop', () => {
  test('sheds what would wait too long, answers probes ahead of it, and recovers', async () => {
    const app = await serverWith({})
    // Twenty seconds of work.
    const answers = many(1000, () => ask(app.url, '/api/burn'))
    let done = 0
    for (const answer of answers) void answer.then(({ status }) => (done += Number(status === 200)))
    await expect.poll(() => metric(app.url, 'autumn_requests_waiting')).toBeGreaterThan(0)
    expect((await ask(app.url, '/ready')).status).toBe(200)
    const doneAtProbe = done

    const statuses = (await Promise.all(answers)).map(({ status }) => status)
    expect(new Set(statuses)).toEqual(new Set([200, 503]))
    expect(done).toBeGreaterThan(doneAtProbe)
    expect(await metric(app.url, 'autumn_requests_shed_total')).toBe(1000 - done)
    await app.waitFor(/overloaded.*server\.max_delay_secs/)
    expect((await ask(app.url, '/api/burn')).status).toBe(200)
  })

  test('a few requests may wait however long it takes, and hundreds may be in flight', async () => {
    const app = await serverWith({ max_delay_secs: 0.01 })
    for (const { status } of await Promise.all(many(30, () => ask(app.url, '/api/burn'))))
      expect(status).toBe(200)

    const usual = await serverWith({})
    // What a stall has taught must not hold back requests that cost nothing.
    const convoy = many(40, () => ask(usual.url, '/api/held-then-burn'))
    await expect.poll(() => inFlight(usual.url)).toBe(40)
    openGate(usual)
    await Promise.all(convoy)
    const held = many(300, () => ask(usual.url, '/api/held'))
    await expect.poll(() => inFlight(usual.url)).toBe(300)
    openGate(usual)
    for (const { status } of await Promise.all(held)) expect(status).toBe(200)
  })
})

test('a page has a deadline for its first byte; a streamed part and a handler have none', async () => {
  const app = await serverWith({ page_timeout_secs: 2 })
  const streamed = await begin(app, '/slow?streamed')
  const handler = ask(app.url, '/api/held')
  await expect.poll(() => inFlight(app.url)).toBe(2)
  const [page, flight] = await Promise.all([
    ask(app.url, '/slow', HTML),
    ask(app.url, '/slow?streamed&_whole=1'),
  ])
  expect(page).toMatchObject({ status: 503, headers: { 'retry-after': '1' } })
  expect(page.text).toContain('took too long')
  expect(JSON.parse(flight.text).code).toBe('page_timeout')
  await app.waitFor(/server\.page_timeout_secs[^]*Aborted the page/)
  openGate(app)
  expect(await text(streamed)).toContain('Let go')
  expect((await handler).text).toBe('let go')
})

test('a reader that stalls is cut off; a slow one and an event stream are not', async () => {
  const app = await serverWith({ send_timeout_secs: 3 })
  const events = await begin(app, '/api/events')
  await Promise.all([begin(app, '/api/large'), begin(app, '/api/endless')])
  await app.waitFor(/^(?=[^]*Aborted large)(?=[^]*Aborted endless)/)

  let size = 0
  // It takes longer than the limit, with no long pause.
  for await (const chunk of await begin(app, '/api/large')) {
    if (size >> 20 !== (size += chunk.length) >> 20) await delay(200)
  }
  expect(size).toBe(24 * 2 ** 20)
  expect(app.log()).not.toContain('Aborted events')
  events.destroy()
  await app.waitFor(/Aborted events/)
})

test.each(['close', 'keep-alive'])(
  'a client that sends all before it reads gets its refusal (%s)',
  async (connection) => {
    const app = await serverWith({ max_request_bytes: 1000 })
    const bytes = 40 * 2 ** 20
    const socket = connect(Number(new URL(app.url).port), '127.0.0.1').pause()
    const headers = `Connection: ${connection}\r\nContent-Length: ${bytes}\r\n`
    socket.write(head('POST', '/api/echo', headers))
    socket.write(Buffer.alloc(bytes - 7))
    // Longer in all than the pause that is allowed, as on a busy machine or a slow line.
    for (let left = 7; left > 0; left--) await delay(900).then(() => socket.write('x'))
    if (connection !== 'close') socket.write(head('GET', '/digits.txt', 'Connection: close\r\n'))
    const received = await text(socket)
    expect(received).toMatch(/^HTTP\/1.1 413.*max_request_bytes/s)
    expect(received.endsWith('0123456789')).toBe(connection !== 'close')
  },
)

test.each([
  [417, 'Expect: more'],
  [431, `Cookie: ${'a'.repeat(20_000)}`],
  [400, 'Not a header'],
])('so does one whose headers Node answers with %d', async (status, header) => {
  const app = await serverWith({})
  const bytes = 10 * 2 ** 20
  const socket = connect(Number(new URL(app.url).port), '127.0.0.1').pause()
  socket.write(head('POST', '/', `Connection: close\r\nContent-Length: ${bytes}\r\n${header}\r\n`))
  await new Promise((sent) => socket.write(Buffer.alloc(bytes), sent))
  expect(await text(socket)).toMatch(new RegExp(`^HTTP/1.1 ${status} `))
})

test('a response that Node refuses to send is a 500, and nothing worse', async () => {
  const app = await serverWith({})
  expect((await ask(app.url, '/api/bad-header')).status).toBe(500)
  expect((await ask(app.url, '/')).status).toBe(200)
})

test('a worker that hangs is replaced, and the other serves meanwhile', async () => {
  const app = await serverWith({ workers: 2, worker_timeout_secs: 5 })
  const pids = new Set<string>()
  const seen = async () => pids.add((await ask(app.url, '/api/pid')).text).size
  await expect.poll(seen).toBe(2)
  const hung = ask(app.url, '/api/hang').catch((error) => error.code)
  await app.waitFor(/Hanging/)
  // The one that is passed to the hung worker must at least be closed.
  const meanwhile = await Promise.allSettled(many(10, () => ask(app.url, '/live')))
  expect(meanwhile.filter(({ status }) => status === 'fulfilled').length).toBeGreaterThan(8)
  expect(await hung).toBe('ECONNRESET')
  await app.waitFor(/has not answered for server\.worker_timeout_secs/)
  await expect.poll(seen).toBe(3)
  expect(await app.stop()).toBe(0)
})
