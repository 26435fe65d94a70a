import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { SetupError } from '../core/config/setup-error.ts'
import type * as Html from '../pages/render/html.tsx'
import type * as Entry from './runtime/entry.ts'
import { type ProfileChoice, setAssetUrl } from './assets/asset-url.ts'

export const BUILD_FILE = 'dist/autumn.json'

/** What `vite build` notes for the server. */
export interface BuildInfo {
  id: string
  /** Unlike `id`, it also changes with the server's code. */
  release: string
  /** The version of React's Flight runtime that it holds. */
  flight: string
  assetsDir: string
  /** The files in `dist/client` whose names change with their content. */
  hashed: string[]
  /** Whether the URLs of the hashed files follow `server.asset_url` at run time. */
  lateAssetUrls: boolean
  /** For each module of server functions, the route files that import it. */
  importers: Record<string, string[]>
}

export interface Build {
  info: BuildInfo
  entry: typeof Entry
  host: Entry.Host
}

export function readBuildInfo(root: string): BuildInfo {
  if (!existsSync(join(root, BUILD_FILE)))
    throw new SetupError(`There is no build in ${join(root, 'dist')}. Run: vite build`)
  return JSON.parse(readFileSync(join(root, BUILD_FILE), 'utf8')) as BuildInfo
}

/** Imports a built app with all its routes, so that every feature it uses is known. */
export async function openBuild(options: ProfileChoice): Promise<Build> {
  const { root } = options
  const info = readBuildInfo(root)
  await setAssetUrl(options)
  const load = (environment: string): Promise<unknown> =>
    import(pathToFileURL(join(root, 'dist', environment, 'index.js')).href)
  const [entry, html] = (await Promise.all([load('rsc'), load('ssr')])) as [
    typeof Entry,
    typeof Html,
  ]
  await entry.loadAll()
  const importers = new Map(
    Object.entries(info.importers).map(([key, files]) => [key, new Set(files)]),
  )
  const importersOfAny = new Set(Object.values(info.importers).flat())
  const host: Entry.Host = {
    build: info.id,
    lazy: false,
    release: () => info.release,
    html: () => html,
    imports: (files, key) =>
      files.some((file) => (key === undefined ? importersOfAny : importers.get(key))?.has(file)),
  }
  return { info, entry, host }
}
