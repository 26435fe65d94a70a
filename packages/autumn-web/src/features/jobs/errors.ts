import { brand } from '../../plugin/index.ts'

/** Thrown by a job that would fail again: it goes to the dead letter with no retry. */
export class PermanentError extends Error {
  override name = 'PermanentError'
}
brand(PermanentError, 'PermanentError')

export interface JobError {
  name: string
  message: string
  stack?: string | undefined
}

const MAX_LENGTH = 8000

/** PostgreSQL stores neither NUL nor half a surrogate pair. */
const storable = (text: unknown): string =>
  String(text).slice(0, MAX_LENGTH).replaceAll('\0', '\uFFFD').toWellFormed()

/** Leaves out an error's other properties, which can hold a whole request with its credentials. */
export function toJobError(error: unknown): JobError {
  if (!(error instanceof Error)) return { name: 'Error', message: storable(error) }
  const { name, message, stack } = error
  return { name: storable(name), message: storable(message), stack: stack && storable(stack) }
}
