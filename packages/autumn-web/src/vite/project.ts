import { createServer, type ViteDevServer } from 'vite'
import type * as Entry from '../runtime/entry.ts'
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

export async function openProject(root: string): Promise<Project> {
  const vite = await createServer({
    root,
    logLevel: 'error',
    // A cache of its own, so that a dev server running beside it is not disturbed.
    cacheDir: 'node_modules/.vite/autumn-tools',
    server: { middlewareMode: true, hmr: false, ws: false, watch: null },
  })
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
