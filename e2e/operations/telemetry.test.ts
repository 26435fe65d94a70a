import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { builtFixture } from '../support/apps.ts'
import { startCollector } from './collector.ts'
import { jsonLines, ownServer, PROD } from './support.ts'

const TRACE = '4bf92f3577b34da6a3ce929d0e0e4736'
const CALLER = '00f067aa0ba902b7'
const traced = { traceparent: `00-${TRACE}-${CALLER}-01`, tracestate: 'vendor=1,other=2' }

let root
beforeAll(async () => {
  root = await builtFixture('operations')
  const installed = join(import.meta.dirname, '../../packages/autumn-web/node_modules')
  symlinkSync(join(installed, '@opentelemetry'), join(root, 'node_modules/@opentelemetry'))
})

const start = ({ url }, protocol, env = {}) =>
  ownServer(root, {
    ...PROD,
    AUTUMN_TELEMETRY__ENABLED: 'True',
    AUTUMN_TELEMETRY__SERVICE_NAME: 'bookmarks',
    AUTUMN_TELEMETRY__SERVICE_NAMESPACE: 'apps',
    AUTUMN_TELEMETRY__OTLP_ENDPOINT: url,
    AUTUMN_TELEMETRY__PROTOCOL: protocol,
    ...env,
  })
const attributesOf = ({ attributes }) =>
  Object.fromEntries(attributes.map(({ key, value }) => [key, Object.values(value)[0]]))

test('a request has one server span, named by its template, around render and action', async () => {
  const collector = await startCollector('http')
  const app = await start(collector, 'http/json')
  const page = await fetch(`${app.url}/items/7`, { headers: traced })
  const form = new FormData()
  form.set(/name="(\$ACTION_ID[^"]*)"/.exec(await page.text())[1], '')
  const post = await fetch(`${app.url}/items/7`, { method: 'POST', body: form, redirect: 'manual' })
  const failed = await fetch(`${app.url}/fail`, {
    headers: { traceparent: `00-${'0'.repeat(32)}-${CALLER}-01` },
  })
  const missing = await fetch(`${app.url}/nowhere`)
  const unsampled = await fetch(app.url, {
    headers: { traceparent: `00-${'a'.repeat(32)}-${CALLER}-00` },
  })
  await unsampled.text()
  const sent = () => Buffer.concat(collector.received.map(({ body }) => body)).toString()
  await expect.poll(sent).toContain('/nowhere')
  expect(await app.stop()).toBe(0)

  const batches = collector.received.flatMap(({ body }) => JSON.parse(body).resourceSpans)
  expect(attributesOf(batches[0].resource)).toMatchObject({
    'service.name': 'bookmarks',
    'service.namespace': 'apps',
    'deployment.environment.name': 'prod',
  })
  const spans = batches.flatMap(({ scopeSpans }) => scopeSpans.flatMap((scope) => scope.spans))
  const traceOf = ({ headers }) =>
    spans.filter(({ traceId }) => traceId === headers.get('traceparent').split('-')[1])
  const servers = spans.filter(({ kind }) => kind === 2)
  expect(servers.map(({ name }) => name).toSorted()).toEqual([
    'GET',
    'GET /fail',
    'GET /items/[id]',
    'POST /items/[id]',
  ])

  const [render, server] = traceOf(page)
  expect(server).toMatchObject({
    traceId: TRACE,
    parentSpanId: CALLER,
    traceState: traced.tracestate,
  })
  expect(attributesOf(server)).toMatchObject({
    'http.route': '/items/[id]',
    'http.response.status_code': 200,
  })
  expect(render).toMatchObject({ name: 'render', parentSpanId: server.spanId })
  expect(page.headers.get('traceparent')).toBe(`00-${TRACE}-${server.spanId}-01`)
  expect(page.headers.get('tracestate')).toBe(traced.tracestate)

  const outcomes = (response) =>
    traceOf(response).map(({ name, status }) => [name, status.code ?? 0])
  expect(outcomes(post)).toEqual([
    ['action order', 0],
    ['POST /items/[id]', 0],
  ])
  expect(outcomes(failed)).toEqual([
    ['render', 2],
    ['GET /fail', 2],
  ])
  expect(outcomes(missing)).toEqual([['GET', 0]])
  expect(outcomes(unsampled)).toEqual([])

  const lines = jsonLines(app).filter(({ trace_id }) => trace_id === TRACE)
  expect(lines.map(({ msg, span_id }) => [msg, span_id])).toEqual([
    ['Shown.', render.spanId],
    ['request', server.spanId],
  ])
})

test.each([
  [
    'Grpc',
    'grpc',
    '/opentelemetry.proto.collector.trace.v1.TraceService/Export',
    'application/grpc',
  ],
  ['HttpProtobuf', 'http', '/v1/traces', 'application/x-protobuf'],
])('spans arrive over %s', async (protocol, kind, path, type) => {
  const collector = await startCollector(kind)
  const app = await start(collector, protocol)
  await (await fetch(`${app.url}/items/7`, { headers: traced })).text()
  const bytes = () => Buffer.concat(collector.received.map(({ body }) => body))
  await expect.poll(() => bytes().includes('GET /items/[id]')).toBe(true)
  expect(bytes().includes(Buffer.from(TRACE, 'hex'))).toBe(true)
  expect(collector.received[0]).toMatchObject({ path, type })
})

test('requests are answered while the collector holds an export and never replies', async () => {
  const collector = await startCollector('stuck')
  const app = await start(collector, 'http')
  await (await fetch(app.url)).text()
  await expect.poll(() => collector.received.length).toBeGreaterThan(0)
  for (let count = 0; count < 20; count++) expect((await fetch(app.url)).status).toBe(200)
  expect(await app.stop()).toBe(0)
})

test('a provider replaces the exporter, and its own server span is named rather than doubled', async () => {
  const collector = await startCollector('http')
  const app = await start(collector, 'http', { OWN_TELEMETRY: '1' })
  await (await fetch(`${app.url}/items/7`)).text()
  expect(await app.stop()).toBe(0)
  expect(jsonLines(app).at(-1)).toMatchObject({
    msg: 'Flushed.',
    service: 'bookmarks',
    profile: 'prod',
    spans: ['render', 'GET /items/[id]'],
  })
  expect(collector.received).toEqual([])
})
