import type { Exchange } from '../../core/app/exchange.ts'

/** The extension through which the security feature gives forms their token. */
export const CSRF_TOKEN = 'autumn.csrfToken'
export type CsrfTokenSource = (exchange: Exchange) => string | undefined

/** The exchange's local that holds a refused post. */
export const SUBMISSION = 'submission'

/** The exchange's local that holds a check which was put off, in case the post names an action. */
export const BEFORE_ACTION = 'beforeAction'

export function csrfTokenOf(exchange: Exchange): string | undefined {
  return exchange.app.extension<CsrfTokenSource>(CSRF_TOKEN)?.(exchange)
}
