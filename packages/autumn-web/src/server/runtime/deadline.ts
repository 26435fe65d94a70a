import type { Exchange } from '../../core/app/exchange.ts'
import { HttpError } from '../../core/http/errors.ts'
import { type Outcome, toResponse } from '../../core/http/responses.ts'

/** Gives a page `server.page_timeout_secs` to begin. Past that, its work is told to stop. */
export function withDeadline(exchange: Exchange, page: Promise<Outcome>): Promise<Outcome> {
  const seconds = exchange.app.server.page_timeout_secs
  if (seconds === 0) return page
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => {
      // Not before the error page has been sent, since nothing is rendered for an abandoned request.
      exchange.onFinish(() => exchange.abandon())
      page.then((late) => toResponse(late).body?.cancel()).catch(() => {})
      reject(
        new HttpError(503, 'This page took too long to load. Try again shortly.', {
          code: 'page_timeout',
          headers: { 'retry-after': '1' },
          cause: new Error(`It had not begun after server.page_timeout_secs (${seconds}).`),
        }),
      )
    }, seconds * 1000).unref()
    // The timer would otherwise keep the request in memory after its client has left.
    exchange.onFinish(() => clearTimeout(timer))
    page.then(
      (response) => (clearTimeout(timer), resolve(response)),
      (error: unknown) => (clearTimeout(timer), reject(error)),
    )
  })
}
