import { type App, cookies, type Exchange } from '../../plugin/index.ts'
import { storeOf } from './backends.ts'
import { sessionSection } from './config.ts'
import type { SessionState } from './state.ts'
import type { SessionData, SessionStore } from './store.ts'
import { createCookieValue } from './cookie.ts'

function isDue(app: App, { cookie, id, changed, destroyed }: SessionState): boolean {
  if (destroyed || changed.size > 0 || id !== cookie?.id) return true
  if (!cookie) return false
  const halfLife = app.section(sessionSection).max_age_secs * 500
  return cookie.secret > 0 || cookie.expires - Date.now() < halfLife
}

/** This request's changes, laid over what other requests have saved since it began. */
function merged(stored: SessionData | null | undefined, state: SessionState): SessionData {
  const values = new Map(Object.entries(stored ?? {}))
  for (const key of state.changed) {
    if (state.values.has(key)) values.set(key, state.values.get(key))
    else values.delete(key)
  }
  return Object.fromEntries(values)
}

/** Resolves to false if the session was ended meanwhile, and so stays ended. */
async function write(store: SessionStore, state: SessionState, maxAge: number): Promise<boolean> {
  const { cookie, id } = state
  const stored = cookie && !state.destroyed ? await store.load(cookie.id) : undefined
  const data = merged(stored, state)
  if (id !== undefined && id === cookie?.id) {
    if (!stored) return false
    if (store.update) return store.update(id, data, maxAge)
  }
  if (id !== undefined) await store.save(id, data, maxAge)
  if (cookie && cookie.id !== id) await store.destroy(cookie.id)
  return true
}

/** Saves what has changed, or renews an ageing session. Says whether the cookie was set. */
export async function saveSession(exchange: Exchange, state: SessionState): Promise<boolean> {
  const { app } = exchange
  state.saved = true
  if (!isDue(app, state)) return false
  const config = app.section(sessionSection)
  const store = storeOf(app)
  if (store && !(await write(store, state, config.max_age_secs))) return false

  const { id } = state
  const data = store ? undefined : Object.fromEntries(state.values)
  // Browsers drop these kinds of cookie unless they are marked secure.
  const secure = config.same_site === 'none' || /^__(Host|Secure)-/.test(config.cookie_name)
  cookies().set(config.cookie_name, id ? await createCookieValue(app, id, data) : '', {
    maxAge: id ? config.max_age_secs : 0,
    sameSite: config.same_site,
    domain: config.cookie_domain,
    ...(secure && { secure }),
  })
  return true
}
