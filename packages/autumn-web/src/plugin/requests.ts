// Facts about a request that plugins need, and that come from the pages layer.
import type { Exchange } from '../core/app/exchange.ts'
import { CSRF_FIELD } from '../core/http/protocol.ts'
import { findField } from '../pages/actions/read-form.ts'
import { mayAnnounce } from '../pages/render/announce.ts'

/** The token from `provide('csrfToken', …)`, as a form or a script sent it back. The body stays whole. */
export async function postedCsrfToken(exchange: Exchange): Promise<unknown> {
  return exchange.header('x-csrf-token') ?? findField(exchange, (name) => name === CSRF_FIELD)
}

/** Why the answer to this request is for this visitor alone, as far as is known so far. */
export function whyPersonal(
  exchange: Exchange,
): 'personal' | 'authorization' | 'announcement' | undefined {
  if (exchange.personal || exchange.outgoingCookies) return 'personal'
  if (exchange.header('authorization') !== undefined) return 'authorization'
  return mayAnnounce(exchange) ? 'announcement' : undefined
}
