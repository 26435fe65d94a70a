import type { ReactNode } from 'react'
import type { Exchange } from '../../core/app/exchange.ts'
import { Halt } from '../../core/app/halt.ts'
import { type ErrorContext, prefersHtml, problemResponse } from '../../core/app/problem.ts'
import { Redirect } from '../../core/app/redirect.ts'
import { NAVIGATION_HEADER } from '../../core/http/protocol.ts'
import { type Outcome, respond } from '../../core/http/responses.ts'
import type { Frame } from '../router/table.ts'
import { caughtFailure, ErrorPageWanted, wantsErrorPage } from './caught-failure.ts'
import { AppError, BuiltInError } from './error-pages.tsx'
import { type Renderer, renderPage } from './page.tsx'
import { describeOnce } from './report.ts'
import { routeElement } from './tree.tsx'

function asResponse(thrown: unknown): Outcome | undefined {
  if (thrown instanceof Halt) return thrown.response
  return thrown instanceof Redirect
    ? respond(null, thrown.status, { location: thrown.location })
    : undefined
}

const isNavigation = (exchange: Exchange, { build }: Renderer): boolean =>
  exchange.flight?.build === build && exchange.header(NAVIGATION_HEADER) !== undefined

/** Tries the nearest folder's error page, then those further out, since a layout may be what failed. */
async function renderErrorPage(
  exchange: Exchange,
  renderer: Renderer,
  error: ErrorContext,
  frames: Frame[],
  status: number,
): Promise<Outcome> {
  const general = <AppError app={exchange.app} error={error} />
  const attempts: [ReactNode, Frame[]][] = []
  for (let depth = frames.length; depth > 0; depth--) {
    const frame = frames[depth - 1]!
    const Own = error.status === 404 ? frame.notFound : frame.error
    if (Own) attempts.push([routeElement(exchange, Own, { error }), frames.slice(0, depth)])
  }
  if (frames.length > 0) attempts.push([general, frames.slice(0, 1)])
  attempts.push([general, []], [<BuiltInError key="" error={error} />, []])

  for (const [content, around] of attempts) {
    try {
      return await renderPage(exchange, renderer, {
        content,
        frames: around,
        status,
        isErrorPage: true,
      })
    } catch (failure) {
      const response = asResponse(failure)
      if (response) return response
      describeOnce(exchange, failure, true)
    }
  }
  return problemResponse(error)
}

/** Answers for whatever was thrown: with a redirect, an error page or a problem document. */
export async function recover(
  exchange: Exchange,
  renderer: Renderer,
  thrown: unknown,
  frames: Frame[],
): Promise<Outcome> {
  const intended = asResponse(thrown)
  if (intended) return intended
  const error = thrown instanceof ErrorPageWanted ? undefined : describeOnce(exchange, thrown)
  // A URL with no route still has layouts around its 404 page, and those can fail in the browser.
  const unmatched = exchange.route === undefined && error?.status === 404
  if (!error || (unmatched && wantsErrorPage(exchange, renderer.build))) {
    const caught = caughtFailure(exchange)
    // No cache may keep it. The status is 200 because this request has not failed.
    exchange.personal = true
    return renderErrorPage(exchange, renderer, caught.error, frames.slice(0, caught.depth), 200)
  }
  // Given a problem document, the router would load the page natively, and it would fail twice.
  const forRouter = error.status >= 500 && frames.length > 0 && isNavigation(exchange, renderer)
  if (!(prefersHtml(exchange) || forRouter) || exchange.aborted) return problemResponse(error)
  return renderErrorPage(exchange, renderer, error, frames, error.status)
}
