import { HttpError, toHttpError } from 'autumn-web'

interface DriverError {
  name?: string
  message?: string
  cause?: { originalCode?: string; originalMessage?: string }
  meta?: { driverAdapterError?: DriverError }
}

/**
 * What the database refused, in words for the person at the form. The error's own text stays out,
 * since it can quote the whole row.
 */
export function refusalOf(error: unknown): HttpError | undefined {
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
  // A trigger's RAISE is written for people.
  if (originalCode === 'P0001') return new HttpError(422, originalMessage)
  if (originalCode.startsWith('22')) return new HttpError(422, 'A value does not fit its field.')
  if (!originalCode.startsWith('23')) return undefined
  const rule = /constraint "([^"]+)"/.exec(originalMessage)?.[1]
  return new HttpError(
    422,
    `The database refused this, as it breaks ${rule ? `the rule ${rule}` : 'a rule'}.`,
  )
}
