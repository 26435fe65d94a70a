// Finds the route for a request: checks its address, applies the app's rewrites, and matches.
import { hasUncarriedValue } from '../../core/app/define-context.ts'
import type { Exchange } from '../../core/app/exchange.ts'
import { Redirect } from '../../core/app/redirect.ts'
import { HttpError, notFound } from '../../core/http/errors.ts'
import { segmentsOf } from '../../pages/router/matcher.ts'
import type { Route, RouteTable } from '../../pages/router/table.ts'

const malformed = (): HttpError =>
  new HttpError(400, 'The address is malformed.', { code: 'malformed_url' })

function decodedSegments(path: string): string[] {
  if (path.includes('%00')) throw malformed()
  if (path.startsWith('//')) notFound()
  try {
    return path.includes('%') ? segmentsOf(path).map(decodeURIComponent) : segmentsOf(path)
  } catch {
    throw malformed()
  }
}

/** The segments of the path that the visitor asked for. */
function requestedSegments(exchange: Exchange): string[] {
  const { path, url } = exchange
  if (exchange.malformed) throw malformed()
  // A `Request` cannot have this method, so no middleware could be shown it.
  if (exchange.method === 'TRACE') throw new HttpError(405, 'No address takes TRACE.')
  if (path === undefined) notFound()
  if (path.length > 1 && path.endsWith('/')) {
    // One leading slash only, or the browser would take the first segment for a host.
    throw new Redirect(`/${url.pathname.split('/').filter(Boolean).join('/')}${url.search}`, 308)
  }
  return decodedSegments(path)
}

function adopt(
  exchange: Exchange,
  { value: route, params }: ReturnType<RouteTable['match']>,
): Route {
  exchange.route = route.path
  exchange.params = params
  return route
}

function applyRewrite(exchange: Exchange, from: URL, result: unknown): void {
  // Appended rather than resolved, so that a path from the visitor cannot pass for a host.
  const text = typeof result === 'string' && result[0] === '/' ? from.origin + result : result
  const to = typeof text === 'string' || text instanceof URL ? URL.parse(text) : null
  if (to?.origin !== from.origin) {
    throw new TypeError(
      `A rewrite gave ${result instanceof Response ? 'a Response' : JSON.stringify(result)}. It must give a path of this app, such as "/new", ` +
        'or nothing. For another site use redirect(), or fetch() in a handler.',
    )
  }
  // A prefix before "/" leaves a slash at the end, which no route has.
  exchange.path = to.pathname.replace(/(?<=.)\/$/, '')
  if (to.search || result instanceof URL) exchange.search = to.search
}

async function rewritten(exchange: Exchange, table: RouteTable): Promise<Route> {
  const { app, path: asked } = exchange
  for (const rewrite of app.hooks.registry.rewrites) {
    const address = exchange.url.origin + exchange.path + exchange.search
    let result: unknown
    try {
      exchange.rewriting = true
      result = await rewrite(new URL(address), exchange.request)
    } finally {
      exchange.rewriting = false
    }
    if (result) applyRewrite(exchange, new URL(address), result)
  }
  // Rewrites run before `cacheResponse` tracks header reads, and its key holds only carried values.
  // So a response that may depend on any other value must not be cached.
  if (hasUncarriedValue(exchange)) exchange.personal = true
  const route = adopt(exchange, table.match(decodedSegments(exchange.path!)))
  if (app.mode === 'dev' && route.path === undefined && exchange.path !== asked)
    app.log.info(`${asked} was rewritten to ${exchange.path}, which no route has.`)
  return route
}

export function findRoute(exchange: Exchange, table: RouteTable): Route | Promise<Route> {
  const match = table.match(requestedSegments(exchange))
  // Bare routes are not rewritten, or a rewrite that prefixes every path would break the probes.
  const rewrites = exchange.app.hooks.registry.rewrites.length > 0 && !match.value.bare
  return rewrites ? rewritten(exchange, table) : adopt(exchange, match)
}
