import react from '@vitejs/plugin-react'
import rsc from '@vitejs/plugin-rsc'
import type { PluginOption } from 'vite'
import { assetUrls } from './build/asset-urls.ts'
import { buildOutput } from './build/output.ts'
import { defineFlightVersion } from './build/flight-version.ts'
import { checks } from './transforms/checks.ts'
import { devA11y } from './dev/a11y.ts'
import { devServer } from './dev/server.ts'
import { environments } from './environments.ts'
import { inlineActions } from './transforms/inline-actions.ts'
import { ownFile } from './paths.ts'
import { routeStyles } from './transforms/route-styles.ts'
import { routes } from './modules/routes.ts'
import { skipUnderVitest } from './vitest.ts'
import { pluginParts } from './plugin-parts.ts'

export interface AutumnOptions {
  /** With false, `vite dev` does not check the pages that it renders. */
  a11y?: boolean
  /** Passed to `@vitejs/plugin-react`. */
  react?: Parameters<typeof react>[0]
}

/**
 * The one plugin that an app's `vite.config.ts` needs.
 *
 * @example export default defineConfig({ plugins: [autumn()] })
 */
export function autumn(options: AutumnOptions = {}): PluginOption[] {
  const entries = {
    rsc: ownFile('server/runtime/entry.js'),
    ssr: ownFile('pages/render/html.js'),
    client: ownFile('pages/browser/entry.js'),
  }
  const plugins = [
    environments(),
    devServer(),
    routes(),
    react(options.react),
    routeStyles(),
    rsc({ entries, serverHandler: false }),
    inlineActions(),
    checks(),
    defineFlightVersion(),
    assetUrls(),
    buildOutput(),
    options.a11y !== false && devA11y(),
    pluginParts(),
  ]
  return skipUnderVitest(plugins)
}
