import { currentExchange } from '../../core/app/context.ts'
import { openSession, type Session } from './state.ts'

export type { Session }
export type { SessionData, SessionStore } from './store.ts'

/**
 * The visitor's session. No cookie is set until something is stored.
 *
 * @example (await session()).set('theme', 'dark')
 */
export function session(): Promise<Session> {
  const exchange = currentExchange('session()')
  exchange.personal = true
  return exchange.local('session', () =>
    exchange.app.trace('session', {}, () => openSession(exchange)),
  )
}
