import cluster, { type Worker } from 'node:cluster'
import type { Readable } from 'node:stream'
import { setTimeout as delay } from 'node:timers/promises'
import type { App } from '../core/app/app.ts'
import type { LogLevel } from '../core/config/core.ts'
import { ownEnv } from '../core/config/dotenv.ts'
import { type Call, connect } from './ipc.ts'
import { unsharedSettings } from './startup-log.ts'
import { exit, settlesWithin, onSignals, shutdownLimit } from './shutdown.ts'
import { WorkerMetrics } from './worker-metrics.ts'
import { type PrimaryMethods, WORKER_VARIABLE, type WorkerMethods } from './worker.ts'

const RESTART_MS = 1000
/** A worker that is stuck must not hold up the actuator of the others. */
const ANSWER_MS = 10_000

const PING_MS = 1000

interface Member {
  worker: Worker
  /** Set once the worker takes calls. */
  call?: Call<WorkerMethods>
  ended: Promise<number | null>
}

/** Forwards a worker's output in whole lines. Workers that shared a pipe would mix their lines. */
function relay(app: App, output: Readable): void {
  let rest = ''
  output.setEncoding('utf8').on('data', (chunk: string) => {
    const end = chunk.lastIndexOf('\n') + 1
    if (end > 0) app.logs.output.write(rest + chunk.slice(0, end))
    rest = end > 0 ? chunk.slice(end) : rest + chunk
  })
  output.on('end', () => rest && app.logs.output.write(`${rest}\n`))
}

/**
 * Kills a worker whose event loop is blocked. It takes SIGKILL, since no signal handler could run.
 */
function watchForHang(app: App, slot: number, { worker, call, ended }: Member): void {
  const limit = app.server.worker_timeout_secs
  // Counted in pings rather than by the clock, which also runs while the whole machine is paused.
  let silentSecs = 0
  const timer = setInterval(() => {
    if (silentSecs === 0) void call!('ping').then(() => (silentSecs = 0))
    if (silentSecs++ < limit) return
    clearInterval(timer)
    app.log.error(`Worker ${slot} has not answered for server.worker_timeout_secs (${limit}).`)
    worker.process.kill('SIGKILL')
  }, PING_MS).unref()
  void ended.then(() => clearInterval(timer))
}

/**
 * The primary holds a connection until the worker that it was passed to confirms. If the worker dies
 * first, Node never lets go of it, and its client would wait for good.
 */
function closeUnconfirmed({ process: child }: Worker): void {
  const send = child.send.bind(child) as (...args: unknown[]) => boolean
  // A worker has one unconfirmed connection at a time, and closing one twice is harmless.
  let last: { close(): void } | undefined
  child.send = (...args: unknown[]) => {
    if ((args[0] as { act?: string } | null)?.act === 'newconn') last = args[1] as typeof last
    return send(...args)
  }
  child.once('exit', () => last?.close())
}

/** Runs `count` workers, and replaces any that dies or hangs. Gives their port once all are ready. */
export async function runPrimary(app: App, count: number): Promise<number> {
  for (const change of unsharedSettings(app, 'process'))
    app.log.warn(`Workers do not share their memory. Set ${change}.`)
  const members = new Map<number, Member>()
  const levels = new Map<string, LogLevel>()
  const totals = new WorkerMetrics()
  let stopping: Promise<never> | undefined

  const askAll = (ask: (call: Call<WorkerMethods>, slot: number) => unknown): Promise<boolean> =>
    settlesWithin(
      Promise.all([...members].map(([slot, { call }]) => call && ask(call, slot))),
      ANSWER_MS,
    )
  const shared: Pick<PrimaryMethods, 'metrics' | 'setLevel'> = {
    async metrics() {
      await askAll(async (call, slot) => {
        const readings = await call('metrics')
        if (readings) totals.note(slot, readings)
      })
      return totals.read()
    },
    setLevel(name, level) {
      levels.set(name, level)
      return askAll((call) => call('setLevel', name, level))
    },
  }

  async function stopAll(grace: boolean, failed: boolean): Promise<never> {
    const all = [...members.values()]
    for (const { worker, call } of all) {
      if (call) void call('stop', grace)
      else worker.process.kill('SIGTERM')
    }
    const codes = Promise.all(all.map(({ call, ended }) => ended.then((code) => (call ? code : 0))))
    if (!(await settlesWithin(codes, shutdownLimit(app))))
      for (const { worker } of all) worker.process.kill('SIGKILL')
    return exit(app, failed || (await codes).some((code) => code !== 0) ? 1 : 0)
  }
  const stop = (grace: boolean, failed: boolean): Promise<never> =>
    (stopping ??= stopAll(grace, failed))

  /**
   * Resolves to the port, or to `undefined` if the worker exits first, having logged the reason.
   */
  function fork(slot: number): Promise<number | undefined> {
    return new Promise((resolve) => {
      // A worker reads `.env` for itself, and so knows which values came from there.
      const unset = Object.fromEntries(Object.keys(process.env).map((name) => [name, undefined]))
      const worker = cluster
        .fork({ ...unset, ...ownEnv(), [WORKER_VARIABLE]: slot })
        .on('error', () => {})
      closeUnconfirmed(worker)
      if (worker.process.stdout) relay(app, worker.process.stdout)
      const ended = new Promise<number | null>((done) => worker.process.once('close', done))
      const member: Member = { worker, ended }
      let served = false
      const call: Call<WorkerMethods> = connect(worker, {
        ...shared,
        join: () => ((member.call = call), [...levels]),
        ready(port) {
          served = true
          if (app.server.worker_timeout_secs > 0) watchForHang(app, slot, member)
          resolve(port)
        },
      } satisfies PrimaryMethods)
      members.set(slot, member)
      void ended.then((code) => {
        members.delete(slot)
        totals.retire(slot)
        resolve(undefined)
        if (!served || stopping) return
        const signal = worker.process.signalCode ?? undefined
        app.log.error(`Worker ${slot} ended, and is being replaced.`, { code, signal })
        void replace(slot)
      })
    })
  }

  async function replace(slot: number): Promise<void> {
    while (!stopping && !(await fork(slot))) {
      // With no worker left, the platform's own restart is the better remedy.
      if (members.size === 0) return stop(false, true)
      await delay(RESTART_MS)
    }
  }

  const output = process.stdout.isTTY ? 'inherit' : 'pipe'
  cluster.setupPrimary({ stdio: ['ignore', output, 'inherit', 'ipc'] })
  onSignals(app, (grace) => void stop(grace, false))
  // The first worker starts alone, so that it creates what the others share and errors appear once.
  const port = await fork(1)
  if (!port || stopping) return stop(false, true)
  const others = Array.from({ length: count - 1 }, (_, index) => fork(index + 2))
  return (await Promise.all(others)).every(Boolean) ? port : stop(false, true)
}
