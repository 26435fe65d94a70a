import { AsyncLocalStorage } from 'node:async_hooks'
import { type App, processWide } from '../../plugin/index.ts'
import { currentScope, type Scope } from '../db/plugin.ts'
import { decode, encode } from './codec.ts'
import { currentSql, type Sql, urgentSql } from './database.ts'
import type { JobContext } from './definitions.ts'
import { PermanentError, toJobError } from './errors.ts'
import { STEPS } from './tables.ts'

type Step = <T>(name: string, run: () => T | Promise<T>) => Promise<T>

export const runningJob: AsyncLocalStorage<Step> = processWide('job', () => new AsyncLocalStorage())

/**
 * Runs part of a job and stores its result. A later attempt gets that result and skips the part.
 *
 * @example const charge = await step('charge', () => payments.charge(order))
 */
export async function step<T>(name: string, run: () => T | Promise<T>): Promise<T> {
  const current = runningJob.getStore()
  if (!current)
    throw new Error(`step('${name}') was used outside a job. Call it in a job's handler.`)
  return current(name, run)
}

const RECORD = `
  INSERT INTO ${STEPS} (job_id, name, attempt, result, error, started_at)
  VALUES ($1::uuid, $2, $3::int, $4, $5::text::jsonb, clock_timestamp() - $6::int * interval '1 ms')
  ON CONFLICT DO NOTHING`

const isUndone = (scope: Scope | undefined): boolean =>
  scope !== undefined && (scope.state === 'rolled back' || isUndone(scope.parent))

export interface StepLog {
  step: Step
  /** Resolves once the failed steps are in the history. */
  recorded(): Promise<unknown>
}

/** `step` for one attempt at a job. */
export function stepsOf(app: App, { id, attempt, signal }: JobContext): StepLog {
  const failures: Promise<unknown>[] = []
  /** The steps of this attempt, each with the transaction that it ran in. */
  const seen = new Map<string, Scope | undefined>()
  let finished: Promise<Map<string, string>> | undefined

  const sqlHere = (): Sql => (currentScope(app) ? currentSql(app) : urgentSql(app))

  async function load(): Promise<Map<string, string>> {
    if (attempt === 1) return new Map()
    const rows = await sqlHere()<{ name: string; result: string }>(
      `SELECT name, result FROM ${STEPS} WHERE job_id = $1::uuid AND result IS NOT NULL`,
      [id],
    )
    return new Map(rows.map(({ name, result }) => [name, result]))
  }

  async function perform(name: string, run: () => unknown): Promise<string> {
    const began = performance.now()
    const took = (): number => Math.round(performance.now() - began)
    try {
      const value = await app.trace('job.step', { attributes: { step: name } }, async () => run())
      const result = encode(value, `The result of the step "${name}"`)
      // Within a transaction, the step is finished exactly when its writes are committed.
      await sqlHere()(RECORD, [id, name, attempt, result, null, took()])
      return result
    } catch (error) {
      const values = [id, name, attempt, null, JSON.stringify(toJobError(error)), took()]
      // Outside any transaction, which the error is about to roll back, and without holding it open.
      failures.push(urgentSql(app)(RECORD, values).catch(() => {}))
      throw error
    }
  }

  const runStep: Step = async <T>(name: string, run: () => T | Promise<T>): Promise<T> => {
    if (typeof name !== 'string' || !/^[^\0]{1,200}$/.test(name))
      throw new PermanentError('A step needs a name of up to 200 characters.')
    if (seen.has(name) && !isUndone(seen.get(name))) {
      throw new PermanentError(
        `The step "${name}" ran twice in one job. Give each its own name, such as \`${name} \${item.id}\`.`,
      )
    }
    signal.throwIfAborted()
    seen.set(name, currentScope(app))
    try {
      const stored = (await (finished ??= load())).get(name)
      // Decoded the first time too, so that every attempt sees the same value.
      return decode(stored ?? (await perform(name, run))) as T
    } catch (error) {
      seen.delete(name)
      throw error
    }
  }
  return { step: runStep, recorded: () => Promise.all(failures) }
}
