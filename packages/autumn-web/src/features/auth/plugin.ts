import { type App, type Diagnosis, type Plugin, SetupError } from '../../plugin/index.ts'
import { AUTH, type AuthOptions } from './options.ts'

function missingPublicUrl(app: App): Diagnosis | undefined {
  if (app.mode !== 'prod' || app.server.public_url) return undefined
  return {
    status: 'warn',
    message: 'Links in mail, such as a password reset, cannot be made without the site’s address.',
    fix: 'Set server.public_url.',
  }
}

/**
 * Tells the framework how to find users.
 *
 * @example createApp().plugin(auth({ findUser: (id) => db.user.findUnique({ where: { id } }) }))
 */
export function auth(options: AuthOptions): Plugin {
  if (typeof options?.findUser !== 'function')
    throw new SetupError('auth() needs findUser, such as auth({ findUser: (id) => … }).')
  if (!/^\/(?!\/)[^?#]*$/.test(options.loginPath ?? '/'))
    throw new SetupError(`auth() takes a loginPath such as "/login", not "${options.loginPath}".`)
  return {
    name: 'autumn:auth',
    build: (hooks) =>
      hooks
        .withExtension(AUTH, options)
        .doctorCheck('auth', missingPublicUrl)
        .setupCheck('auth', (app) => (app.role === 'web' ? missingPublicUrl(app) : undefined)),
  }
}
