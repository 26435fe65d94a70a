import { currentExchange } from '../../core/app/scope.ts'
import type { RoutePath } from './href.ts'
import type { PageProps } from './props.ts'

/**
 * The matched route's params, anywhere in a request.
 *
 * @example const { org } = params<'/o/[org]'>()
 */
export function params<Path extends RoutePath = never>(): PageProps<Path>['params'] {
  const exchange = currentExchange('params()')
  if (exchange.rewriting)
    throw new Error(
      'params() was used in a rewrite, which runs before routing. Read its url instead.',
    )
  return { ...exchange.params } as PageProps<Path>['params']
}
