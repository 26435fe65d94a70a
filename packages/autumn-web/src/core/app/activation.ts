import type { Plugin } from './hooks.ts'

/** The plugins that have turned themselves on by being imported into this copy of the package. */
export const activated: Plugin[] = []

/**
 * Adds a plugin to the app whose code is being imported. Call it in a package's entry, and
 * importing the package turns the plugin on.
 */
export function activate(plugin: Plugin<never>): void {
  // A plugin may be typed for `AppBuilder`, which core cannot import, so the type is cast.
  if (!activated.includes(plugin as Plugin)) activated.push(plugin as Plugin)
}
