import type { ViteDevServer } from 'vite'
import type { App } from '../../../core/app/app.ts'
import { exportDotenv } from '../../../core/config/dotenv.ts'
import type { Handle } from '../../../core/http/incoming.ts'
import type * as Entry from '../../../server/runtime/entry.ts'
import { importEntry } from './source-host.ts'

interface Running {
  app: App
  handle: Handle
  createHandler: typeof Entry.createHandler
  sources: unknown
}

export interface DevApp {
  /** The handler for the files as they are now. */
  handler(): Promise<Handle>
  /** The next request gets a new app. */
  expire(): void
  /** Tells the running app's `onError` hooks. */
  reportError(error: unknown): void
  stop(): Promise<void>
}

/**
 * Holds the running app outside the module graph. Editing a page keeps it, with its connections;
 * editing `app/app.ts`, a job or the configuration starts it anew.
 */
export function createDevApp(server: ViteDevServer, host: Entry.Host): DevApp {
  let running: Running | undefined
  let expired = false
  let queue: Promise<unknown> = Promise.resolve()

  function serialized<T>(step: () => Promise<T>): Promise<T> {
    const result = queue.then(step)
    queue = result.catch(() => {})
    return result
  }

  async function stop(): Promise<void> {
    const app = running?.app
    running = undefined
    await app?.stop()
  }

  async function current(): Promise<Handle> {
    // The app's modules may read `process.env` as they load.
    if (!running || expired) exportDotenv(server.config.root)
    const { boot, createHandler, sources } = await importEntry(server)
    // After an edit the module object is the same but its exports are new, so an export is
    // compared.
    const identity = sources.folders
    if (expired || running?.sources !== identity) await stop()
    expired = false
    if (!running) {
      const app = await boot({ root: server.config.root, role: 'web', defaultProfile: 'dev' })
      const handle = createHandler(app, host)
      await app.start()
      running = { app, handle, createHandler, sources: identity }
    } else if (running.createHandler !== createHandler) {
      running = { ...running, createHandler, handle: createHandler(running.app, host) }
    }
    return running.handle
  }

  return {
    handler: () => serialized(current),
    reportError: (error) => running?.app.reportError(error),
    expire: () => void (expired = true),
    stop: () => serialized(stop),
  }
}
