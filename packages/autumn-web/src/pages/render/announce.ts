import { currentExchange } from '../../core/app/scope.ts'
import { cookiesOf } from '../../core/app/cookies.ts'
import type { Exchange } from '../../core/app/exchange.ts'
import { ANNOUNCE_COOKIE as COOKIE, ANNOUNCE_MAX_AGE, forCookie } from '../../core/http/protocol.ts'

const KEY = 'announcements'

/**
 * Tells the visitor what happened, through `<LiveRegion>`, also across a redirect.
 *
 * @example announce('Post created.')
 */
export function announce(message: string): void {
  currentExchange('announce()')
    .local<string[]>(KEY, () => [])
    .push(message)
}

/** Whether this visitor may have an announcement waiting, which a cached page would not show. */
export function mayAnnounce(exchange: Exchange): boolean {
  return exchange.peek(KEY) !== undefined || (exchange.header('cookie')?.includes(COOKIE) ?? false)
}

/** What this page should announce: what a redirect carried here, then what was said since. */
export function announcementOf(exchange: Exchange): string | undefined {
  if (exchange.header('cookie')?.includes(COOKIE) && !exchange.headersSent) {
    const carried = exchange.cookie(COOKIE)
    if (carried) {
      exchange.local<string[]>(KEY, () => []).unshift(carried)
      cookiesOf(exchange).delete(COOKIE)
    }
  }
  return exchange.peek<string[]>(KEY)?.join(' ')
}

/** Keeps the announcement for the page that a redirect leads to. */
export function carryAnnouncement(exchange: Exchange): void {
  const message = exchange.peek<string[]>(KEY)?.join(' ')
  if (!message) return
  cookiesOf(exchange).set(COOKIE, forCookie(message), { maxAge: ANNOUNCE_MAX_AGE })
}
