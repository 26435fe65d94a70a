import { type App, SetupError, type TestKit, type TestKitPart } from '../../plugin/index.ts'
import { createSession } from '../session/index.ts'
import { CLAIM, type Claim, newLoginId, testUsers, startLogin } from './login.ts'
import { authOptions, type AuthUser, type BaseUser } from './options.ts'
import type { Policy } from './policy.ts'

export interface AuthTestOptions {
  /**
   * Replacements for the app's policies, by the file that exports each, with `#name` if it exports
   * several: `{ 'app/policies/post.ts': policy({ … }) }`.
   */
  policies?: Record<string, Pick<Policy, 'rules'>>
}

export interface AuthClientMembers {
  /**
   * Signs in without the login page: as a stored user, or as a fake user who has only a role.
   *
   * @example const admin = await app.client().signIn({ role: 'admin' })
   */
  signIn<User extends object = {}>(user?: User & Partial<BaseUser>): Promise<this>
}

/**
 * With an `id`, in an app that has `auth()`, this is a real sign-in of that stored user. Otherwise
 * `currentUser()` gives `who` itself, who exists in this process only.
 */
async function claimFor(app: App, who: Partial<BaseUser>): Promise<Claim> {
  if (who.id !== undefined && authOptions(app))
    return (await startLogin(app, who as BaseUser)).claim
  const user = { ...who, id: who.id ?? 'test-user' }
  const login = newLoginId()
  testUsers(app).set(login, user as AuthUser)
  return { user: String(user.id), login, expires: Number.MAX_SAFE_INTEGER }
}

/** The cookie is a real one, of whichever session backend the app has, so logout works on it. */
export function signedInCookie(
  app: App,
  who: Partial<BaseUser>,
): Promise<{ name: string; value: string }> {
  return app.run(async () => {
    // A round trip through JSON, as `session.set` does.
    const data = JSON.parse(JSON.stringify({ [CLAIM]: await claimFor(app, who) }))
    return createSession(app, data)
  })
}

const isPolicy = (value: unknown): value is Policy =>
  typeof value === 'object' && value !== null && 'rules' in value && 'can' in value

/** Each app has its own modules, so a policy can be changed in place. */
async function replacePolicies(kit: TestKit<AuthTestOptions>): Promise<void> {
  for (const [key, replacement] of Object.entries(kit.options.policies ?? {})) {
    const [file = '', name] = key.split('#')
    const module = await kit.import<object>(file.replace(/^\.?\/?/, '/'))
    const exported = Object.entries(module).filter(([, value]) => isPolicy(value))
    const found = exported.filter(([each]) => !name || each === name)
    if (found.length !== 1) {
      const keys = exported.map(([each]) => `${file}#${each}`).join(', ')
      throw new SetupError(
        keys ? `"${key}" must name one policy: ${keys}.` : `${file} exports no policy.`,
      )
    }
    const { rules } = found[0]![1] as Policy
    for (const action of Object.keys(rules)) delete rules[action]
    Object.assign(rules, replacement.rules)
  }
}

export default {
  async members(kit) {
    await replacePolicies(kit)
    kit.extendClient((client) => ({
      async signIn(user?: Partial<BaseUser>) {
        const { name, value } = await kit.run(() => signedInCookie(kit.app, user ?? {}))
        client.cookies.set(name, value)
        return client
      },
    }))
    return {}
  },
} satisfies TestKitPart<object, AuthTestOptions>
