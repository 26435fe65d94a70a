import { STATUS_CODES } from 'node:http'
import { brand } from '../config/brand.ts'

export interface HttpErrorOptions {
  /** A stable name for programs. Default: the status text in snake case. */
  code?: string
  /** Messages by field name. */
  errors?: Record<string, string>
  headers?: Record<string, string>
  cause?: unknown
}

/**
 * Answers the request with an error status. The message is shown to the visitor.
 *
 * @example throw new HttpError(403, 'Only the author can edit this post.')
 */
export class HttpError extends Error {
  override name = 'HttpError'
  readonly status: number
  readonly code: string
  readonly errors: Record<string, string> | undefined
  readonly headers: Record<string, string> | undefined

  constructor(
    status: number,
    message: string = statusText(status),
    options: HttpErrorOptions = {},
  ) {
    super(message, 'cause' in options ? { cause: options.cause } : undefined)
    if (!Number.isInteger(status) || status < 400 || status > 599) {
      throw new RangeError(`HttpError takes a status from 400 to 599, not ${status}.`)
    }
    this.status = status
    this.code = options.code ?? statusText(status).toLowerCase().replaceAll(/\W+/g, '_')
    this.errors = options.errors
    this.headers = options.headers
  }
}
brand(HttpError, 'HttpError')

export function statusText(status: number): string {
  return STATUS_CODES[status] ?? 'Error'
}

/** Answers 404. It throws, so nothing after it runs. */
export function notFound(message: string = 'There is nothing at this address.'): never {
  throw new HttpError(404, message)
}
