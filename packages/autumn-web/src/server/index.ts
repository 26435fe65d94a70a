import { existsSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import { exportDotenv } from '../core/config/dotenv.ts'
import { SetupError } from '../core/config/setup-error.ts'
import { checkAssetUrl } from './assets/asset-url.ts'
import { BUILD_FILE, openBuild } from './build.ts'
import { announceListening } from './startup-log.ts'
import { onSignals } from './shutdown.ts'
import { runWeb } from './web.ts'
import { runWorker, WORKER_VARIABLE } from './worker.ts'

export interface ServeOptions {
  /** The folder that holds `dist`. Default: the one that holds `server.js`. */
  root?: string
}

function defaultRoot(): string {
  const beside = dirname(process.argv[1] ?? '.')
  return existsSync(join(beside, BUILD_FILE)) ? beside : process.cwd()
}

async function start(root: string): Promise<void> {
  // The app's modules may read `process.env` as they load.
  exportDotenv(root)
  const choice = { root, defaultProfile: 'standalone' }
  const build = await openBuild(choice)
  const app = await build.entry.boot({ ...choice, role: 'web' })
  app.hooks.setupCheck('assets', () => checkAssetUrl(app, build.info))
  if (process.send && process.env[WORKER_VARIABLE]) return runWorker(app, build)

  const workers = app.server.workers === 'auto' ? availableParallelism() : app.server.workers
  let ready: Promise<number>
  if (workers > 1) {
    ready = (await import('./primary.ts')).runPrimary(app, workers)
  } else {
    const web = runWeb(app, build)
    onSignals(app, web.stop)
    ready = web.ready
  }
  announceListening(app, await ready, build.entry.base, workers)
}

/** Serves the app that `vite build` wrote, until the process is told to stop. */
export async function serve(options: ServeOptions = {}): Promise<void> {
  try {
    await start(resolve(options.root ?? defaultRoot()))
  } catch (error) {
    console.error(error instanceof SetupError ? error.message : error)
    process.exit(1)
  }
}
