import type { StandardSchemaV1 } from '@standard-schema/spec'
import { type App, defineService, SetupError } from '../../plugin/index.ts'
import { JOBS_FOLDER } from './config.ts'
import { type Duration, milliseconds } from './duration.ts'

/** Holds the definition behind what `job()` and `scheduled()` return. */
export const DEFINITION: unique symbol = Symbol.for('autumn.definition')

export interface JobContext {
  /** The same in every attempt, so it can serve as an idempotency key. */
  id: string
  /** Counts from 1. */
  attempt: number
  /** Fires at the timeout, and when the job is taken from this worker. */
  signal: AbortSignal
}

export interface JobDefinition {
  kind: 'job'
  name: string
  schema: StandardSchemaV1 | undefined
  retries: number
  retryDelayMs: number
  timeoutMs: number
  concurrency: number
  /** For arguments that hold secrets: what is shown, and what is kept after completion. */
  redact?(args: any): unknown
  handler(args: any, context: JobContext): unknown
}

export interface TaskContext {
  /** The time for which this run was due. */
  tick: Date
  /** Fires at the timeout, and when the process must stop. */
  signal: AbortSignal
}

export interface TaskDefinition {
  kind: 'task'
  name: string
  when: { cron: string; timezone: string } | { every: Duration; everyMs: number }
  perReplica: boolean
  catchUp: boolean
  timeoutMs: number
  handler(context: TaskContext): unknown
}

type Definition = JobDefinition | TaskDefinition

export function checkBasics(name: unknown, handler: unknown, maker: string): void {
  if (typeof name !== 'string' || !/^[\w./-]{1,100}$/.test(name)) {
    throw new SetupError(
      `${maker}() needs a name of up to 100 letters, digits and _ . / -, such as ` +
        `'send-digest', but got ${JSON.stringify(name)}.`,
    )
  }
  if (typeof handler !== 'function')
    throw new SetupError(
      `${maker}({ name: '${name}' }, …) needs a function as its second argument.`,
    )
}

export function timeoutOf(timeout: Duration | undefined, name: string): number {
  const ms = milliseconds(timeout ?? '15m', `The timeout of ${name}`)
  if (ms > 0 && ms <= 13 * 86_400_000) return ms
  throw new SetupError(`The timeout of ${name} must be above 0 and at most 13 days.`)
}

export interface Definitions {
  jobs: Map<string, JobDefinition>
  tasks: Map<string, TaskDefinition>
  add(definition: Definition | undefined, source: string): void
  /** Set once the jobs plugin has been set up, which another plugin's `withJobs` can follow. */
  onAdded?(): void
}

const definitionOf = (value: unknown): Definition | undefined =>
  (value as { [DEFINITION]?: Definition } | null | undefined)?.[DEFINITION]

export const definitionsOf = defineService('jobs.definitions', (app: App): Definitions => {
  const found: Definitions = { jobs: new Map(), tasks: new Map(), add }
  const sources = new Map<Definition, string>()

  function add(definition: Definition | undefined, source: string): void {
    if (!definition || sources.has(definition)) return
    const named: Map<string, Definition> = definition.kind === 'job' ? found.jobs : found.tasks
    const rival = named.get(definition.name)
    if (rival) {
      throw new SetupError(
        `The name "${definition.name}" is used in ${sources.get(rival)} and in ${source}. Rename one.`,
      )
    }
    named.set(definition.name, definition)
    sources.set(definition, source)
  }

  for (const [file, exports] of Object.entries(app.discovered(JOBS_FOLDER))) {
    const definitions = Object.values(exports).map(definitionOf)
    for (const definition of definitions) add(definition, file)
    if (!definitions.some(Boolean))
      app.log.warn(`${file} exports no job or schedule. Export one, or begin its name with _.`)
  }
  return found
})

/** What `withJobs()` does, once the app exists. */
export function addDefinitions(app: App, added: unknown[]): void {
  const definitions = definitionsOf(app)
  for (const each of added) definitions.add(definitionOf(each), 'withJobs()')
  definitions.onAdded?.()
}
