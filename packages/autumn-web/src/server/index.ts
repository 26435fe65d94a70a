import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { dirname, join } from 'node:path'
import { SetupError } from '../config/setup-error.ts'
import { answerNode } from './adapter.ts'
import { createAssets } from './assets.ts'
import { BUILD_FILE, openBuild } from './build.ts'

export interface ServeOptions {
  /** The folder that holds `dist`. Default: the one that holds `server.js`. */
  root?: string
}

function defaultRoot(): string {
  const beside = dirname(process.argv[1] ?? '.')
  return existsSync(join(beside, BUILD_FILE)) ? beside : process.cwd()
}

async function listen(root: string): Promise<void> {
  const { entry, host, info } = await openBuild(root)
  const app = await entry.boot({ root, role: 'web', defaultProfile: 'standalone' })
  const handle = entry.createHandler(app, host)
  const assets = createAssets(join(root, 'dist/client'), entry.base, info.assetsDir)
  await app.start()
  const server = createServer(
    { keepAliveTimeout: app.server.keep_alive_timeout_secs * 1000 },
    (request, response) => {
      if (!assets(request, response)) void answerNode(handle, request, response)
    },
  )
  await once(server.listen(app.server.port, app.server.host), 'listening')
  app.log.info(
    `Listening on http://localhost:${(server.address() as AddressInfo).port}${entry.base}`,
  )
  for (const signal of ['SIGTERM', 'SIGINT']) {
    process.once(signal, () => {
      app.close()
      server.close(() => void app.stop().then(() => process.exit(0)))
    })
  }
}

/** Serves the app that `vite build` wrote. */
export async function serve(options: ServeOptions = {}): Promise<void> {
  try {
    await listen(options.root ?? defaultRoot())
  } catch (error) {
    console.error(error instanceof SetupError ? error.message : error)
    process.exit(1)
  }
}
