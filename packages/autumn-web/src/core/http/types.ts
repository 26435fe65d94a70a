export type Params = Record<string, string>

export const METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS'] as const
export type Method = (typeof METHODS)[number]

/** A route file's `GET`, `POST`, `PUT`, `PATCH` or `DELETE`. */
export type Handler = (
  request: Request,
  context: { params: Params },
) => Response | Promise<Response>

/**
 * Runs around a request. `next()` never throws: a failure further in arrives as its response.
 *
 * @example const timing: Middleware = async (request, next) => { const response = await next(); return response }
 */
export type Middleware = (
  request: Request,
  next: () => Promise<Response>,
) => Response | Promise<Response>
