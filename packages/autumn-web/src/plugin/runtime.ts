import type { ReactNode } from 'react'
import { defineService, type Service } from '../core/app/services.ts'
import type { Handle } from '../core/http/incoming.ts'
import type { RouteSummary } from '../pages/router/list.ts'
import type { RouteTable } from '../pages/router/table.ts'

/** The app's routes and code, whether they come from a build or from source. */
export interface Runtime {
  /** Every route, in the order of their paths. */
  routes(): Promise<RouteSummary[]>
  /** Puts a request to the app in this process, as a client that runs no script. Read or cancel the body. */
  fetch(request: Request): Promise<Response>
  /** Changes whenever the app's code does, on the server or in the browser. */
  release(): string
  /** Imports every route, which turns on all that the app uses. A build has done so at its start. */
  loadAll(): Promise<void>
  /** Turns server components into HTML outside a page. */
  renderMarkup(node: ReactNode): Promise<string>
  /** @internal */
  handle: Handle
  /** @internal */
  table(): RouteTable
}

/** The app's `Runtime`. It is available from the set-up checks and start hooks on. */
export const runtimeOf: Service<Runtime> = defineService('runtime', () => {
  throw new Error('The app’s routes are not loaded yet. Use runtimeOf() in a start hook, or later.')
})
