import { editable, isOutcome, type Outcome, toResponse } from '../http/responses.ts'
import type { Middleware } from '../http/types.ts'
import type { Exchange } from './exchange.ts'

type Awaitable<T> = T | Promise<T>

/**
 * Runs `layers` around `inner`. Each failure becomes a response where it happens, so the layers
 * outside it still see one.
 */
export function runLayers<Layer>(
  layers: readonly Layer[],
  call: (layer: Layer, next: () => Promise<Outcome>) => Awaitable<Outcome>,
  inner: () => Awaitable<Outcome>,
  recover: (error: unknown) => Awaitable<Outcome>,
): Promise<Outcome> {
  async function from(index: number): Promise<Outcome> {
    try {
      const layer = layers[index]
      if (layer === undefined) return editable(await inner())
      let rest: Promise<Outcome> | undefined
      const response = await call(layer, () => (rest ??= from(index + 1)))
      if (isOutcome(response)) return editable(response)
      throw new TypeError('A middleware returned no Response. End it with `return next()`.')
    } catch (error) {
      return editable(await recover(error))
    }
  }
  return from(0)
}

/** Middleware that must also act before the first middleware of its route has run. */
export interface PreparedMiddleware extends Middleware {
  prepare(exchange: Exchange): void
}

export function prepareMiddleware(exchange: Exchange, middleware: readonly Middleware[]): void {
  for (const layer of middleware)
    (layer as Partial<PreparedMiddleware> | undefined)?.prepare?.(exchange)
}

export function runMiddleware(
  exchange: Exchange,
  middleware: readonly Middleware[],
  inner: () => Awaitable<Outcome>,
  recover: (error: unknown) => Awaitable<Outcome>,
): Promise<Outcome> {
  const call = (layer: Middleware, next: () => Promise<Outcome>): Awaitable<Response> =>
    layer(exchange.request, () => next().then(toResponse))
  return runLayers(middleware, call, inner, recover)
}
