import type { IncomingMessage, ServerResponse } from 'node:http'
import { stripVTControlCharacters } from 'node:util'
import { isCSSRequest, type Plugin } from 'vite'
import type { Versions } from '../../../pages/browser/dev.ts'
import { SetupError } from '../../../core/config/setup-error.ts'
import { escapeHtml } from '../../../pages/render/inline-script.ts'
import type { Host } from '../../../server/runtime/entry.ts'
import { answerNode } from '../../../server/node-adapter.ts'
import { createDevApp, type DevApp } from './app.ts'
import { fromRoot, ownFile } from '../paths.ts'
import { managerOf } from '../rsc-manager.ts'
import { serverModules } from './server-modules.ts'
import { sourceHost } from './source-host.ts'

const CONFIG_FILE = /^(autumn(-[\w-]+)?\.toml|\.env)$/

/** What other plugins of this package can ask of the dev server, as the `api` of `autumn:dev-server`. */
export interface DevServerApi {
  /** Starts the app anew, and updates open pages. */
  restart(): void
  inspect?: Host['inspect']
}

/** Answers when there is no app to do it: its configuration or `app/app.ts` is broken. */
function bootFailure(
  error: unknown,
  script: string,
  request: IncomingMessage,
  response: ServerResponse,
): void {
  const { message, stack = '' } = error instanceof Error ? error : new Error(String(error))
  const detail = stripVTControlCharacters(message)
  if (request.headers.accept?.includes('text/html')) {
    response.writeHead(500, { 'content-type': 'text/html; charset=utf-8' })
    response.end(
      `<!DOCTYPE html><html lang="en"><title>The app cannot start</title><main><h1>The app cannot start</h1>` +
        `<pre style="white-space:pre-wrap">${escapeHtml(detail)}</pre></main>${script}`,
    )
  } else {
    response.writeHead(500, { 'content-type': 'application/problem+json' })
    response.end(
      JSON.stringify({ status: 500, detail, stack: error instanceof SetupError ? '' : stack }),
    )
  }
}

export function devServer(): Plugin[] {
  const start = Date.now()
  const versions: Versions = { any: start, server: start }
  let app: DevApp | undefined
  let publish = (): void => {}
  function changed(onServer: boolean): void {
    versions.any++
    if (onServer) versions.server++
    publish()
  }
  const api: DevServerApi = {
    restart() {
      app?.expire()
      changed(true)
    },
  }

  return [
    {
      name: 'autumn:dev-server',
      apply: 'serve',
      enforce: 'pre',
      api,
      configureServer(server) {
        if (server.config.server.middlewareMode && server.config.server.hmr === false) return
        const { hot } = server.environments.client
        publish = () => hot.send('autumn:versions', versions)
        hot.on('autumn:hello', (_, client) => {
          // Vite reloads the page, losing its input, if its first update comes while an error shows.
          client.send({ type: 'update', updates: [] })
          client.send('autumn:versions', versions)
        })
        const source = `${server.config.base}@fs/${ownFile('pages/browser/dev.js').replace(/^\//, '')}`
        const script = (at: Versions): string =>
          `<script type="module" src="${escapeHtml(source)}" data-autumn-dev="${escapeHtml(JSON.stringify(at))}"></script>`
        // The versions as of each request's arrival, before any module loads for it, so that a page
        // never reports newer versions than it was rendered from.
        const arrivals = new WeakMap<object, Versions>()
        const devApp = (app = createDevApp(server, {
          ...sourceHost(server),
          extra: (exchange) => script(arrivals.get(exchange.incoming) ?? versions),
          inspect: (exchange, body) => api.inspect?.(exchange, body) ?? body,
        }))
        let reported = ''
        function report(error: unknown): void {
          const text =
            error instanceof SetupError ? error.message : String((error as Error)?.stack ?? error)
          if (text !== reported) server.config.logger.error((reported = text))
        }
        // As under `node server`, a stray rejection is reported rather than fatal.
        const onRejection = (error: unknown): void => (report(error), devApp.reportError(error))
        process.on('unhandledRejection', onRejection)
        server.httpServer?.once('close', () => process.off('unhandledRejection', onRejection))
        server.httpServer?.once('listening', () => void devApp.handler().catch(report))

        return () =>
          server.middlewares.use((request, response) => {
            const at = { ...versions }
            request.url = request.originalUrl ?? request.url
            devApp.handler().then(
              (handle) => {
                const noting: typeof handle = (incoming) => {
                  arrivals.set(incoming, at)
                  return handle(incoming)
                }
                return answerNode(noting, request, response)
              },
              (error: unknown) => {
                report(error)
                bootFailure(error, script(at), request, response)
              },
            )
          })
      },
      hotUpdate({ file, modules, type }) {
        if (this.environment.name !== 'rsc') return
        const path = fromRoot(this.environment.config.root, file)
        if (CONFIG_FILE.test(path)) return api.restart()
        if (isCSSRequest(file) || (modules.length === 0 && !path.startsWith('app/'))) return
        const { clientReferenceMetaMap } = managerOf(this.environment)
        changed(
          type !== 'update' ||
            modules.some(({ id, type: kind }) => kind === 'js' && !(id! in clientReferenceMetaMap)),
        )
      },
      async closeBundle() {
        await app?.stop()
      },
    },
    serverModules(),
  ]
}
