import { brand } from './brand.ts'

/** A mistake in the app's set-up. Its message names cause and fix, and is shown with no stack. */
export class SetupError extends Error {
  override name = 'SetupError'
}
brand(SetupError, 'SetupError')

/** An error as text for a message. An `AggregateError` from a failed connection has only a code. */
export function reasonOf(error: unknown): string {
  const { message, code } = (error ?? {}) as Partial<NodeJS.ErrnoException>
  return message || code || String(error)
}
