import type { Reaches } from '../../pages/actions/dispatch.ts'
import type { App } from '../../core/app/app.ts'
import { scope } from '../../core/app/context.ts'
import { Exchange } from '../../core/app/exchange.ts'
import { prepareMiddleware, runLayers, runMiddleware } from '../../core/app/middleware.ts'
import { Redirect } from '../../core/app/redirect.ts'
import { tooLarge } from '../../core/http/body.ts'
import { HttpError, notFound } from '../../core/http/errors.ts'
import type { Handle, Reply } from '../../core/http/incoming.ts'
import type { Middleware } from '../../core/http/types.ts'
import type { Renderer } from '../../pages/render/page.tsx'
import { referenceId } from '../../pages/render/react-internals/references.ts'
import { recover } from '../../pages/render/recover.tsx'
import { segmentsOf } from '../../pages/router/matcher.ts'
import type { Frame, LoadedRoute, Route, RouteTable } from '../../pages/router/table.ts'
import { withDeadline } from './deadline.ts'
import { speedUpJson } from './json-response.ts'
import { toReply } from './reply.ts'
import { serveRoute } from './serve-route.ts'

export interface PipelineOptions {
  renderer: Renderer
  routes(): RouteTable
  /** Whether one of these route files imports the server module with this key, or any. */
  imports(files: string[], key?: string): boolean | Promise<boolean>
  /** Imports all of the app, where that has not been done at boot. */
  loadAll?: (() => Promise<unknown>) | undefined
}

/** The paths of features, which exist only once the app has imported the feature. */
const FEATURE_PATH = /^\/(_autumn|actuator|ready$|health$)(\/|$)/

function segments(exchange: Exchange): string[] {
  const { path, url } = exchange
  const bad = (): HttpError =>
    new HttpError(400, 'The address is malformed.', { code: 'malformed_url' })
  if (exchange.malformed || path?.includes('%00')) throw bad()
  // A `Request` cannot have this method, so no middleware could be shown it.
  if (exchange.method === 'TRACE') throw new HttpError(405, 'No address takes TRACE.')
  if (path === undefined) notFound()
  if (path.length > 1 && path.endsWith('/')) {
    // One leading slash only, or the browser would take the first segment for a host.
    throw new Redirect(`/${url.pathname.split('/').filter(Boolean).join('/')}${url.search}`, 308)
  }
  if (path.startsWith('//')) notFound()
  try {
    return path.includes('%') ? segmentsOf(path).map(decodeURIComponent) : segmentsOf(path)
  } catch {
    throw bad()
  }
}

/** The one path of a request, for the dev server, `node server` and tests alike. */
export function createPipeline(app: App, options: PipelineOptions): Handle {
  const { renderer } = options
  const { registry } = app.hooks
  speedUpJson()

  function match(exchange: Exchange): Route {
    const { value: route, params } = options.routes().match(segments(exchange))
    exchange.route = route.path
    exchange.params = params
    return route
  }

  async function load(route: Route): Promise<LoadedRoute> {
    const loaded = await route.load()
    // A probe must answer while start hooks are running.
    if (!route.bare) await app.settle()
    return (route.loaded = loaded)
  }

  function run(exchange: Exchange, route: Route, loaded: LoadedRoute): Promise<Response> {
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
      inner: () => Promise<Response>,
    ): Promise<Response> =>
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
    let inner: () => Promise<Response>
    try {
      if (options.loadAll && FEATURE_PATH.test(exchange.path ?? '')) await options.loadAll()
      const route = match(exchange)
      const loaded = route.loaded ?? (await load(route))
      inner = () => run(exchange, route, loaded)
    } catch (error) {
      inner = () => Promise.reject(error)
    }
    const response = await runLayers(
      registry.interceptors,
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
        scope.run(exchange, () => app.log.error('Sending the response failed.', { error })),
    }
  }
}
