type Awaitable<T> = T | Promise<T>

/** A session's values by key. Each is plain JSON. */
export type SessionData = Record<string, unknown>

/** Where sessions are kept. Ids are made by the framework, and verified before they get here. */
export interface SessionStore {
  load(id: string): Awaitable<SessionData | null | undefined>
  /** The session may be dropped after `maxAge` seconds. */
  save(id: string, data: SessionData, maxAge: number): Awaitable<unknown>
  destroy(id: string): Awaitable<unknown>
  /**
   * Saves only if the session still exists, in one step, and says whether it did. Without this a
   * logout can be lost in the moment between a `load` and a `save`.
   */
  update?(id: string, data: SessionData, maxAge: number): Awaitable<boolean>
}

/** The extension that `withSessionStore` sets. */
export const SESSION_STORE = 'autumn.sessionStore'
