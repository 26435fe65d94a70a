import type { Exchange } from '../app/exchange.ts'

/** The extension through which the security feature gives forms their token. */
export const CSRF_TOKEN = 'autumn.csrfToken'
export type CsrfTokenSource = (exchange: Exchange) => string | undefined

/** The exchange's local that holds a refused post. */
export const SUBMISSION = 'submission'

export function csrfTokenOf(exchange: Exchange): string | undefined {
  return exchange.app.extension<CsrfTokenSource>(CSRF_TOKEN)?.(exchange)
}
