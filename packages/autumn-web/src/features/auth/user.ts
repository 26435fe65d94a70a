import {
  currentExchange,
  type Exchange,
  HttpError,
  type Middleware,
  redirect,
} from '../../plugin/index.ts'
import { session } from '../session/index.ts'
import { CLAIM, type Claim, startLogin, userOf } from './login.ts'
import { authOptions, type AuthUser, type BaseUser } from './options.ts'

const slot = (exchange: Exchange): { user?: Promise<AuthUser | null> } =>
  exchange.local('auth.user', () => ({}))

/** Sends a browser to the login page, to come back here; answers any other client 401. */
export function askToSignIn(): never {
  const exchange = currentExchange('requireUser()')
  const { app, url, method } = exchange
  const loginPath = authOptions(app)?.loginPath ?? '/login'
  // A guard around the login page itself would redirect for ever.
  if (!exchange.navigates || exchange.path === loginPath)
    throw new HttpError(401, 'Sign in to continue.')
  const query = new URLSearchParams({ next: url.pathname + url.search })
  redirect(`${loginPath}?${query}`, { status: method === 'GET' || method === 'HEAD' ? 302 : 303 })
}

export const forbidden = (): HttpError => new HttpError(403, 'You are not allowed to do this.')

/**
 * The signed-in user, or `null`. It is looked up once per request.
 * With `required`, an anonymous visitor is asked to sign in, as by `requireUser()`.
 */
export function currentUser(options: { required: true }): Promise<AuthUser>
export function currentUser(): Promise<AuthUser | null>
export async function currentUser(options?: { required: true }): Promise<AuthUser | null> {
  const exchange = currentExchange('currentUser()')
  const user = await (slot(exchange).user ??= session().then((current) =>
    userOf(exchange.app, current.get<Claim>(CLAIM)),
  ))
  return user ?? (options?.required ? askToSignIn() : null)
}

/** Signs a user in, under a new session id. Check their password first. */
export async function signIn(user: BaseUser): Promise<void> {
  const exchange = currentExchange('signIn()')
  const current = await session()
  const earlier = current.get<Claim>(CLAIM)
  const started = await startLogin(exchange.app, user)
  if (earlier) await authOptions(exchange.app)?.onSignOut?.(earlier.login)
  // An anonymous visitor's data, such as a basket, survives login. Another user's data must not.
  if (earlier && earlier.user !== started.claim.user) current.destroy()
  else current.regenerate()
  current.set(CLAIM, started.claim)
  slot(exchange).user = Promise.resolve(started.user)
}

/** Ends this device's sign-in, and its session. */
export async function signOut(): Promise<void> {
  const exchange = currentExchange('signOut()')
  const current = await session()
  const claim = current.get<Claim>(CLAIM)
  current.destroy()
  slot(exchange).user = Promise.resolve(null)
  if (claim) await authOptions(exchange.app)?.onSignOut?.(claim.login)
}

/**
 * Lets only signed-in users through. Browsers are sent to the login page; other clients get 401.
 *
 * @example export const middleware = [requireUser()]
 */
export function requireUser(): Middleware {
  refuseUncalled(arguments.length > 0, 'requireUser()')
  return async (_request, next) => {
    await currentUser({ required: true })
    return next()
  }
}

/** Like `requireUser()`, and 403 unless the user's `role` or `roles` has one of those given. */
export function requireRole(...roles: [string, ...string[]]): Middleware {
  const named = roles.length > 0 && roles.every((role) => typeof role === 'string' && role !== '')
  refuseUncalled(!named, "requireRole('admin')")
  return async (_request, next) => {
    const user: BaseUser = await currentUser({ required: true })
    const ownRoles = [user.role, ...(Array.isArray(user.roles) ? user.roles : [])]
    if (!roles.some((role) => ownRoles.includes(role))) throw forbidden()
    return next()
  }
}

function refuseUncalled(wrong: boolean, usage: string): void {
  if (wrong) throw new TypeError(`This guard makes middleware. Write it as: [${usage}]`)
}
