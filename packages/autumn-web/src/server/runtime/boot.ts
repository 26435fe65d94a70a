import { activated } from '../../core/app/activation.ts'
import { App, type AppOptions, type Role } from '../../core/app/app.ts'
import { copyHooks } from '../../core/app/hooks.ts'
import { exportDotenv, ownEnv } from '../../core/config/dotenv.ts'
import { type ConfigLoader, type Env, loadConfig, type Table } from '../../core/config/load.ts'
import { SetupError } from '../../core/config/setup-error.ts'
import { AppBuilder, CONFIG_LOADER } from './builder.ts'
import { alwaysOn } from '../../features/list.ts'
import { sections } from './sections.ts'
import { merge } from '../../core/config/layer.ts'

/** The app's own modules that shape a running app. When one changes, it must be started anew. */
export interface Sources {
  builder: AppBuilder | undefined
  folders: AppOptions['folders']
}

export interface BootOptions {
  root: string
  role: Role
  /** Used when nothing names a profile. */
  defaultProfile: string
  profile?: string | undefined
  /** Default: `process.env`, which then also receives what `.env` adds. */
  env?: Env
  /** Config laid over every layer. */
  overrides?: Table
  /** Lies just below `overrides`. Its sections that the app does not declare are left out. */
  presets?: Table
  /** Adds to what `app/app.ts` has built. */
  extend?(builder: AppBuilder): unknown
}

/** Makes an app that is configured, and has its features so far, but has not been started. */
export async function boot(sources: Sources, options: BootOptions): Promise<App> {
  const { root, role, defaultProfile, profile, overrides, env = ownEnv() } = options
  const hooks = new AppBuilder()
  if (sources.builder !== undefined) {
    if (!sources.builder?.registry)
      throw new SetupError('app/app.ts must end with: export default createApp()…')
    copyHooks(sources.builder, hooks)
  }
  if (!options.env) exportDotenv(root)
  await options.extend?.(hooks)
  // The app's own `setup` steps come first, since the features read what those register. Its start
  // hooks come last, since they may use the features.
  const { setups, startHooks } = hooks.registry
  const ownStartHooks = startHooks.splice(0)
  setups.push(() => ownStartHooks.push(...startHooks.splice(featureStartHooks)))
  for (const plugin of [...alwaysOn, ...activated])
    if (!hooks.hasPlugin(plugin.name)) hooks.plugin(plugin)
  const featureStartHooks = startHooks.length

  const known = [...sections, ...hooks.registry.sections]
  const presets = Object.entries(options.presets ?? {}).filter(([name]) =>
    known.some((section) => section.name === name),
  )
  const config = await loadConfig({
    root,
    env,
    profile,
    defaultProfile,
    overrides: merge(Object.fromEntries(presets), overrides ?? {}) as Table,
    sections: known,
    loader: hooks.registry.extensions.get(CONFIG_LOADER) as ConfigLoader | undefined,
  })

  const app = new App({ root, role, config, hooks, folders: sources.folders })
  try {
    await app.settle()
  } catch (error) {
    // An earlier `setup` may have opened something.
    await app.stop()
    throw error
  }
  startHooks.push(...ownStartHooks)
  return app
}
