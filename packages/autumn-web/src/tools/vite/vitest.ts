import type { Plugin, PluginOption, UserConfig } from 'vite'

const flatten = (plugins: unknown[] = []): Plugin[] =>
  plugins.flat(Infinity).filter(Boolean) as Plugin[]

// Not `process.env.VITEST`, which is also set when a test loads the app or starts a build.
const isVitest = (config: UserConfig): boolean =>
  flatten(config.plugins).some(({ name }) => name?.startsWith('vitest:'))

interface TestOptions {
  testTimeout?: number
  hookTimeout?: number
}

const forVitest: Plugin = {
  name: 'autumn:vitest',
  apply: isVitest,
  enforce: 'pre',
  config(config) {
    // A test's first request compiles the route, and may create a database.
    const { testTimeout = 30_000, hookTimeout = 60_000 } =
      (config as { test?: TestOptions }).test ?? {}
    return { test: { testTimeout, hookTimeout } } as UserConfig
  },
  resolveId: { filter: { id: /^(server|client)-only$/ }, handler: () => '\0autumn:marker' },
  load: { filter: { id: new RegExp(`^${'\0'}autumn:marker$`) }, handler: () => 'export {}' },
}

/**
 * Vitest loads the app's Vite config to run test files, which are plain Node modules. The plugins
 * are turned off for that, and apply when `TestApp` loads the config for the app itself.
 */
export function skipUnderVitest(plugins: PluginOption[]): PluginOption[] {
  for (const plugin of flatten(plugins)) {
    const { apply } = plugin
    plugin.apply = (config, env) =>
      !isVitest(config) &&
      (typeof apply === 'function' ? apply(config, env) : (apply ?? env.command) === env.command)
  }
  return [plugins, forVitest]
}
