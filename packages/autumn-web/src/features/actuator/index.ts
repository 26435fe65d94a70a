// What the server and other features need of the actuator.
export { PROBES } from './probes.ts'
export { type Processes, processesOf, thisProcess } from './processes.ts'
export { combine, fromWorker, type Reading } from './metrics.ts'
