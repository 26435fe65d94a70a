import { HttpError } from '../../core/http/errors.ts'

/** The same error for a removed, changed or unreachable action, so that nobody can tell which exist. */
export function staleForm(cause?: unknown): HttpError {
  return new HttpError(
    404,
    'This page is out of date, so nothing was saved. Reload it and try again.',
    {
      code: 'stale_form',
      cause,
    },
  )
}
