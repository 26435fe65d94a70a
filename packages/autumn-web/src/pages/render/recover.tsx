import type { ReactNode } from 'react'
import type { Exchange } from '../../core/app/exchange.ts'
import { Halt } from '../../core/app/halt.ts'
import { describeError, prefersHtml, problemResponse } from '../../core/app/problem.ts'
import { Redirect } from '../../core/app/redirect.ts'
import { type Outcome, respond } from '../../core/http/responses.ts'
import type { Frame } from '../router/table.ts'
import { AppError, BuiltInError } from './error-pages.tsx'
import { type Renderer, renderPage } from './page.tsx'
import { routeElement } from './tree.tsx'

function asResponse(thrown: unknown): Outcome | undefined {
  if (thrown instanceof Halt) return thrown.response
  return thrown instanceof Redirect
    ? respond(null, thrown.status, { location: thrown.location })
    : undefined
}

/**
 * Answers for whatever was thrown. An error page is tried in the nearest folder that has one, then
 * further out, since the failure may be a layout's.
 */
export async function recover(
  exchange: Exchange,
  renderer: Renderer,
  thrown: unknown,
  frames: Frame[],
): Promise<Outcome> {
  const intended = asResponse(thrown)
  if (intended) return intended
  const error = describeError(exchange, thrown)
  if (!prefersHtml(exchange) || exchange.aborted) return problemResponse(error)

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
      return await renderPage(exchange, renderer, { content, frames: around, status: error.status })
    } catch (failure) {
      const response = asResponse(failure)
      if (response) return response
      if (String(failure) !== String(thrown))
        exchange.app.log.error('An error page failed.', { error: failure })
    }
  }
  return problemResponse(error)
}
