import type { Diagnosis } from '../../../core/app/hooks.ts'
import { reasonOf } from '../../../core/config/setup-error.ts'

/** `manual` is for a checklist item that only a person can confirm. It never fails the command. */
export interface Verdict extends Omit<Diagnosis, 'status'> {
  status: Diagnosis['status'] | 'manual'
}

export interface Finding extends Verdict {
  name: string
}

/** Gives nothing when it does not apply. */
export type Check = () => Verdict | undefined | Promise<Verdict | undefined>

export const pass = (message: string): Verdict => ({ status: 'pass', message })
export const warn = (message: string, fix: string): Verdict => ({ status: 'warn', message, fix })
export const fail = (message: string, fix: string): Verdict => ({ status: 'fail', message, fix })
export const manual = (message: string, fix: string): Verdict => ({
  status: 'manual',
  message,
  fix,
})

async function runCheck(name: string, check: Check, timeoutSecs: number): Promise<Finding[]> {
  let timer: NodeJS.Timeout | undefined
  const late = new Promise<Verdict>((resolve) => {
    const fix = 'Check that its server is up and can be reached from here, or raise --timeout.'
    timer = setTimeout(resolve, timeoutSecs * 1000, fail(`No answer within ${timeoutSecs} s.`, fix))
  })
  try {
    const verdict = await Promise.race([check(), late])
    if (!verdict) return []
    const { status, message, fix } = verdict
    if (['pass', 'warn', 'fail', 'manual'].includes(status))
      return [{ name, status, message: String(message), fix }]
    return [{ name, ...fail('The check gave no status.', 'Return { status, message } from it.') }]
  } catch (error) {
    return [{ name, status: 'fail', message: reasonOf(error) }]
  } finally {
    clearTimeout(timer)
  }
}

/** Runs the checks side by side. One that throws or hangs is a failure, and hinders no other. */
export async function runChecks(
  checks: Iterable<[string, Check]>,
  timeoutSecs: number,
): Promise<Finding[]> {
  const running = [...checks].map(([name, check]) => runCheck(name, check, timeoutSecs))
  return (await Promise.all(running)).flat()
}
