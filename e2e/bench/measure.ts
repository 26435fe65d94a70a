import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { setTimeout as delay } from 'node:timers/promises'
import { type Env, freePort } from '../support/processes.ts'
import { type Contender, mustRun, QUIET, rootOf } from './contenders.ts'

export const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 5)
const [WARM_UP, MEASURED] = (process.env.BENCH_SECONDS ?? '3,4').split(',')

export interface Server {
  url: string
  /** From the spawn to the first page. */
  bootMs: number
  megabytes(): number
  peakMegabytes(): number
  stop(): Promise<void>
}

/** Starts a server with its log discarded: a build on core 0, unless `cores` says otherwise. */
export async function start(
  contender: Contender,
  options: { dev?: boolean; env?: Env; cores?: string } = {},
): Promise<Server> {
  const { dev, cores = dev ? '0,1' : '0' } = options
  const port = await freePort()
  const url = `http://127.0.0.1:${port}`
  // Autumn runs as `node server` gives it; the others expect to be told that this is production.
  const mode = dev || contender.folder === 'autumn' ? undefined : 'production'
  const began = performance.now()
  const child = spawn(
    'taskset',
    ['-c', cores, process.execPath, ...(dev ? contender.dev! : contender.start)],
    {
      cwd: rootOf(contender),
      env: { ...process.env, ...QUIET, NODE_ENV: mode, PORT: String(port), ...options.env },
      stdio: ['pipe', 'ignore', 'ignore'],
    },
  )
  const closed = once(child, 'close')
  process.once('exit', () => child.kill())
  while (
    !(await fetch(`${url}/hello?name=Ada`).then(
      (response) => response.text().then(() => response.ok),
      () => false,
    ))
  ) {
    if (child.exitCode !== null || performance.now() - began > 120_000)
      throw new Error(`${contender.name} did not start in ${rootOf(contender)}.`)
    await delay(10)
  }
  const memory = (field: string): number =>
    Number.parseInt(readFileSync(`/proc/${child.pid}/status`, 'utf8').split(`${field}:`)[1]!) / 1024
  return {
    url,
    bootMs: performance.now() - began,
    megabytes: () => memory('VmRSS'),
    peakMegabytes: () => memory('VmHWM'),
    async stop() {
      child.kill()
      await closed
    },
  }
}

/** What a visitor gets: the markup of `<main>`, or the JSON. */
export async function mainOf(url: string): Promise<string> {
  const body = await (await fetch(url)).text()
  return (/<main.*<\/main>/s.exec(body)?.[0] ?? body).replaceAll(
    /<!--.*?-->|<div hidden=""><\/div>/g,
    '',
  )
}

export interface Load {
  perSecond: number
  p99Ms: number
}

/** Runs wrk on core 1. `script` is a Lua file that shapes the request. */
export async function load(url: string, script?: string): Promise<Load> {
  const wrk = (seconds?: string): Promise<string> =>
    mustRun(
      'taskset',
      [
        '-c',
        '1',
        'wrk',
        '-t1',
        '-c16',
        `-d${seconds}s`,
        '--latency',
        '--timeout',
        '10s',
        ...(script ? ['-s', script] : []),
        url,
      ],
      '.',
    )
  await wrk(WARM_UP)
  const report = await wrk(MEASURED)
  if (/Non-2xx|Socket errors/.test(report)) throw new Error(`${url} failed under load:\n${report}`)
  const [, p99, unit] = /99%\s+([\d.]+)(\w+)/.exec(report)!
  return {
    perSecond: Number(/Requests\/sec:\s+([\d.]+)/.exec(report)![1]),
    p99Ms: Number(p99) * { us: 0.001, ms: 1, s: 1000 }[unit as 'us' | 'ms' | 's'],
  }
}

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b)
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2
}

/** Figures by row and column, printed as a Markdown table of medians. */
export class Table {
  readonly #rows = new Map<string, Map<string, number[]>>()

  add(row: string, column: string, value: number): void {
    const cells = this.#rows.get(row) ?? new Map<string, number[]>()
    this.#rows.set(row, cells.set(column, [...(cells.get(column) ?? []), value]))
  }

  /** Adds a row that divides one row by another. */
  ratio(top: string, bottom: string): this {
    for (const [column, values] of this.#rows.get(top)!) {
      const below = this.#rows.get(bottom)!.get(column)
      if (below && median(below) > 0)
        this.add(`${top} ÷ ${bottom}`, column, median(values) / median(below))
    }
    return this
  }

  print(title: string): void {
    const columns = [...new Set([...this.#rows.values()].flatMap((cells) => [...cells.keys()]))]
    const shown = (value: number): string =>
      value.toLocaleString('en', { maximumFractionDigits: value < 10 ? 2 : value < 100 ? 1 : 0 })
    const rows = [...this.#rows].map(([name, cells]) => [
      name,
      ...columns.map((column) => (cells.has(column) ? shown(median(cells.get(column)!)) : '')),
    ])
    const lines = [[title, ...columns], ['---', ...columns.map(() => '--:')], ...rows]
    console.log(`\n${lines.map((line) => `| ${line.join(' | ')} |`).join('\n')}`)
  }
}
