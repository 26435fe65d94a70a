import type { App } from './app.ts'
import type { Plugin } from './hooks.ts'

/** The features that this copy of the package has been asked for, by import. */
export const importedFeatures: Plugin[] = []

/** Called by a feature's entry file, so that importing a feature is what turns it on. */
export function activate(feature: Plugin): void {
  if (!importedFeatures.includes(feature)) importedFeatures.push(feature)
}

/**
 * State that belongs to one app, made on first use.
 *
 * @example const mailTransport = service('mail.transport', (app) => createTransport(app))
 */
export function service<T>(name: string, create: (app: App) => T): (app: App) => T {
  return (app) => {
    if (!app.services.has(name))
      app.services.set(
        name,
        app.run(() => create(app)),
      )
    return app.services.get(name) as T
  }
}
