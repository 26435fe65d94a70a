// The server's side of an error that the browser caught: the router asks for the URL's error page.
import type { Exchange } from '../../core/app/exchange.ts'
import type { ErrorContext } from '../../core/app/problem.ts'
import { statusText } from '../../core/http/errors.ts'
import { type CaughtFailure, ERROR_PAGE_SUFFIX, FAILURE_HEADER, UNEXPECTED } from './failure.ts'

/** Thrown in place of a page that rendered, when the request is for its error page. */
export class ErrorPageWanted extends Error {
  override name = 'ErrorPageWanted'
}

export const wantsErrorPage = (exchange: Exchange, build: string): boolean =>
  exchange.method === 'GET' && exchange.flight?.build === build + ERROR_PAGE_SUFFIX

function parse(header: string | undefined): Partial<Record<keyof CaughtFailure, unknown>> {
  try {
    return JSON.parse(decodeURIComponent(header ?? '')) ?? {}
  } catch {
    return {}
  }
}

const text = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined)

const between = (value: unknown, min: number, max: number): number | undefined =>
  Number.isInteger(value) && Number(value) >= min && Number(value) <= max
    ? Number(value)
    : undefined

/** The visitor can send anything here, so it is shown only to them, and never logged. */
export function caughtFailure(exchange: Exchange): { error: ErrorContext; depth: number } {
  const sent = parse(exchange.header(FAILURE_HEADER))
  const status = between(sent.status, 400, 599) ?? UNEXPECTED.status
  const error: ErrorContext = {
    status,
    title: statusText(status),
    message: text(sent.message) ?? UNEXPECTED.message,
    code: text(sent.code) ?? UNEXPECTED.code,
    path: exchange.url.pathname,
    requestId: text(sent.requestId) ?? exchange.id,
    stack: exchange.app.mode === 'dev' ? text(sent.stack) : undefined,
  }
  return { error, depth: between(sent.depth, 0, Infinity) ?? 0 }
}
