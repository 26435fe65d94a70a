import type { Exchange } from '../../core/app/exchange.ts'
import { Halt } from '../../core/app/halt.ts'
import { describeError, type ErrorContext } from '../../core/app/problem.ts'
import { Redirect } from '../../core/app/redirect.ts'
import { type Thrown, UNEXPECTED } from './failure.ts'

/**
 * `describeError`, once for each error, though Flight, the HTML renderer and `recover` all meet it.
 *
 * @param rerun An error page runs the layouts again, so an error with the same text is a repeat.
 */
export function describeOnce(exchange: Exchange, error: unknown, rerun = false): ErrorContext {
  const described = exchange.local('describedErrors', () => new Map<unknown, ErrorContext>())
  const same = (earlier: unknown): boolean =>
    earlier instanceof Error && error instanceof Error && String(earlier) === String(error)
  const key = (rerun && described.keys().find(same)) || error
  if (!described.has(key)) described.set(key, describeError(exchange, error))
  return described.get(key)!
}

/** Reports what a component threw, and returns what the browser may know of it. */
export function reportThrown(exchange: Exchange, error: unknown, rerun?: boolean): Thrown {
  // The status may be 200, and no cache may take the page for a good one.
  exchange.personal = true
  if (error instanceof Redirect) return { redirect: error.location }
  if (error instanceof Halt) return UNEXPECTED
  const { status, message, code, requestId } = describeOnce(exchange, error, rerun)
  return { status, message, code, requestId }
}
