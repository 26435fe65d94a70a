import { type App, type Diagnosis, type Middleware, type Plugin, SetupError } from 'autumn-web'
import { currentUser, requireRole } from 'autumn-web/auth'
import { databaseSchema } from 'autumn-web/db'
import { catalogOf } from './catalog.ts'
import { slugFor } from './model/resolve.ts'
import type { AdminModel, AdminModelOptions } from './model/types.ts'
import { historySchema } from './records/history.ts'
import { routesOf } from './routes.ts'
import { type AdminActor, SITE, type Site } from './site.ts'

export interface AdminOptions {
  /** Default: `/admin`. */
  path?: string
  /** Default: "Admin". */
  title?: string
  /** The URL of a stylesheet of your own. Any rule in it wins over the admin's. */
  stylesheet?: string
  /** The user that the history records for a change. Default: the signed-in user. */
  actor?(): AdminActor | undefined | Promise<AdminActor | undefined>
}

export interface Admin extends Plugin {
  /** Lets in signed-in users who have one of these roles. */
  requireRole(...roles: [string, ...string[]]): this
  /** Adds a gate of your own. A request must pass every gate. */
  guard(middleware: Middleware): this
  register(model: AdminModel): this
}

async function signedIn(): Promise<AdminActor | undefined> {
  const user: (Pick<AdminActor, 'id'> & { email?: unknown; name?: unknown }) | null =
    await currentUser()
  return user ? { id: user.id, name: String(user.email ?? user.name ?? user.id) } : undefined
}

/**
 * The admin, as a plugin.
 *
 * @example createApp().plugin(admin().requireRole('admin').register(PostAdmin))
 */
export function admin(options: AdminOptions = {}): Admin {
  const { path = '/admin', title = 'Admin', stylesheet, actor = signedIn } = options
  if (!/^(\/[\w-][\w.-]*)+$/.test(path))
    throw new SetupError(`admin() takes a path such as "/admin", not "${path}".`)
  const gates: Middleware[] = []
  const definitions: AdminModel[] = []
  let built = false
  // If a model has the slug `jobs` or `history`, the built-in page moves to `_jobs` or `_history`.
  const segmentFor = (name: string): string =>
    definitions.map(slugFor).includes(name) ? `_${name}` : name

  function siteOf(app: App): Site {
    if (gates.length === 0) {
      throw new SetupError(
        `The admin at ${path} has no gate, so anyone could use it. ` +
          "Write admin().requireRole('admin'), or admin().guard(middleware).",
      )
    }
    return {
      ...catalogOf(definitions),
      path,
      title,
      stylesheet,
      gates,
      history: segmentFor('history'),
      // A getter, since in development jobs can be turned on after the app has started.
      get jobs() {
        return app.hooks.hasPlugin('autumn:jobs') ? segmentFor('jobs') : undefined
      },
      signsOut: app.hooks.hasPlugin('autumn:auth'),
      actor: async () => actor(),
    }
  }

  function diagnose(app: App): Diagnosis {
    try {
      const { models } = app.run(() => siteOf(app))
      return { status: 'pass', message: `At ${path}, behind a gate. Models: ${models.length}.` }
    } catch (error) {
      if (!(error instanceof SetupError)) throw error
      return { status: 'fail', message: error.message }
    }
  }

  return {
    name: 'autumn:admin',
    requireRole(...roles) {
      return this.guard(requireRole(...roles))
    },
    guard(middleware) {
      if (typeof middleware !== 'function') throw new SetupError('guard() takes a middleware.')
      gates.push(middleware)
      return this
    },
    register(model) {
      if (!model?.options)
        throw new SetupError("register() takes a model, such as adminModel('Post').")
      if (built)
        throw new SetupError(`Register ${model.name} before the admin is passed to plugin().`)
      definitions.push(model)
      return this
    },
    build(builder) {
      built = true
      for (const route of routesOf(path, segmentFor('history'), segmentFor('jobs')))
        builder.route(route)
      builder
        .onStart((app) => void app.hooks.withExtension(SITE, siteOf(app)))
        .plugin(databaseSchema(historySchema))
        .doctorCheck('admin', diagnose)
        .setupCheck('admin', diagnose)
    },
  }
}

/**
 * A model for the admin. Whatever `options` does not say comes from the Prisma schema.
 *
 * @example adminModel('Post', { fields: { slug: { readonly: true } } })
 */
export function adminModel(name: string, options: AdminModelOptions = {}): AdminModel {
  return { name, options }
}
