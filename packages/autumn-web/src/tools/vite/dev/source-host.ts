import { randomUUID } from 'node:crypto'
import {
  type DevEnvironment,
  type EnvironmentModuleNode,
  isCSSRequest,
  type RunnableDevEnvironment,
  type ViteDevServer,
} from 'vite'
import type * as Entry from '../../../server/runtime/entry.ts'
import { OWN_FOLDER, ownFile, withoutQuery } from '../paths.ts'
import { managerOf } from '../rsc-manager.ts'

/** Imports a module as the app would, in `rsc` unless said otherwise. */
export async function importFrom<T>(
  server: ViteDevServer,
  id: string,
  name: 'rsc' | 'ssr' = 'rsc',
): Promise<T> {
  return (server.environments[name] as RunnableDevEnvironment).runner.import<T>(id)
}

export const importEntry = (server: ViteDevServer): Promise<typeof Entry> =>
  importFrom(server, ownFile('server/runtime/entry.js'))

/**
 * Follows the imports of route files, on through client components, to a module of server
 * functions: the one with this key, or any.
 */
async function imports(server: ViteDevServer, files: string[], key?: string): Promise<boolean> {
  const { rsc, ssr } = server.environments as Record<'rsc' | 'ssr', DevEnvironment>
  const { serverReferences, clientReferenceMetaMap } = managerOf(rsc)
  const queue = files.map((file): [DevEnvironment, string] => [rsc, `/${file}`])
  const seen = new Set<EnvironmentModuleNode>()
  for (const [environment, url] of queue) {
    const module = await environment.moduleGraph.ensureEntryFromUrl(url)
    const id = module.id ?? ''
    const foreign =
      id.startsWith('\0') || id.startsWith(OWN_FOLDER) || id.startsWith(server.config.cacheDir)
    if (seen.has(module) || foreign || isCSSRequest(id)) continue
    seen.add(module)
    await environment.transformRequest(url)
    const found = serverReferences.metaMap.get(withoutQuery(id))
    if (found && (key === undefined || found.referenceKey === key)) return true
    if (environment === rsc && id in clientReferenceMetaMap) queue.push([ssr, withoutQuery(url)])
    for (const next of module.importedModules)
      if (next.type === 'js' && next.file) queue.push([environment, next.url])
  }
  return false
}

const releases = new WeakMap<ViteDevServer, string>()

function releaseOf(server: ViteDevServer): string {
  if (!releases.has(server)) {
    const renew = (): void => void releases.set(server, randomUUID())
    server.watcher.on('all', renew)
    renew()
  }
  return releases.get(server)!
}

/** The host of an app that Vite runs from source. */
export function sourceHost(server: ViteDevServer): Entry.Host {
  return {
    build: 'dev',
    release: () => releaseOf(server),
    lazy: true,
    html: () => importFrom(server, ownFile('pages/render/html.js'), 'ssr'),
    imports: (files, key) => imports(server, files, key),
  }
}
