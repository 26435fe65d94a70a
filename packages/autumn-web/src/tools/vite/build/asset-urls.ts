import type { Plugin, RenderBuiltAssetUrl } from 'vite'
import { ASSET_URL_GLOBAL } from '../../../core/http/asset-url.ts'

const PLUGIN = 'autumn:asset-urls'

/** Whether the build can take `server.asset_url`. It cannot if the app writes these URLs itself. */
export const hasLateAssetUrls = (plugins: readonly Plugin[]): boolean =>
  plugins.find(({ name }) => name === PLUGIN)!.api.active

/** Leaves the start of each hashed file's URL open, for `server.asset_url` to fill in at run time. */
export function assetUrls(): Plugin {
  const api = { active: false }
  const chunks = new Set<string>()
  let base = '/'

  const renderBuiltUrl: RenderBuiltAssetUrl = (file, { type, hostType, ssr }) => {
    if (hostType !== 'js') return { relative: true }
    const global = `globalThis.${ASSET_URL_GLOBAL}`
    const [prefix, path] = [base, encodeURI(file)].map((text) => JSON.stringify(text))
    // A script that is not a chunk belongs to a web worker, and must come from the page's origin.
    const stays = type === 'public' || (/\.m?js$/.test(file) && !chunks.has(file))
    if (!stays) return { runtime: `((${global}??${prefix})+${path})` }
    // A path alone would be read against the URL of the module, which may be the CDN's.
    return ssr ? undefined : { runtime: `((${global}?location.origin:"")+${prefix}+${path})` }
  }

  return {
    name: PLUGIN,
    apply: 'build',
    api,
    config: ({ experimental }) =>
      experimental?.renderBuiltUrl ? undefined : { experimental: { renderBuiltUrl } },
    configResolved(config) {
      base = config.base
      api.active = config.experimental.renderBuiltUrl === renderBuiltUrl
    },
    generateBundle: {
      order: 'pre',
      handler(_, bundle) {
        for (const { type, fileName } of Object.values(bundle))
          if (type === 'chunk') chunks.add(fileName)
      },
    },
  }
}
