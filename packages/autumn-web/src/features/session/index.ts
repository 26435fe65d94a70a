import { type App, currentExchange, type Exchange } from '../../plugin/index.ts'
import { storeOf } from './backends.ts'
import { sessionSection } from './config.ts'
import { openSession, type Session } from './state.ts'
import type { SessionData } from './store.ts'
import { createCookieValue, newSessionId, sessionCookieOf } from './cookie.ts'

export type { Session }
export { sessionIdOf } from './state.ts'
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

/** The id in the session cookie that the request came with, if that is genuine. */
export const sentSessionId = (exchange: Exchange): string | undefined =>
  sessionCookieOf(exchange)?.id

/** Starts a session outside any request, and gives its cookie. */
export async function createSession(
  app: App,
  data: SessionData,
): Promise<{ name: string; value: string }> {
  const { cookie_name, max_age_secs } = app.section(sessionSection)
  const id = newSessionId()
  const store = storeOf(app)
  await store?.save(id, data, max_age_secs)
  return { name: cookie_name, value: await createCookieValue(app, id, store ? undefined : data) }
}
