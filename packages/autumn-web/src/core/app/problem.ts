import { asBadRequest } from '../http/body.ts'
import { HttpError, statusText } from '../http/errors.ts'
import { type Outcome, respond } from '../http/responses.ts'
import type { Exchange } from './exchange.ts'
import { Halt } from './halt.ts'
import { Redirect } from './redirect.ts'

/** What an error page is told. */
export interface ErrorContext {
  status: number
  /** The status in words: `Not Found`. */
  title: string
  /** Safe to show: outside development it never holds an unexpected error's text. */
  message: string
  code: string
  path: string
  requestId: string
  errors?: Record<string, string> | undefined
  /** In development only. */
  stack?: string | undefined
}

/** These are thrown to answer the request, and are no failure. */
const isControlFlow = (thrown: unknown): boolean =>
  thrown instanceof Redirect || thrown instanceof Halt

/** Whether something was thrown on purpose: a redirect, a guard's answer or a 4xx. */
export const isExpected = (thrown: unknown): boolean =>
  isControlFlow(thrown) || (thrown instanceof HttpError && thrown.status < 500)

export function asHttpError({ app }: Exchange, error: unknown): HttpError | undefined {
  if (error instanceof HttpError) return error
  if (isControlFlow(error)) return undefined
  for (const map of app.hooks.registry.errorMappers) {
    try {
      const mapped = map(error)
      if (mapped) return mapped
    } catch (failure) {
      if (failure instanceof HttpError) return failure
      if (isControlFlow(failure)) throw failure
      // The visitor must still get a response, and the original error must still be logged.
      app.log.error('A mapError function failed.', { error: failure })
    }
  }
  return asBadRequest(error)
}

/** Decides what the visitor may know of an error, and reports it if it is the server's fault. */
export function describeError(exchange: Exchange, error: unknown): ErrorContext {
  const { app } = exchange
  const known = asHttpError(exchange, error)
  const status = known?.status ?? 500
  if (status >= 500 && !exchange.aborted) {
    app.log.error(`${exchange.method} ${exchange.url.pathname} failed.`, { error })
    app.reportError(error)
  }
  Object.entries(known?.headers ?? {}).forEach(([name, value]) => {
    exchange.responseHeaders[name.toLowerCase()] = value
  })
  const shown =
    !known && app.mode === 'dev'
      ? error instanceof Error
        ? error
        : new Error(String(error))
      : undefined
  return {
    status,
    title: statusText(status),
    message: known?.message ?? shown?.message ?? 'Something went wrong on our side.',
    code: known?.code ?? 'internal_server_error',
    path: exchange.url.pathname,
    requestId: exchange.id,
    errors: known?.errors,
    stack: shown?.stack,
  }
}

export function problemResponse(context: ErrorContext): Outcome {
  const { status, title, message, path, code, requestId, errors, stack } = context
  const problem = { type: 'about:blank', title, status, detail: message, instance: path, code }
  return respond(JSON.stringify({ ...problem, request_id: requestId, errors, stack }), status, {
    'content-type': 'application/problem+json',
  })
}

export function prefersHtml(exchange: Exchange): boolean {
  return exchange.navigates && !exchange.flight
}
