import { type Processes, processesOf, thisProcess } from '../features/actuator/index.ts'
import type { App } from '../core/app/app.ts'
import type { LogLevel } from '../core/config/core.ts'
import type { Build } from './build.ts'
import { connect } from './ipc.ts'
import { runWeb } from './web.ts'

/** Holds a worker's number, from 1. A replacement gets the number of the one that died. */
export const WORKER_VARIABLE = 'AUTUMN_WORKER'

/** What the primary can ask of a worker. */
export interface WorkerMethods extends Processes {
  stop(grace: boolean): void
  ping(): void
}

/** What a worker can ask of the primary. */
export interface PrimaryMethods extends Processes {
  /**
   * Says that the worker takes calls now. Returns the log levels that were changed before it
   * started.
   */
  join(): [string, LogLevel][]
  ready(port: number): void
}

export async function runWorker(app: App, build: Build): Promise<void> {
  const web = runWeb(app, build)
  const methods: WorkerMethods = { ...thisProcess(app), stop: web.stop, ping() {} }
  const call = connect<PrimaryMethods>(process, methods)
  processesOf.set(app, {
    metrics: async () => (await call('metrics')) ?? methods.metrics(),
    setLevel: (name, level) => call('setLevel', name, level),
  })
  process.on('SIGTERM', () => web.stop(true)).on('SIGINT', () => web.stop(false))

  const [port, levels = []] = await Promise.all([web.ready, call('join')])
  for (const [name, level] of levels) app.logs.setLevel(name, level)
  await call('ready', port)
}
