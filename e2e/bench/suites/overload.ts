import assert from 'node:assert/strict'
import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import { get } from 'node:http'
import { join } from 'node:path'
import { setTimeout as delay } from 'node:timers/promises'
import { until } from '../../support/processes.ts'
import { autumn, build, install, mustRun, rootOf } from '../contenders.ts'
import { ROUNDS, type Server, start, Table } from '../measure.ts'

const CONNECTIONS = 4000
const SECONDS = 15
/** With enough connections to keep the server busy, and no more. */
const PAGES = { '/large': 4, '/catalog': 16, '/shop': 16, '/waiting': 96 }

/** Runs wrk on core 1. Each connection pauses for `pauseMs` between an answer and its next request. */
async function offer(url: string, connections: number, seconds: number, pauseMs: number = 0) {
  const script = join(rootOf(autumn), 'pause.lua')
  writeFileSync(script, pauseMs ? `function delay() return math.random(0, ${2 * pauseMs}) end` : '')
  const flags = ['-t1', `-c${connections}`, `-d${seconds}s`, '--timeout', '10s', '-s', script]
  const report = await mustRun('taskset', ['-c', '1', 'wrk', ...flags, url], '.')
  if (report.includes('Socket errors')) throw new Error(`${url} lost requests:\n${report}`)
  const answered = Number(/(\d+) requests in/.exec(report)![1])
  const refused = Number(/Non-2xx or 3xx responses: (\d+)/.exec(report)?.[1] ?? 0)
  const answers = Number(/Requests\/sec:\s+([\d.]+)/.exec(report)![1])
  return { answers, goodput: answers * (1 - refused / answered) }
}

/** On a new connection, as a platform's probe comes. */
async function statusOf(url: string): Promise<number> {
  const [response] = await once(get(url, { agent: false }), 'response')
  await once(response.resume(), 'end')
  return response.statusCode
}

async function millisecondsFor(work: () => Promise<unknown>): Promise<number> {
  const began = performance.now()
  await work()
  return performance.now() - began
}

async function overwhelm(server: Server, url: string, pauseMs: number) {
  const probes: Promise<number>[] = []
  const memory: number[] = []
  const watch = setInterval(() => {
    probes.push(
      millisecondsFor(async () => assert.equal(await statusOf(`${server.url}/ready`), 200)),
    )
    memory.push(server.megabytes())
  }, 200)
  const load = await offer(url, CONNECTIONS, SECONDS, pauseMs).finally(() => clearInterval(watch))
  const afterwardsMs = await millisecondsFor(() =>
    until(async () => (await statusOf(url)) === 200, 'a page'),
  )
  const third = Math.floor(memory.length / 3)
  const [middle, last] = [memory.slice(third, -third), memory.slice(-third)]
  return {
    ...load,
    afterwardsMs,
    probeMs: Math.max(...(await Promise.all(probes))),
    megabytes: Math.max(...last),
    growth: Math.max(...last) / Math.max(...middle),
  }
}

export default async function overload(): Promise<void> {
  await install(autumn).then(() => build(autumn))
  const table = new Table()
  for (let round = 0; round < Math.min(ROUNDS, 3); round++) {
    for (const [path, connections] of Object.entries(PAGES)) {
      const server = await start(autumn)
      const url = `${server.url}${path}?name=Ada`
      await offer(url, connections, 12)
      let before = (await offer(url, connections, 5)).goodput
      for (const kind of ['ten times', 'flood']) {
        // About a second's worth of requests is waiting at the server, and so is not pausing.
        const pauseMs = kind === 'flood' ? 0 : Math.round(((CONNECTIONS - before) / before) * 100)
        const result = await overwhelm(server, url, Math.max(0, pauseMs))
        // The server counts as overloaded for a second after its last refusal.
        await delay(1500)
        const after = (await offer(url, connections, 5)).goodput
        const peak = (before + after) / 2
        before = after
        const add = (column: string, value: number): void =>
          table.add(`${path}, ${kind}`, column, value)
        add('Peak/s', peak)
        add('Answered ÷ peak', result.answers / peak)
        add('Goodput ÷ peak', result.goodput / peak)
        add('Slowest probe, ms', result.probeMs)
        add('First page after, ms', result.afterwardsMs)
        add('RSS, MB', result.megabytes)
        add('RSS, last third ÷ middle', result.growth)
      }
      await server.stop()
    }
  }
  table.print('Overload')
}
