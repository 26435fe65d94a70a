import { defineCommand } from 'citty'
import { PROBES } from '../../features/actuator/probes.ts'
import type { App } from '../../core/app/app.ts'
import { exportDotenv } from '../../core/config/dotenv.ts'
import { SetupError } from '../../core/config/setup-error.ts'
import { definitionsOf } from '../../features/jobs/definitions.ts'
import { ROUTING, type Routing } from '../../pages/router/table.ts'
import { answerNode } from '../../server/adapter.ts'
import { listen, type Listener } from '../../server/http.ts'
import { exit, onSignals, shutDown } from '../../server/shutdown.ts'
import { openApp, profileArg } from './open-app.ts'

const NO_LISTENER: Listener = { port: 0, drain: async () => {}, cut: () => 0 }

/** Serves the probes and the actuator, and none of the app's routes. */
function serveProbes(app: App, base: string, port: number): Promise<Listener> {
  const { handle } = app.services.get(ROUTING) as Routing
  return listen({ ...app.server, port }, (request, response) => {
    const path = request.url!.slice(base.length).split('?')[0]!
    if (PROBES.has(path) || /^\/actuator(\/\w[\w.-]*)*$/.test(path))
      void answerNode(handle, request, response, { closing: app.closing })
    else response.writeHead(404).end()
  })
}

export default defineCommand({
  meta: { name: 'worker', description: 'Run jobs and schedules, and serve no pages.' },
  args: {
    ...profileArg,
    port: { type: 'string', description: 'Serve the probes and the actuator on this port.' },
  },
  async run({ args: { profile, port } }) {
    if (port !== undefined && !(/^\d+$/.test(port) && Number(port) <= 65_535))
      throw new SetupError(`--port must be a number from 0 to 65535, but is "${port}".`)
    exportDotenv(process.cwd())
    const { AUTUMN_PROFILE, NODE_ENV } = process.env
    const named = profile || AUTUMN_PROFILE || (NODE_ENV === 'production' ? 'prod' : 'dev')
    // Outside development a worker runs the code that the web processes run.
    const { app, base } = await openApp(profile, 'worker', { preferBuild: named !== 'dev' })
    const listener = port === undefined ? NO_LISTENER : await serveProbes(app, base, Number(port))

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
    process.on('unhandledRejection', (error) =>
      app.log.error('A promise was rejected and nothing handled it.', { error }),
    )
    process.on('uncaughtException', (error) => {
      app.log.error('An exception was not caught, so the worker is shutting down.', { error })
      stop(1)
    })
    await started

    const { jobs, tasks } = definitionsOf(app)
    if (jobs.size + tasks.size === 0) {
      await app.stop()
      throw new SetupError('The app has no jobs or schedules. Add one with: autumn generate job')
    }
    app.log.info('The worker is running.', {
      jobs: [...jobs.keys()],
      schedules: [...tasks.keys()],
      ...(port !== undefined && { port: listener.port }),
    })
  },
})
