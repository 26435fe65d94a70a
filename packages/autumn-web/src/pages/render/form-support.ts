import type { Exchange } from '../../core/app/exchange.ts'

/** The exchange's local that holds a refused post. */
export const SUBMISSION = 'submission'

export function csrfTokenOf(exchange: Exchange): string | undefined {
  return exchange.app.provider('csrfToken')?.(exchange)
}
