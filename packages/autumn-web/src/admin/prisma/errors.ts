import { HttpError, toHttpError } from 'autumn-web'

interface DriverError {
  name?: string
  message?: string
  cause?: { originalCode?: string; originalMessage?: string }
  meta?: { driverAdapterError?: DriverError }
}

/**
 * Turns a database error into one that can be shown on the form, or returns `undefined` for an
 * unexpected one. The database's own message is left out, since it can quote the whole row.
 */
export function toFormError(error: unknown): HttpError | undefined {
  const known = toHttpError(error)
  if (known) return known
  const { name, message = '', meta, cause } = (error ?? {}) as DriverError
  const missing =
    name === 'PrismaClientValidationError' && /Argument `(\w+)` is missing\.\s*$/.exec(message)
  if (missing) {
    const advice = 'Make it editable, give it a default in the schema, or set it in create.'
    return new HttpError(
      422,
      `A new record needs ${missing[1]}, which this form does not set. ${advice}`,
    )
  }
  const { originalCode = '', originalMessage = '' } = meta?.driverAdapterError?.cause ?? cause ?? {}
  // The message of a trigger's RAISE is meant to be shown.
  if (originalCode === 'P0001') return new HttpError(422, originalMessage)
  // SQLSTATE class 22 is a data exception, and class 23 a constraint violation.
  if (originalCode.startsWith('22')) return new HttpError(422, 'A value does not fit its field.')
  if (!originalCode.startsWith('23')) return undefined
  const rule = /constraint "([^"]+)"/.exec(originalMessage)?.[1]
  return new HttpError(
    422,
    `The database refused this, as it breaks ${rule ? `the rule ${rule}` : 'a rule'}.`,
  )
}
