import { dispatch, namesAction, type Reaches } from '../../pages/actions/dispatch.ts'
import type { Exchange } from '../../core/app/exchange.ts'
import { HttpError, notFound } from '../../core/http/errors.ts'
import { type Outcome, respond } from '../../core/http/responses.ts'
import type { Handler, Method } from '../../core/http/types.ts'
import { type Renderer, renderPage, type View } from '../../pages/render/page.tsx'
import { isInvalid } from '../../pages/render/payload.ts'
import { routeElement } from '../../pages/render/tree.tsx'
import type { LoadedRoute } from '../../pages/router/table.ts'

function allowed({ page, handlers }: LoadedRoute): string {
  const methods = new Set([...(page ? ['GET', 'POST'] : []), ...Object.keys(handlers), 'OPTIONS'])
  if (methods.has('GET')) methods.add('HEAD')
  return [...methods].toSorted().join(', ')
}

async function callHandler(exchange: Exchange, handler: Handler): Promise<Response> {
  const response = await handler(exchange.request, { params: exchange.params })
  if (response instanceof Response) return response
  throw new TypeError(
    `${exchange.method} ${exchange.route} returned no Response. Try Response.json(value).`,
  )
}

/** The innermost step of a request: a handler, an action or a page. */
export async function serveRoute(
  exchange: Exchange,
  route: LoadedRoute,
  renderer: Renderer,
  reaches: Reaches,
): Promise<Outcome> {
  const { page: Page, handlers, frames } = route
  const method = exchange.method === 'HEAD' ? 'GET' : exchange.method
  const handler = Object.hasOwn(handlers, method) ? handlers[method as Method] : undefined
  const render = (status: number, action?: View['action']): Promise<Outcome> => {
    const content = Page && routeElement(exchange, Page)
    return exchange.app.trace('render', {}, () =>
      renderPage(exchange, renderer, { content, frames, status, action }),
    )
  }

  // A not-found page can hold a layout's form, such as the logout button.
  const unmatched = exchange.route === undefined
  const posted = method === 'POST' && (Page || unmatched)
  // On a route with a page and a `POST` handler, only React's own fields tell the two apart.
  if (posted && ((Page && !handler) || (await namesAction(exchange, reaches)))) {
    const outcome = await dispatch(exchange, reaches)
    if (isInvalid(outcome.result)) return render(exchange.flight ? 200 : 422, outcome)
    if (exchange.flight || outcome.formState) return render(200, outcome)
    return respond(null, 303, { location: exchange.url.pathname + exchange.url.search })
  }
  if (unmatched) notFound()
  if (Page && method === 'GET') return render(200)
  // The router followed a link to a handler. It will load the URL again as a document, so the
  // handler is not run now.
  if (exchange.flight && method === 'GET') return respond(null, 204, {})
  if (handler) return callHandler(exchange, handler)
  const allow = allowed(route)
  if (method === 'OPTIONS') return respond(null, 204, { allow })
  throw new HttpError(405, `This address takes ${allow}.`, { headers: { allow } })
}
