// FUZZ_SEED picks other requests, and FUZZ_SECONDS goes on for that long: see CONTRIBUTING.md.
import * as fc from 'fast-check'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { PROD, rawSocket } from '../../operations/support.ts'
import { builtFixture, type RunningApp, startApp } from '../../support/apps.ts'
import { ask, inFlight } from '../support.ts'
import { generators, KINDS, type Raw, type Target } from './generators.ts'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'

const seed = Number(process.env.FUZZ_SEED ?? 13)
const longMs = Number(process.env.FUZZ_SECONDS ?? 0) * 1000
const RUNS = 500

let app: RunningApp, target: Target

async function discover(): Promise<Target> {
  const page = (await ask(app.url, '/input/form')).text
  const forms = page
    .match(/<form.*?<\/form>/gs)!
    .map((form) =>
      [...form.matchAll(/type="hidden" name="([^"]+)"(?: value="([^"]*)")?/g)].map(
        ([, name, value = '']): [string, string] => [name!, value.replaceAll('&quot;', '"')],
      ),
    )
  return {
    forms,
    actions: [...new Set(JSON.stringify(forms).match(/[\da-f]{12}#[\w$]+/g))],
    script: /src="(\/assets\/[^"]+)"/.exec(page)![1]!,
    build: JSON.parse(readFileSync(join(app.root, 'dist/autumn.json'), 'utf8')).id,
  }
}

beforeAll(async () => {
  app = await startApp(await builtFixture('exposed'), 'build', {
    ...PROD,
    NODE_OPTIONS: '--max-old-space-size=256',
    AUTUMN_LOG__LEVELS__HTTP: 'warn',
    AUTUMN_SERVER__TRUSTED_PROXIES: '127.0.0.1',
    AUTUMN_SECURITY__CORS__ALLOWED_ORIGINS: 'https://x.test',
  })
  target = await discover()
  expect(target.actions).toHaveLength(4)
})
afterAll(() => app?.stop('SIGKILL'))

async function statusesOf({ bytes, whole }: Raw): Promise<number[]> {
  const { socket, closed } = await rawSocket(app.url)
  socket.write(Buffer.from(bytes, 'latin1'))
  // The server may rightly wait for more of a request that is not whole.
  if (!whole) socket.setTimeout(20, () => socket.end())
  const received = await closed
  return [...received.matchAll(/HTTP\/1\.1 ([2-5]\d\d) /g)].map(([, status]) => Number(status))
}

/** Proves that the requests get past the first check. */
const EXPECTED = {
  urls: [200, 307, 308, 400, 404, 405],
  headers: [200, 400, 404],
  ranges: [200, 206, 416],
  forms: [303, 400, 413, 422],
  calls: [200, 400, 413],
  json: [200, 400],
  framing: [200, 400],
}

test.concurrent.each(KINDS)(
  'generated %s never give a 5xx',
  { timeout: longMs + 120_000 },
  async (kind) => {
    const seen = new Map<number, number>()
    const property = fc.asyncProperty(generators(target)[kind], async (raw) => {
      const statuses = await statusesOf(raw)
      for (const status of statuses) seen.set(status, (seen.get(status) ?? 0) + 1)
      if (statuses.every((status) => status < 500) && (statuses.length > 0 || !raw.whole)) return
      throw new Error(`The answer was [${statuses}]. The log ends:\n${app.log().slice(-2000)}`)
    })
    const end = Date.now() + longMs
    let round = 0
    do await fc.assert(property, { seed: seed + round++, numRuns: RUNS })
    while (Date.now() < end)
    if (longMs > 0) console.log(kind, round * RUNS, JSON.stringify(Object.fromEntries(seen)))
    expect([...seen.keys()]).toEqual(expect.arrayContaining(EXPECTED[kind]))
  },
)

test('what an inline action has captured cannot be swapped for a promise that fails', async () => {
  const inline = target.actions.find((id) => id.includes('inline'))!
  const call = `/input/form?_rsc=x&_action=${encodeURIComponent(inline)}`
  expect((await ask(app.url, call, { method: 'POST' }, '[{"then":"$T0"}]')).status).toBe(404)

  const form = new URLSearchParams({
    $ACTION_REF_1: '',
    '$ACTION_1:0': JSON.stringify({ id: inline, bound: '$@1' }),
    '$ACTION_1:1': '["$@2"]',
    '$ACTION_1:2': '"$o0"',
  })
  const headers = { 'content-type': 'application/x-www-form-urlencoded' }
  const posted = await ask(app.url, '/input/form', { method: 'POST', headers }, String(form))
  expect(posted.status).toBe(404)
})

test('the server has logged no error, holds no request, and stops cleanly', async () => {
  await expect.poll(() => inFlight(app.url)).toBe(0)
  expect(
    app
      .log()
      .match(/^.*"level":"error".*$/gm)
      ?.slice(0, 5) ?? [],
  ).toEqual([])
  expect(await app.stop()).toBe(0)
})
