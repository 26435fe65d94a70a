import { optionalExchange } from '../../core/app/context.ts'
import { processWide } from '../../core/config/brand.ts'
import { respond } from '../../core/http/responses.ts'

const native = processWide('Response.json', () => Response.json.bind(Response))
const WITHOUT_BODY = new Set([204, 205, 304])

function json(...args: Parameters<typeof Response.json>): Response {
  const [data, init] = args
  const { status = 200, statusText, headers } = init ?? {}
  const usual =
    (init === undefined || init instanceof Object) &&
    Number.isInteger(status) &&
    status >= 200 &&
    status < 600 &&
    !WITHOUT_BODY.has(status) &&
    statusText === undefined
  const text = usual && optionalExchange() ? JSON.stringify(data) : undefined
  // Whatever is unusual or wrong gets the platform's own treatment.
  if (text === undefined) return native(...args)
  if (headers === undefined) return respond(text, status, { 'content-type': 'application/json' })
  const response = respond(text, status, {})
  for (const [name, value] of new Headers(headers)) response.headers.append(name, value)
  if (!response.headers.has('content-type'))
    response.headers.set('content-type', 'application/json')
  return response
}

/**
 * Within a request, `Response.json()` gives the cheap kind of response. The native one's stream,
 * built only to be read back, is over a third of the cost of a small JSON request.
 */
export function speedUpJson(): void {
  Response.json = json
}
