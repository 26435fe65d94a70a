// Runs an app in a process that serves no pages, such as `autumn worker`.
import type { App } from '../core/app/app.ts'
import { withoutQuery } from '../core/http/incoming.ts'
import { PROBES } from '../features/actuator/index.ts'
import { runtimeOf } from '../plugin/runtime.ts'
import { answerNode } from './node-adapter.ts'
import { type Listener, listen } from './listener.ts'
import { exit, onSignals, onUncaughtErrors, shutDown } from './shutdown.ts'

const NO_LISTENER: Listener = { port: 0, drain: async () => {}, cut: () => 0 }

/** Serves the probes and the actuator, and none of the app's routes. */
function serveProbes(app: App, base: string, port: number): Promise<Listener> {
  const { handle } = runtimeOf(app)
  return listen({ ...app.server, port }, (request, response) => {
    const path = withoutQuery(request.url!).slice(base.length)
    if (PROBES.has(path) || /^\/actuator(\/\w[\w.-]*)*$/.test(path))
      void answerNode(handle, request, response, { closing: app.closing })
    else response.writeHead(404).end()
  })
}

/** Starts the app, and ends the process on a signal. Resolves to the probes' port, if they have one. */
export async function runInBackground(
  app: App,
  base: string,
  port: number | undefined,
): Promise<number | undefined> {
  const listener = port === undefined ? NO_LISTENER : await serveProbes(app, base, port)
  const started = app.start()
  let stopping: Promise<unknown> | undefined
  function stop(lowestCode: number): void {
    stopping ??= started
      .then(() => shutDown(app, listener, false))
      .then(
        (code) => exit(app, Math.max(code, lowestCode)),
        () => {},
      )
  }
  onSignals(app, () => stop(0))
  onUncaughtErrors(app, 'worker', () => stop(1))
  await started
  return port === undefined ? undefined : listener.port
}
