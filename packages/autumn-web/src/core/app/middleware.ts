import { editable } from '../http/responses.ts'
import type { Middleware } from '../http/types.ts'
import type { Exchange } from './exchange.ts'

/**
 * Runs `layers` around `inner`. Each failure becomes a response where it happens, so the layers
 * outside it still see one.
 */
export function runLayers<Layer>(
  layers: readonly Layer[],
  call: (layer: Layer, next: () => Promise<Response>) => Response | Promise<Response>,
  inner: () => Response | Promise<Response>,
  recover: (error: unknown) => Response | Promise<Response>,
): Promise<Response> {
  async function from(index: number): Promise<Response> {
    try {
      const layer = layers[index]
      if (layer === undefined) return editable(await inner())
      let rest: Promise<Response> | undefined
      const response = await call(layer, () => (rest ??= from(index + 1)))
      if (response instanceof Response) return editable(response)
      throw new TypeError('A middleware returned no Response. End it with `return next()`.')
    } catch (error) {
      return editable(await recover(error))
    }
  }
  return from(0)
}

/** A method that a middleware can have, to act before the first middleware of its route does. */
export const PREPARE: unique symbol = Symbol.for('autumn.middleware.prepare')

export function prepareMiddleware(exchange: Exchange, middleware: readonly Middleware[]): void {
  for (const layer of middleware)
    (layer as { [PREPARE]?(exchange: Exchange): void } | undefined)?.[PREPARE]?.(exchange)
}

export function runMiddleware(
  exchange: Exchange,
  middleware: readonly Middleware[],
  inner: () => Response | Promise<Response>,
  recover: (error: unknown) => Response | Promise<Response>,
): Promise<Response> {
  return runLayers(middleware, (layer, next) => layer(exchange.request, next), inner, recover)
}
