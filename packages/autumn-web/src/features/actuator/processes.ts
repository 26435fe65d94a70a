import { type App, defineService, type LogLevel, type Service } from '../../plugin/index.ts'
import { type Reading, snapshot } from './metrics.ts'

/** All the processes behind one port, which the actuator presents as one server. */
export interface Processes {
  metrics(): Reading[] | Promise<Reading[]>
  setLevel(name: string, level: LogLevel): unknown
}

export const thisProcess = (app: App): Processes => ({
  metrics: () => snapshot(app),
  setLevel: (name, level) => app.logs.setLevel(name, level),
})

/** With several workers, the server sets one that reaches them all. */
export const processesOf: Service<Processes> = defineService('actuator.processes', thisProcess)
