import { AsyncLocalStorage } from 'node:async_hooks'
import { processWide } from '../../../plugin/index.ts'

export type Step = <T>(name: string, run: () => T | Promise<T>) => Promise<T>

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
