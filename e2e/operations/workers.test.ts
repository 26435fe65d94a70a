import { beforeAll, expect, test } from 'vitest'
import { builtFixture } from '../support/apps.ts'
import {
  AUTHORISED,
  failedBoot,
  getFresh,
  getJson,
  jsonLines,
  ownServer,
  PROD,
  refuses,
} from './support.ts'

const TWO = { ...PROD, AUTUMN_SERVER__WORKERS: '2' }
let root
beforeAll(async () => {
  root = await builtFixture('operations')
})

/** Asks for `path` until two workers other than `except` have logged it. Returns how often it asked. */
async function reachBoth(app, path, match, except = 0) {
  let asked = 0
  const pids = () =>
    new Set(
      jsonLines(app)
        .filter(match)
        .map(({ pid }) => pid)
        .filter((pid) => pid !== except),
    )
  await expect
    .poll(
      async () => {
        await getFresh(app.url + path)
        asked++
        return pids().size
      },
      { timeout: 90_000 },
    )
    .toBe(2)
  return { asked, pids: [...pids()] }
}

test('workers share the port, metrics and log levels, are replaced, and drain', async () => {
  const app = await ownServer(root, TWO)
  const metrics = () => getJson(`${app.url}/actuator/metrics`, AUTHORISED)
  const count = async () =>
    (await metrics()).http_request_duration_seconds.series.find(
      ({ labels }) => labels.route === '/items/[id]',
    ).count

  const body = '{"level":"debug"}'
  await fetch(`${app.url}/actuator/loggers/shop`, { ...AUTHORISED, method: 'PUT', body })
  const before = await reachBoth(app, '/items/before', ({ id }) => id === 'before')
  await expect.poll(count).toBe(before.asked)
  const memory = (await metrics()).process_resident_memory_bytes.series
  expect(memory.map(({ labels }) => labels.worker).toSorted()).toEqual(['1', '2'])

  process.kill(before.pids[0], 'SIGKILL')
  await app.waitFor(/is being replaced/)
  const after = await reachBoth(app, '/items/after', ({ id }) => id === 'after', before.pids[0])
  await expect.poll(count).toBe(before.asked + after.asked)

  const held = getFresh(`${app.url}/held/drain`)
  await app.waitFor(/Holding drain.*\n/)
  app.child.kill('SIGTERM')
  await app.waitFor(/Stopped the older/)
  process.kill(jsonLines(app).find(({ msg }) => msg === 'Holding drain.').pid, 'SIGUSR2')
  expect(await held).toBe('released')
  expect(await app.exited).toBe(0)
  expect(app.log().match(/Stopped the older/g)).toHaveLength(2)
  expect(app.log().match(/Listening on/g)).toHaveLength(1)
  expect(await refuses(app.url)).toBe(true)
})

test.each([
  [
    { AUTUMN_SESSION__BACKEND: 'memory' },
    /session.backend = "memory" keeps sessions in one process/g,
  ],
  [{ START: 'fail' }, /The licence has run out/g],
])('%j stops the boot, and says why once', async (env, reason) => {
  const { code, output } = await failedBoot(root, { ...TWO, ...env })
  expect(output.match(reason)).toHaveLength(1)
  expect(code).toBe(1)
})
