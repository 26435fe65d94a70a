import type { ReactNode } from 'react'
import type { ErrorContext } from '../../core/app/problem.ts'
import type { ParamsOf, RoutePath } from './href.ts'

export interface PageProps<Path extends RoutePath = never> {
  params: [Path] extends [never] ? Record<string, string> : ParamsOf<Path>
  searchParams: URLSearchParams
}

export interface LayoutProps extends PageProps {
  children: ReactNode
}

/** The props of `_error.tsx` and `_not-found.tsx`. */
export interface ErrorProps extends PageProps {
  error: ErrorContext
}

/** The second argument of a handler. */
export interface HandlerContext<Path extends RoutePath = never> {
  params: PageProps<Path>['params']
}
