import { brand, HttpError, processWide } from '../../plugin/index.ts'
import type { ModelInfo } from './client/data-model.ts'

/** The row has changed since its `lockVersion` was read. */
export class ConflictError extends HttpError {
  override name = 'ConflictError'

  constructor(message: string = 'Someone else changed this while you were editing it.') {
    super(409, message, { code: 'conflict' })
  }
}
brand(ConflictError, 'ConflictError')

const UNAVAILABLE = 'database_unavailable'

export function unavailable(cause: unknown): HttpError {
  const error = new HttpError(503, 'The database is not available. Try again in a moment.', {
    code: UNAVAILABLE,
    headers: { 'retry-after': '1' },
    cause,
  })
  // Prisma makes a new error of any that has a code, and passes on only its `meta`.
  return Object.defineProperty(error, 'meta', { value: { original: error } })
}

export const isUnavailable = (error: unknown): boolean =>
  error instanceof HttpError && error.code === UNAVAILABLE

/**
 * SQL states that the same request may well get past next time: a lost connection, a lack of disk,
 * memory or connections, a shutdown, a timeout, a deadlock or a serialisation failure.
 */
const TRANSIENT = /^(08...|53...|57P..|57014|55P03|40001|40P01)$/

const connectionErrors = processWide('db.connectionErrors', () => new WeakSet<object>())

/** Marks an error as a connection failure, without changing it, since libraries inspect it. */
export function noteConnectionError(error: unknown): void {
  if (error instanceof Error) connectionErrors.add(error)
}

/** Whether an error of `pg` means that the database is down, busy or silent. */
export function isOutage(error: unknown): boolean {
  if (!(error instanceof Error)) return false
  if (connectionErrors.has(error) || error.message === 'Query read timeout') return true
  return 'severity' in error && 'code' in error && TRANSIENT.test(String(error.code))
}

/** The parts of Prisma's `PrismaClientKnownRequestError`, of which a process can hold several copies. */
interface KnownError {
  name: string
  code: string
  message: string
  meta?: {
    original?: Error
    modelName?: string
    driverAdapterError?: {
      cause?: { originalCode?: string; constraint?: { index?: string }; columns?: string[] }
    }
  }
}

export function known(error: unknown): KnownError | undefined {
  const found = error as KnownError | undefined
  return found?.name === 'PrismaClientKnownRequestError' ? found : undefined
}

/** Returns the original error if Prisma has wrapped one of ours. */
export const unwrap = (error: unknown): unknown => known(error)?.meta?.original ?? error

const MIGRATE =
  '\nIf the schema has changed, run: autumn migrate create <name>\nIf a migration is pending, run: autumn migrate'

/** Prisma names a table or a column that is missing, but not what to do about it. */
export function withFix(error: unknown): unknown {
  const found = known(error)
  if (found?.code !== 'P2021' && found?.code !== 'P2022') return error
  const { message, stack } = error as Error
  const fixed = message + MIGRATE
  return Object.assign(found, { message: fixed, stack: stack?.replace(message, () => fixed) })
}

/** The columns of the key that PostgreSQL complained of, by constraint. Prisma drops them. */
export type KeyColumns = Map<string, string>

function fieldErrors(
  { meta }: KnownError,
  models: ModelInfo[],
  columns: KeyColumns,
  message: (count: number) => string,
): Record<string, string> | undefined {
  const key = columns.get(meta?.driverAdapterError?.cause?.constraint?.index ?? '')
  const model = models.find(({ name }) => name === meta?.modelName)
  // An index on an expression, such as `lower(email::text)`, still names its column.
  const words = [...(key ?? '').matchAll(/"((?:[^"]|"")+)"|(?<![:\w])\w+\b(?!\()/g)].map(
    ([bare, quoted]) => quoted?.replaceAll('""', '"') ?? bare,
  )
  const fields =
    model?.fields.filter((f) => f.kind !== 'relation' && words.includes(f.dbName)) ?? []
  if (fields.length === 0) return undefined
  return Object.fromEntries(fields.map(({ name }) => [name, message(fields.length)]))
}

/** Gives the errors of Prisma and `pg` the status that a visitor should see. */
export function toHttpError(
  cause: unknown,
  models: () => ModelInfo[],
  columns: KeyColumns,
): HttpError | undefined {
  const error = known(cause)
  if (!error) return isOutage(cause) ? unavailable(cause) : undefined
  const state = error.meta?.driverAdapterError?.cause?.originalCode
  if (error.code === 'P2025' || error.code === 'P2001')
    return new HttpError(404, 'That record does not exist.', { cause })
  if (error.code === 'P2002') {
    const errors = fieldErrors(error, models(), columns, (count) =>
      count === 1 ? 'That is already taken.' : 'That combination is already taken.',
    )
    const message = 'A record with these values already exists.'
    return new HttpError(409, message, { code: 'unique_violation', errors, cause })
  }
  if (error.code === 'P2003') {
    const errors = fieldErrors(error, models(), columns, () => 'That choice no longer exists.')
    const message = errors
      ? 'A related record does not exist.'
      : 'Other records depend on this one.'
    return new HttpError(409, message, { code: 'foreign_key_violation', errors, cause })
  }
  // Too long, out of range, not of the column's type, or holding a NUL.
  if (['P2000', 'P2007', 'P2020'].includes(error.code) || state === '22021' || state === '22P05')
    return new HttpError(422, 'A value does not fit its field.', { code: 'invalid_value', cause })
  const timedOut = error.code === 'P2028' && /expired|given time/.test(error.message)
  if (timedOut || error.code === 'P2034' || TRANSIENT.test(state ?? '')) return unavailable(cause)
  return undefined
}
