import { SetupError } from '../config/setup-error.ts'
import type { App } from './app.ts'
import type { Diagnosis, SetupCheck } from './hooks.ts'

export const inOneLine = ({ message, fix }: Diagnosis): string =>
  fix ? `${message} ${fix}` : message

/** Runs every check, even after a failure, and returns their findings without duplicates. */
export async function diagnoseSetup(app: App, checks: SetupCheck[]): Promise<Diagnosis[]> {
  const found: Diagnosis[] = []
  for (const check of checks) {
    try {
      found.push(...[(await app.run(() => check(app))) ?? []].flat())
    } catch (error) {
      if (!(error instanceof SetupError)) throw error
      found.push({ status: 'fail', message: error.message })
    }
  }
  return [...new Map(found.map((each) => [inOneLine(each), each])).values()]
}

/** Logs the warnings, and throws one error that names every failure. */
export function enforceSetup(app: App, found: Diagnosis[]): void {
  for (const each of found) if (each.status === 'warn') app.log.warn(inOneLine(each))
  const problems = found.filter(({ status }) => status === 'fail').map(inOneLine)
  if (problems.length === 1) throw new SetupError(problems[0])
  if (problems.length > 1)
    throw new SetupError(
      [`The set-up has ${problems.length} problems:`, ...problems].join('\n\n  '),
    )
}
