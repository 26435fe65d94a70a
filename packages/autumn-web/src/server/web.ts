import type { RequestListener } from 'node:http'
import { join } from 'node:path'
import { PROBES } from '../actuator/probes.ts'
import type { App } from '../app/app.ts'
import { answerNode } from './adapter.ts'
import { createAssets } from './assets.ts'
import type { Build } from './build.ts'
import { listen } from './http.ts'
import { exit, inTime, shutDown } from './shutdown.ts'

/** Most starts are over within this, and then a probe never sees one. */
const PROBE_PATIENCE_MS = 500

export interface WebProcess {
  /** Resolves to the port once the start hooks have run. */
  ready: Promise<number>
  /** Shuts down and ends the process. */
  stop(grace: boolean): void
}

/** Runs the app in this process. The port opens first, so that probes can tell a slow start. */
export function runWeb(app: App, { entry, host, info }: Build): WebProcess {
  const handle = entry.createHandler(app, host)
  const assets = createAssets(join(app.root, 'dist/client'), entry.base, info.assetsDir)
  const answer: RequestListener = (request, response) => {
    if (!assets(request, response)) void answerNode(handle, request, response, app.closing)
  }
  let onRequest: RequestListener = (request, response) => {
    const probe = PROBES.has(request.url!.slice(entry.base.length).split('?')[0]!)
    const turn: Promise<unknown> = probe ? inTime(ready, PROBE_PATIENCE_MS) : ready
    turn.then(
      () => response.destroyed || answer(request, response),
      () => response.destroy(),
    )
  }
  const listening = listen(app.server, (request, response) => onRequest(request, response))
  const ready = listening.then(async ({ port }) => {
    await app.start()
    onRequest = answer
    return port
  })

  let stopping = false
  let lowestCode = 0
  async function stop(grace: boolean): Promise<void> {
    if (stopping) return
    stopping = true
    // What a start hook is opening can be closed only once it is open.
    const settled = ready.catch(() => {})
    const started = await inTime(settled, app.server.shutdown_timeout_secs * 1000)
    const code = await shutDown(app, await listening, grace && started)
    await exit(app, Math.max(code, lowestCode, started ? 0 : 1))
  }

  process.on('unhandledRejection', (error) =>
    app.log.error('A promise was rejected and nothing handled it.', { error }),
  )
  process.on('uncaughtException', (error) => {
    app.log.error('An exception was not caught, so the server is shutting down.', { error })
    lowestCode = 1
    void stop(false)
  })
  return { ready, stop: (grace) => void stop(grace) }
}
