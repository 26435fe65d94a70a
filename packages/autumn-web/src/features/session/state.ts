import type { Exchange } from '../../plugin/index.ts'
import { storeOf } from './backends.ts'
import { jsonCopy } from './json.ts'
import type { SessionData } from './store.ts'
import {
  COOKIE_DATA_BYTES,
  newSessionId,
  type SessionCookie,
  sessionCookieOf,
  unseal,
} from './cookie.ts'

/** The visitor's data between requests. Changes are saved when the response starts. */
export interface Session {
  /** A copy of the value: to change it, `set` it again. */
  get<T = unknown>(key: string): T | undefined
  /** Takes plain JSON. `undefined` deletes the key. */
  set(key: string, value: unknown): void
  delete(key: string): void
  /** Keeps the data under a new id. Call it whenever the visitor gains rights. */
  regenerate(): void
  /** Ends the session. A later `set` starts a new one. */
  destroy(): void
}

/** A session as one request has found and changed it. */
export interface SessionState {
  /** The cookie that the session was loaded from. A new session has none. */
  readonly cookie: SessionCookie | undefined
  /** The id for the response's cookie. There is none while the session has nothing to store. */
  id: string | undefined
  readonly values: Map<string, unknown>
  readonly changed: Set<string>
  destroyed: boolean
  saved: boolean
}

/** The exchange's local that holds the state, once the session has been loaded. */
export const SESSION_STATE = 'session.state'

/** The id that the visitor will hold after this response. It reads no store. */
export function sessionIdOf(exchange: Exchange): string | undefined {
  const state = exchange.peek<SessionState>(SESSION_STATE)
  const touched = state && (state.id !== undefined || state.destroyed)
  return touched ? state.id : sessionCookieOf(exchange)?.id
}

function checkFits(values: Map<string, unknown>, key: string, value: unknown): void {
  const size = Buffer.byteLength(JSON.stringify([...new Map(values).set(key, value)]))
  if (size <= COOKIE_DATA_BYTES) return
  throw new Error(
    `With "${key}" the session would hold ${size} bytes, and a cookie has room for ` +
      `${COOKIE_DATA_BYTES}. Store less, set session.backend to "redis" or "memory", or use ` +
      'withSessionStore().',
  )
}

export async function openSession(exchange: Exchange): Promise<Session> {
  const { app } = exchange
  const store = storeOf(app)
  const sent = sessionCookieOf(exchange)
  const data: SessionData | null | undefined =
    sent && (await (store ? store.load(sent.id) : unseal(app, sent)))
  // An id that the store has forgotten is never used again.
  const cookie = data ? sent : undefined
  const values = new Map(Object.entries(data ?? {}))
  const state = exchange.local<SessionState>(SESSION_STATE, () => ({
    cookie,
    id: cookie?.id,
    values,
    changed: new Set(),
    destroyed: false,
    saved: false,
  }))

  function checkOpen(): void {
    if (!state.saved && !exchange.headersSent) return
    throw new Error(
      'The session was changed after the response had begun. Change it outside <Suspense>.',
    )
  }
  function remove(key: string): void {
    checkOpen()
    if (values.delete(key)) state.changed.add(key)
  }
  return {
    get: <T>(key: string) => structuredClone(values.get(key)) as T | undefined,
    set(key, value) {
      if (value === undefined) return remove(key)
      checkOpen()
      const copy = jsonCopy(key, value)
      if (!store) checkFits(values, key, copy)
      values.set(key, copy)
      state.changed.add(key)
      state.id ??= newSessionId()
    },
    delete: remove,
    regenerate() {
      checkOpen()
      if (state.id) state.id = newSessionId()
    },
    destroy() {
      checkOpen()
      values.clear()
      state.changed.clear()
      state.id = undefined
      state.destroyed = true
    },
  }
}
