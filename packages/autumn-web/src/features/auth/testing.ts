// How the test kit signs in without a login page; not part of `autumn-web/auth`.
//
//   const { name, value } = await signedInCookie(app, { role: 'admin' })   // or a stored user
//   jar.set(name, value)
//
// The cookie is a real one, of whichever session backend the app has, so logout works on it.
import type { App } from '../../core/app/app.ts'
import { storeOf } from '../session/backends.ts'
import { sessionSection } from '../session/config.ts'
import { issueTicket, newSessionId } from '../session/ticket.ts'
import { CLAIM, type Claim, newLoginId, standIns, startLogin } from './login.ts'
import { authOptions, type AuthUser, type BaseUser } from './options.ts'

async function claimFor(app: App, who: Partial<BaseUser>): Promise<Claim> {
  if (who.id !== undefined && authOptions(app))
    return (await startLogin(app, who as BaseUser)).claim
  const user = { ...who, id: who.id ?? 'test-user' }
  const login = newLoginId()
  standIns(app).set(login, user as AuthUser)
  return { user: String(user.id), login, expires: Number.MAX_SAFE_INTEGER }
}

/**
 * The session cookie of a signed-in visitor. With an `id`, in an app that has `auth()`, this is a
 * real sign-in of that stored user. Otherwise `currentUser()` gives `who` itself, with the id
 * `'test-user'` if it has none; such a user lives in this process only.
 */
export function signedInCookie(
  app: App,
  who: Partial<BaseUser> & object,
): Promise<{ name: string; value: string }> {
  return app.run(async () => {
    const { cookie_name, max_age_secs } = app.section(sessionSection)
    // Through JSON, as `session.set` would have it.
    const data = JSON.parse(JSON.stringify({ [CLAIM]: await claimFor(app, who) }))
    const id = newSessionId()
    const store = storeOf(app)
    await store?.save(id, data, max_age_secs)
    return { name: cookie_name, value: await issueTicket(app, id, store ? undefined : data) }
  })
}
