import { createHash, randomBytes } from 'node:crypto'
import { type App, defineService, SetupError } from '../../plugin/index.ts'
import { authOptions, type AuthUser, type BaseUser } from './options.ts'

const THIRTY_DAYS = 30 * 24 * 60 * 60

/** The session key of the claim. */
export const CLAIM = 'autumn.login.v1'

/** Who a session says it belongs to. It is checked against the app's users on every request. */
export interface Claim {
  user: string
  login: string
  expires: number
  /** A digest of the password hash at sign-in. */
  stamp?: string | undefined
}

/** Users that exist only in a test, by login id. */
export const testUsers: (app: App) => Map<string, AuthUser> = defineService(
  'auth.standIns',
  () => new Map(),
)

export const newLoginId = (): string => randomBytes(16).toString('base64url')

function passwordDigestOf(user: object): string | undefined {
  const hash: unknown = Reflect.get(user, 'passwordHash')
  if (typeof hash !== 'string') return undefined
  return createHash('sha256').update(hash).digest('base64url').slice(0, 22)
}

/** Removes the password hash, so that passing the user to a client component cannot leak it. */
function withoutHash(user: BaseUser): AuthUser {
  if (!('passwordHash' in user)) return user as AuthUser
  const { passwordHash: _, ...rest } = user
  return Object.setPrototypeOf(rest, Object.getPrototypeOf(user)) as AuthUser
}

export async function userOf(app: App, claim: Claim | undefined): Promise<AuthUser | null> {
  if (!claim || claim.expires <= Date.now()) return null
  const testUser = testUsers(app).get(claim.login)
  if (testUser) return testUser
  const user = await authOptions(app)?.findUser(claim.user, claim.login)
  return user && passwordDigestOf(user) === claim.stamp ? withoutHash(user) : null
}

export async function startLogin(
  app: App,
  given: BaseUser,
): Promise<{ claim: Claim; user: AuthUser }> {
  const options = authOptions(app)
  if (!options) {
    throw new SetupError(
      'signIn() needs a way to find users. Run `autumn generate auth`, or add ' +
        '.plugin(auth({ findUser })) to app/app.ts.',
    )
  }
  if (given?.id === undefined || given.id === null)
    throw new TypeError('signIn() takes a user with an id.')
  const id = String(given.id)
  const login = newLoginId()
  const expires = Date.now() + (options.maxAge ?? THIRTY_DAYS) * 1000
  await options.onSignIn?.(withoutHash(given), { id: login, expiresAt: new Date(expires) })
  const found = await options.findUser(id, login)
  if (!found) throw new Error(`signIn() was given the user ${id}, whom findUser() does not find.`)
  // Prefer the hash that the caller verified, so that a password change since then ends this login.
  const stamp = passwordDigestOf(found) && (passwordDigestOf(given) ?? passwordDigestOf(found))
  return { claim: { user: id, login, expires, stamp }, user: withoutHash(found) }
}
