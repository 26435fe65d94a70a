'use client'
import { use, useMemo } from 'react'
import { type NavigateOptions, PageContext, type PageState } from '../render/page-context.ts'
import type { Href } from '../router/href.ts'

export type { NavigateOptions }

function usePage(): PageState {
  const page = use(PageContext)
  if (!page)
    throw new Error('The hooks of autumn-web/client work only in a page that Autumn renders.')
  return page
}

/** @example const navigate = useNavigate(); navigate('/posts', { replace: true }) */
export function useNavigate(): (to: Href, options?: NavigateOptions) => Promise<void> {
  return usePage().router.navigate
}

/** Renders the page's server components again, keeping focus, scroll and typed input. */
export function useRefresh(): () => Promise<void> {
  return usePage().router.refresh
}

/** The page's URL, without its hash. */
export function useUrl(): URL {
  const { url } = usePage()
  return useMemo(() => new URL(url), [url])
}

/** True while a navigation is loading. */
export function usePending(): boolean {
  return usePage().pending
}

/** Has screen readers say something, without moving the focus. */
export function useAnnounce(): (message: string) => void {
  return usePage().router.announce
}
