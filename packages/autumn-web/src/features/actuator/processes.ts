import type { App } from '../../core/app/app.ts'
import type { LogLevel } from '../../core/config/core.ts'
import { type Reading, snapshot } from './snapshot.ts'

/** All the processes behind one port, which the actuator presents as one server. */
export interface Processes {
  metrics(): Reading[] | Promise<Reading[]>
  setLevel(name: string, level: LogLevel): unknown
}

/** The service through which a worker reaches the others. */
export const PROCESSES = 'actuator.processes'

export const thisProcess = (app: App): Processes => ({
  metrics: () => snapshot(app),
  setLevel: (name, level) => app.logs.setLevel(name, level),
})

export const processesOf = (app: App): Processes =>
  (app.services.get(PROCESSES) as Processes | undefined) ?? thisProcess(app)
