import { type App, cookies, type Exchange } from '../../plugin/index.ts'
import { storeOf } from './backends.ts'
import { sessionSection } from './config.ts'
import type { SessionState } from './state.ts'
import type { SessionData, SessionStore } from './store.ts'
import { issueTicket } from './ticket.ts'

function isDue(app: App, { ticket, id, changed, destroyed }: SessionState): boolean {
  if (destroyed || changed.size > 0 || id !== ticket?.id) return true
  if (!ticket) return false
  const halfLife = app.section(sessionSection).max_age_secs * 500
  return ticket.secret > 0 || ticket.expires - Date.now() < halfLife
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
  const { ticket, id } = state
  const stored = ticket && !state.destroyed ? await store.load(ticket.id) : undefined
  const data = merged(stored, state)
  if (id !== undefined && id === ticket?.id) {
    if (!stored) return false
    if (store.update) return store.update(id, data, maxAge)
  }
  if (id !== undefined) await store.save(id, data, maxAge)
  if (ticket && ticket.id !== id) await store.destroy(ticket.id)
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
  cookies().set(config.cookie_name, id ? await issueTicket(app, id, data) : '', {
    maxAge: id ? config.max_age_secs : 0,
    sameSite: config.same_site,
    domain: config.cookie_domain,
    ...(secure && { secure }),
  })
  return true
}
