import { createServer, type Plugin, type ViteDevServer } from 'vite'
import type * as Entry from '../../../server/runtime/entry.ts'
import { keepCompiledDependencies } from './compiled-dependencies.ts'
import { lockFolder } from './lock-folder.ts'
import { importEntry, importFrom, sourceHost } from './source-host.ts'

/** An app's source, loaded through its own Vite config, with no listener and no watcher. */
export interface Project {
  entry: typeof Entry
  host: Entry.Host
  vite: ViteDevServer
  /** Imports a module as the app's server code would. */
  import<T>(id: string): Promise<T>
  close(): Promise<void>
}

/** A Vite server that only transforms: it has no listener, no watcher and no browser to serve. */
export async function openVite(root: string): Promise<ViteDevServer> {
  let unlock: (() => void) | undefined
  const tool: Plugin = {
    name: 'autumn:tool',
    enforce: 'post',
    configEnvironment: {
      order: 'post',
      handler(name, config) {
        if (name === 'client') config.optimizeDeps = { noDiscovery: true, include: [] }
      },
    },
    // Test files start side by side. The first fills the cache, and the others find it full.
    configureServer: {
      order: 'post',
      async handler({ config, environments }) {
        for (const name of ['rsc', 'ssr'])
          if (environments[name]) keepCompiledDependencies(environments[name])
        unlock = await lockFolder(config.cacheDir)
      },
    },
  }
  return createServer({
    root,
    logLevel: 'error',
    plugins: [tool],
    // Vite throws away a cache made with other settings, even from under a running server.
    cacheDir: `node_modules/.vite/autumn-tools-${process.env.NODE_ENV || 'development'}`,
    server: { middlewareMode: true, hmr: false, ws: false, watch: null },
  }).finally(() => unlock?.())
}

export async function openProject(root: string): Promise<Project> {
  const vite = await openVite(root)
  try {
    const entry = await importEntry(vite)
    return {
      entry,
      vite,
      host: sourceHost(vite),
      import: (id) => importFrom(vite, id),
      close: () => vite.close(),
    }
  } catch (error) {
    await vite.close()
    throw error
  }
}
