import { asBadRequest } from '../http/body.ts'
import { HttpError, statusText } from '../http/errors.ts'
import { respond } from '../http/responses.ts'
import type { Exchange } from './exchange.ts'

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

export function asHttpError(exchange: Exchange, error: unknown): HttpError | undefined {
  if (error instanceof HttpError) return error
  for (const map of exchange.app.hooks.registry.errorMappers) {
    const mapped = map(error)
    if (mapped) return mapped
  }
  return asBadRequest(error)
}

/** Decides what the visitor may know of an error, and logs it if it is the server's fault. */
export function describeError(exchange: Exchange, error: unknown): ErrorContext {
  const { app } = exchange
  const known = asHttpError(exchange, error)
  const status = known?.status ?? 500
  if (status >= 500 && !exchange.aborted) {
    app.log.error(`${exchange.method} ${exchange.url.pathname} failed.`, { error })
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

export function problemResponse(context: ErrorContext): Response {
  const { status, title, message, path, code, requestId, errors, stack } = context
  const problem = { type: 'about:blank', title, status, detail: message, instance: path, code }
  return respond(JSON.stringify({ ...problem, request_id: requestId, errors, stack }), status, {
    'content-type': 'application/problem+json',
  })
}

export function prefersHtml(exchange: Exchange): boolean {
  return !exchange.flight && (exchange.header('accept')?.includes('text/html') ?? false)
}
