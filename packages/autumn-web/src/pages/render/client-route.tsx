'use client'
import { type ComponentType, type ReactNode, useMemo } from 'react'

interface Props {
  component: ComponentType<{ searchParams: URLSearchParams }>
  search: string
}

/** Flight turns a `URLSearchParams` into a list, so a `'use client'` route gets its own from here. */
export function ClientRoute({ component: Component, search, ...props }: Props): ReactNode {
  const searchParams = useMemo(() => new URLSearchParams(search), [search])
  return <Component {...props} searchParams={searchParams} />
}
