import type { App } from '../../core/app/app.ts'
import { optionalExchange } from '../../core/app/scope.ts'

function describe(message: string, error: unknown): string {
  if (!(error instanceof Error)) return error === undefined ? message : `${message} ${error}`
  return `${message} ${(error.stack ?? error.message).split('\n').slice(0, 8).join('\n')}`
}

/**
 * The test profile logs nothing, and a 500 does not say its cause. This keeps each request's errors
 * for the assertion that fails on it.
 */
export function keepErrors(app: App): (requestId: string | null) => string[] {
  const errors = new Map<string | null, string[]>()
  const write = app.log.error.bind(app.log)
  app.log.error = (message, fields) => {
    const id = optionalExchange()?.id
    if (id) errors.set(id, [...(errors.get(id) ?? []), describe(message, fields?.error)])
    write(message, fields)
  }
  return (id) => {
    const found = errors.get(id) ?? []
    errors.delete(id)
    return found
  }
}
