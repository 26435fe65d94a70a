import type { Reaches } from '../../pages/actions/dispatch.ts'
import type { App } from '../../core/app/app.ts'
import { scope } from '../../core/app/scope.ts'
import { Exchange } from '../../core/app/exchange.ts'
import { prepareMiddleware, runLayers, runMiddleware } from '../../core/app/middleware.ts'
import { tooLarge } from '../../core/http/body.ts'
import type { Handle, Reply } from '../../core/http/incoming.ts'
import type { Outcome } from '../../core/http/responses.ts'
import type { Middleware } from '../../core/http/types.ts'
import type { Renderer } from '../../pages/render/page.tsx'
import { referenceId } from '../../pages/render/react-internals/references.ts'
import { recover } from '../../pages/render/recover.tsx'
import type { Frame, LoadedRoute, Route, RouteTable } from '../../pages/router/table.ts'
import { withDeadline } from './deadline.ts'
import { toReply } from './reply.ts'
import { findRoute } from './routing.ts'
import { serveRoute } from './serve-route.ts'

export interface PipelineOptions {
  renderer: Renderer
  routes(): RouteTable
  /** Whether one of these route files imports the server module with this key, or any. */
  imports(files: string[], key?: string): boolean | Promise<boolean>
  /** Imports all of the app, where that has not been done at boot. */
  loadAll?: (() => Promise<unknown>) | undefined
}

/** A plugin that an import turns on keeps its routes here, since development imports on demand. */
const RESERVED_PATH = /^\/_autumn(\/|$)/

/** The request pipeline, which the dev server, `node server` and tests all use. */
export function createPipeline(app: App, options: PipelineOptions): Handle {
  const { renderer } = options
  const { registry } = app.hooks

  async function load(route: Route): Promise<LoadedRoute> {
    const loaded = await route.load()
    // A probe must answer while start hooks are running.
    if (!route.bare) await app.settle()
    return (route.loaded = loaded)
  }

  function run(exchange: Exchange, route: Route, loaded: LoadedRoute): Promise<Outcome> {
    const limit = app.server.max_request_bytes
    if (Number(exchange.header('content-length')) > limit)
      throw tooLarge('The request’s size in bytes', 'max_request_bytes', limit)
    const reaches: Reaches = (id) =>
      route.actions.some((action) => id === undefined || referenceId(action) === id) ||
      options.imports(route.files, id?.split('#')[0])
    const failing = (frames: Frame[]) => (error: unknown) =>
      recover(exchange, renderer, error, frames)
    const behind = (
      layers: Middleware[],
      frames: Frame[],
      inner: () => Promise<Outcome>,
    ): Promise<Outcome> =>
      layers.length === 0 ? inner() : runMiddleware(exchange, layers, inner, failing(frames))

    // An error page shows only the layouts whose guards have passed.
    const outer = route.bare ? [] : registry.middleware.concat(loaded.rootMiddleware)
    const rootFrame = loaded.frames[0]?.name === '' ? loaded.frames.slice(0, 1) : []
    prepareMiddleware(exchange, outer)
    prepareMiddleware(exchange, loaded.middleware)
    const response = behind(outer, [], () =>
      behind(loaded.middleware, rootFrame, () =>
        serveRoute(exchange, loaded, renderer, reaches).catch(failing(loaded.frames)),
      ),
    )
    // A write has no deadline: cut short, it would leave the visitor unsure whether it was saved.
    const reads = exchange.method === 'GET' || exchange.method === 'HEAD'
    const page = loaded.page !== undefined || route.path === undefined
    return reads && page ? withDeadline(exchange, response) : response
  }

  async function answer(exchange: Exchange): Promise<Reply> {
    let inner: () => Promise<Outcome>
    try {
      if (options.loadAll && RESERVED_PATH.test(exchange.path ?? '')) await options.loadAll()
      const found = findRoute(exchange, options.routes())
      const route = found instanceof Promise ? await found : found
      const loaded = route.loaded ?? (await load(route))
      inner = () => run(exchange, route, loaded)
    } catch (error) {
      inner = () => Promise.reject(error)
    }
    const response = await runLayers(
      registry.wrappers,
      (layer, next) => layer.run(exchange, next),
      inner,
      (error) => recover(exchange, renderer, error, []),
    )
    return toReply(exchange, response)
  }

  return (incoming) => {
    const exchange = new Exchange(app, incoming)
    return {
      reply: scope.run(exchange, answer, exchange),
      finish: (status, complete) => scope.run(exchange, () => exchange.finish(status, complete)),
      fail: (error) =>
        scope.run(exchange, () => {
          app.log.error('Sending the response failed.', { error })
          app.reportError(error)
        }),
    }
  }
}
