import type { App } from '../../core/app/app.ts'
import { serverSection } from '../../core/config/core.ts'
import { ownEnv } from '../../core/config/dotenv.ts'
import { loadConfig } from '../../core/config/load.ts'
import { SetupError } from '../../core/config/setup-error.ts'
import { ASSET_URL_GLOBAL, assetPrefix } from '../../core/http/asset-url.ts'

export interface ProfileChoice {
  root: string
  profile?: string | undefined
  defaultProfile: string
}

const prefixOf = (url: unknown): string | undefined => (url ? assetPrefix(String(url)) : undefined)

/** Call it before a build is imported: its modules work out their URLs as they load. */
export async function setAssetUrl(choice: ProfileChoice): Promise<void> {
  const request = { ...choice, env: ownEnv(), sections: [serverSection], partial: true }
  // The boot reports a mistake, together with those in the other sections.
  const config = await loadConfig(request).catch(() => undefined)
  Reflect.set(globalThis, ASSET_URL_GLOBAL, prefixOf(config?.values.server!.asset_url))
}

/** Refuses a `server.asset_url` that the pages would not follow. */
export function checkAssetUrl(app: App, build: { lateAssetUrls: boolean }): void {
  const wanted = prefixOf(app.server.asset_url)
  if (wanted !== Reflect.get(globalThis, ASSET_URL_GLOBAL)) {
    throw new SetupError(
      'server.asset_url is needed before a config loader can run. Set AUTUMN_SERVER__ASSET_URL ' +
        'to the value that the loader gives.',
    )
  }
  if (wanted && !build.lateAssetUrls) {
    throw new SetupError(
      'server.asset_url has no effect, since vite.config sets experimental.renderBuiltUrl. Remove one of them.',
    )
  }
}
