import { currentExchange } from '../../core/app/context.ts'
import type { RoutePath } from './href.ts'
import type { PageProps } from './props.ts'

/**
 * The matched route's params, anywhere in a request.
 *
 * @example const { org } = params<'/o/[org]'>()
 */
export function params<Path extends RoutePath = never>(): PageProps<Path>['params'] {
  return { ...currentExchange('params()').params } as PageProps<Path>['params']
}
