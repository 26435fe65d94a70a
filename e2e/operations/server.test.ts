import { once } from 'node:events'
import { readdirSync, readFileSync } from 'node:fs'
import { get } from 'node:http'
import { join } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { builtFixture, writeFiles } from '../support/apps.ts'
import { freePort, launch } from '../support/processes.ts'
import {
  failedBoot,
  getFresh,
  getJson,
  jsonLines,
  ownServer,
  PROD,
  rawSocket,
  refuses,
} from './support.ts'

let root
beforeAll(async () => {
  root = await builtFixture('operations')
})

describe('boot', () => {
  test('one build runs in two environments, and says what standalone lacks', async () => {
    const other = await builtFixture('operations')
    writeFiles(other, { '.env': 'OWNER=Ada\nAUTUMN_SHOP__TITLE=Books' })
    const [one, two] = await Promise.all([
      ownServer(root, { ...PROD, AUTUMN_SHOP__TITLE: 'Tools' }),
      ownServer(other),
    ])
    expect(await getFresh(one.url)).toContain('Hello from Tools of nobody in prod')
    expect(await getFresh(two.url)).toContain('Hello from Books of Ada in standalone')
    expect(two.log()).toMatch(/second replica, set: AUTUMN_PROFILE=prod, security.secret/)
    expect(one.log()).not.toContain('second replica')
    await two.waitFor(/\d\d:\d\d:\d\d\.\d{3} INFO {2}http: GET \/ 200 [\d.]+ms request_id=/)

    // A balancer closes an idle connection after 60 s, and must be the first to do so.
    const { headers } = await fetch(one.url)
    expect(headers.get('keep-alive')).toBe('timeout=75')

    const { code, output } = await failedBoot(root, { ...PROD, PORT: new URL(one.url).port })
    expect(code).toBe(1)
    expect(output).toMatch(/^Port \d+ on 127.0.0.1 is already in use.*server.port\.\n$/)
  })

  test('nothing of the build’s environment is in its files', () => {
    const files = readdirSync(join(root, 'dist'), { recursive: true }).filter((f) =>
      f.endsWith('.js'),
    )
    expect(files.some((file) => file.startsWith('client'))).toBe(true)
    const leaking = files.filter((f) =>
      readFileSync(join(root, 'dist', f), 'utf8').includes('set-at-build-time'),
    )
    expect(leaking).toEqual([])
  })

  test.each([
    [
      { PORT: 'eighty', AUTUMN_SHOP__TITEL: 'x' },
      /2 problems[^]*"eighty" \(PORT\)[^]*AUTUMN_SHOP__TITLE\?/,
    ],
    [{ START: 'fail' }, /^(?=[^]*Closed what was opened)(?=[^]*The licence has run out)/],
  ])('%j ends with exit 1 and no stack', async (env, expected) => {
    const { code, output } = await failedBoot(root, { ...PROD, ...env })
    expect(output).toMatch(expected)
    expect(output).not.toMatch(/^\s+at |Listening/m)
    expect(code).toBe(1)
  })

  test('during a slow start the app is live but not started, and requests wait', async () => {
    const port = await freePort()
    const env = { ...PROD, START: 'slow', HOST: '127.0.0.1', PORT: String(port) }
    const app = launch(process.execPath, ['server'], { cwd: root, env })
    onTestFinished(() => app.stop('SIGKILL'))
    await app.waitFor(/Starting slowly/)
    const status = async (path) => (await fetch(`http://127.0.0.1:${port}${path}`)).status
    let answered = false
    const page = status('/').finally(() => (answered = true))
    expect(await Promise.all(['/live', '/startup', '/ready'].map(status))).toEqual([200, 503, 503])
    expect(answered).toBe(false)
    app.child.kill('SIGUSR2')
    expect([await page, await status('/startup'), await status('/ready')]).toEqual([200, 200, 200])
  })
})

describe('shutdown', () => {
  test('SIGTERM fails readiness but goes on serving during the grace', async () => {
    const app = await ownServer(root, { ...PROD, AUTUMN_SERVER__PRESTOP_GRACE_SECS: '600' })
    app.child.kill('SIGTERM')
    await app.waitFor(/Shutting down/)
    const ready = await fetch(`${app.url}/ready`)
    expect([ready.status, (await ready.json()).status]).toEqual([503, 'draining'])
    expect((await fetch(`${app.url}/live`)).status).toBe(200)
    expect(await getFresh(app.url)).toContain('Hello')
  })

  test('then ends streams and idle sockets, drains, runs hooks newest first, and exits 0', async () => {
    const app = await ownServer(root, { ...PROD, AUTUMN_SERVER__PRESTOP_GRACE_SECS: '0.05' })
    const silent = await rawSocket(app.url)
    const events = await fetch(`${app.url}/api/events`)
    const [unread] = await once(get(`${app.url}/api/large`), 'response')
    const held = fetch(`${app.url}/held/drain`)
    await app.waitFor(/Holding drain/)

    app.child.kill('SIGTERM')
    expect(await events.text()).toBe('data: 1\n\n')
    await silent.closed
    expect(await refuses(app.url)).toBe(true)
    expect(app.log()).not.toContain('Stopped')

    app.child.kill('SIGUSR2')
    expect((await held).headers.get('connection')).toBe('close')
    expect(await (await held).text()).toBe('released')
    expect((await buffer(unread)).length).toBe(32 * 1024 * 1024)
    expect(await app.exited).toBe(0)
    const lines = jsonLines(app)
    expect(lines).toContainEqual(expect.objectContaining({ path: '/held/drain', status: 200 }))
    expect(lines.slice(-3).map(({ msg }) => msg)).toEqual([
      'Stopped the newer.',
      'Stopped the older.',
      'Closed what was opened.',
    ])
  })

  test('an overrun cuts the request, still runs the hooks, and exits 1', async () => {
    const app = await ownServer(root, { ...PROD, AUTUMN_SERVER__SHUTDOWN_TIMEOUT_SECS: '0.1' })
    const held = fetch(`${app.url}/held/forever`).catch(() => 'cut')
    await app.waitFor(/Holding forever/)
    expect(await app.stop()).toBe(1)
    expect(await held).toBe('cut')
    expect(app.log()).toMatch(/shutdown_timeout_secs[^]*Stopped the older/)
  })

  test('a stray rejection is logged and survived; an exception ends in order', async () => {
    const app = await ownServer(root, PROD)
    await fetch(`${app.url}/api/reject`)
    await app.waitFor(/nothing handled it/)
    expect(app.log()).toContain('Nobody waited for this')
    expect(await getFresh(app.url)).toContain('Hello')
    await fetch(`${app.url}/api/crash`)
    expect(await app.exited).toBe(1)
    expect(app.log()).toMatch(/Nobody caught this[^]*Stopped the older/)
  })
})

describe('clients', () => {
  test('that never finish their headers or body get 408', async () => {
    const app = await ownServer(root, {
      ...PROD,
      AUTUMN_SERVER__HEADERS_TIMEOUT_SECS: '0.1',
      AUTUMN_SERVER__REQUEST_TIMEOUT_SECS: '0.2',
    })
    const [headers, body] = await Promise.all([rawSocket(app.url), rawSocket(app.url)])
    headers.socket.write('GET / HTTP/1.1\r\nHost: a')
    body.socket.write('POST /api/echo HTTP/1.1\r\nHost: a\r\nContent-Length: 9\r\n\r\nhalf')
    expect(await headers.closed).toMatch(/^HTTP\/1.1 408/)
    expect(await body.closed).toMatch(/^HTTP\/1.1 408/)
  })

  test('that go on sending past the size limit get 413, and are cut off', async () => {
    const app = await ownServer(root, {
      ...PROD,
      AUTUMN_SERVER__MAX_REQUEST_BYTES: '1000000',
      // Longer than the test may take, so neither of these is what ends the connection.
      AUTUMN_SERVER__REQUEST_TIMEOUT_SECS: '3600',
      AUTUMN_SERVER__KEEP_ALIVE_TIMEOUT_SECS: '3600',
      NODE_OPTIONS: '--max-old-space-size=96',
    })
    const { socket, closed } = await rawSocket(app.url)
    const chunk = Buffer.from(`100000\r\n${'a'.repeat(0x100000)}\r\n`)
    socket.write('POST /api/echo HTTP/1.1\r\nHost: a\r\nTransfer-Encoding: chunked\r\n\r\n')
    socket.write(chunk)
    await once(socket, 'data')
    for (let sent = 0; sent < 128; sent++) await new Promise((done) => socket.write(chunk, done))
    expect(await closed).toMatch(/^HTTP\/1.1 413/)
    expect((await fetch(`${app.url}/live`)).status).toBe(200)
  })

  test('that leave fire the request’s signal, and their renders are collected', async () => {
    const app = await ownServer(root, { ...PROD, NODE_OPTIONS: '--expose-gc' })
    const renders = () => getJson(`${app.url}/api/renders`)
    let begun = 0
    for (const kind of ['awaited', 'streamed', 'hydrated']) {
      for (let round = 0; round < 4; round++) {
        const clients = await Promise.all(Array.from({ length: 100 }, () => rawSocket(app.url)))
        for (const { socket } of clients)
          socket.write(`GET /abandoned/${kind} HTTP/1.1\r\nHost: a\r\n\r\n`)
        begun += clients.length
        await expect.poll(renders).toMatchObject({ begun })
        for (const { socket } of clients) socket.destroy()
      }
      await expect.poll(renders).toMatchObject({ aborted: begun })
      // Caches of Node and React can hold on to a request or two, but not one for each.
      await expect.poll(() => getJson(`${app.url}/api/alive`)).toBeLessThan(10)
    }
    expect(jsonLines(app).filter(({ level }) => level === 'error')).toEqual([])
    expect(jsonLines(app)).toContainEqual(
      expect.objectContaining({ route: '/abandoned/[kind]', status: 499 }),
    )
  })
})
