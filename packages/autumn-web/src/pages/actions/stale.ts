import { HttpError } from '../../core/http/errors.ts'

/** One answer for an action that is gone, changed or not this route's, so that none can be probed. */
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
