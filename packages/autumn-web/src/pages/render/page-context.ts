import { type Context, createContext } from 'react'
import { processWide } from '../../core/config/brand.ts'
import type { Submission } from './payload.ts'

export interface NavigateOptions {
  /** Replaces the history entry rather than adding one. */
  replace?: boolean
  /** Default: true, which scrolls to the top of a new page. */
  scroll?: boolean
}

export interface Router {
  navigate(to: string, options?: NavigateOptions): Promise<void>
  refresh(): Promise<void>
  announce(message: string): void
}

/** What client components can know of the page. */
export interface PageState {
  url: string
  pending: boolean
  csrf: string | undefined
  /** The post that this page answers, if it was made without a script and refused. */
  submission: Submission | undefined
  router: Router
}

// Vite can serve this file under two URLs. There must still be one context for each React.
const contexts = processWide(
  'contexts',
  () => new WeakMap<object, Context<PageState | undefined>>(),
)
if (!contexts.has(createContext))
  contexts.set(createContext, createContext<PageState | undefined>(undefined))

export const PageContext: Context<PageState | undefined> = contexts.get(createContext)!
