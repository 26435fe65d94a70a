import type { App } from '../../plugin/index.ts'

type Awaitable<T> = T | Promise<T>

/** What the framework reads of a user. */
export interface BaseUser {
  id: string | number | bigint
  role?: string | null
  roles?: readonly string[]
}

/**
 * Tells the framework the type of your users.
 *
 * @example declare module 'autumn-web/auth' { interface Register { user: User } }
 */
export interface Register {}

type StoredUser = Register extends { user: infer User extends BaseUser } ? User : BaseUser

/** A user as `currentUser()` gives it: without its `passwordHash`. */
export type AuthUser = Omit<StoredUser, 'passwordHash'>

/** One sign-in on one device. */
export interface Login {
  id: string
  expiresAt: Date
}

export interface AuthOptions {
  /**
   * Runs once in each request that asks for the user. Return nothing to treat the visitor as
   * signed out. If the user has a `passwordHash`, changing it ends all their sign-ins.
   */
  findUser(id: string, loginId: string): Awaitable<StoredUser | null | undefined>
  /** Record the login here and require it in `findUser`, and a logout also ends copied cookies. */
  onSignIn?(user: AuthUser, login: Login): Awaitable<unknown>
  onSignOut?(loginId: string): Awaitable<unknown>
  /** Stores the user that `autumn user create` describes. `role` is absent unless one was given. */
  createUser?(user: { email: string; password: string; role?: string }): Awaitable<unknown>
  /** Default: `/login`. */
  loginPath?: string
  /** Seconds that a sign-in lasts, however active it is. Default: 30 days. */
  maxAge?: number
}

export const AUTH = 'autumn.auth'

export function authOptions(app: App): AuthOptions | undefined {
  return app.extension<AuthOptions>(AUTH)
}
