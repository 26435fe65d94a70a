import type { RequestListener } from 'node:http'
import { PROBES } from '../features/actuator/index.ts'
import type { App } from '../core/app/app.ts'
import { type Handle, withoutQuery } from '../core/http/incoming.ts'
import { answerNode } from './node-adapter.ts'
import { createAssets } from './assets/serve.ts'
import type { Build } from './build.ts'
import { deferred } from './deferred-answer.ts'
import { listen } from './listener.ts'
import { createAdmission } from './overload/admission.ts'
import { exit, settlesWithin, onUncaughtErrors, shutDown } from './shutdown.ts'

/** How long a probe waits for the app to start. Most starts take less, so the probe then passes. */
const PROBE_WAIT_MS = 500

export interface WebProcess {
  /** Resolves to the port once the start hooks have run. */
  ready: Promise<number>
  /** Shuts down and ends the process. */
  stop(grace: boolean): void
}

/** The paths that skip admission control, since an operator needs them most under overload. */
const NEVER_SHED = new Set([
  ...PROBES.keys(),
  ...['health', 'metrics', 'prometheus'].map((name) => `/actuator/${name}`),
])

/** Runs the app in this process. The port opens first, so that probes can tell a slow start. */
export function runWeb(app: App, { entry, host, info }: Build): WebProcess {
  function onError(error: unknown): void {
    app.log.error('Sending the response failed.', { error })
    app.reportError(error)
  }
  const assets = createAssets(app, entry.base, info)
  const admission = createAdmission(app, onError)
  const handle = entry.createHandler(app, host)
  const pages = admission.guard(handle)
  const files = admission.guard((incoming) =>
    deferred(assets.reply(assets.match(incoming)!, incoming), handle, incoming, onError),
  )
  const pathOf = (target: string): string =>
    target.startsWith(entry.base) ? withoutQuery(target).slice(entry.base.length) : ''
  const route: Handle = (incoming) => {
    if (assets.match(incoming)) return files(incoming)
    return !incoming.body && NEVER_SHED.has(pathOf(incoming.target))
      ? handle(incoming)
      : pages(incoming)
  }
  const options = { closing: app.closing, onError }
  const answer: RequestListener = (request, response) =>
    void answerNode(route, request, response, options)

  let onRequest: RequestListener = (request, response) => {
    const probe = PROBES.has(pathOf(request.url!))
    const turn: Promise<unknown> = probe ? settlesWithin(ready, PROBE_WAIT_MS) : ready
    turn.then(
      () => answer(request, response),
      () => response.destroy(),
    )
  }
  // A start hook, so that the assets are shared before the app is ready and sends pages that need
  // them.
  app.hooks.onStart(assets.publish)
  const listening = listen(
    app.server,
    (request, response) => onRequest(request, response),
    admission.accepted,
  )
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
    // Wait for the start hooks, since what they are opening cannot be closed until it is open.
    const settled = ready.catch(() => {})
    const started = await settlesWithin(settled, app.server.shutdown_timeout_secs * 1000)
    const code = await shutDown(app, await listening, grace && started)
    await exit(app, Math.max(code, lowestCode, started ? 0 : 1))
  }

  onUncaughtErrors(app, 'server', () => {
    lowestCode = 1
    void stop(false)
  })
  return { ready, stop: (grace) => void stop(grace) }
}
