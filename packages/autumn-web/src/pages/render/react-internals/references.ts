// How the Flight runtime marks client components and server functions. Bundlers rely on the same
// fields, and the runtime comes with plugin-rsc, whose version is pinned.

const CLIENT_REFERENCE = Symbol.for('react.client.reference')

export const isClientComponent = (type: any): boolean => type?.$$typeof === CLIENT_REFERENCE

/** The `module#export` of a client component or a server function; `undefined` for other values. */
export const referenceId = (value: unknown): string | undefined =>
  (value as { $$id?: string } | null | undefined)?.$$id

/** The module id of the error boundary around each page and layout. No file has this id. */
export const BOUNDARY_MODULE = 'autumn:route-boundary'

/** plugin-rsc adds this client component beside every stylesheet in development. */
const DEV_STYLE_HELPER = 'remove-duplicate-server-css'

/** False for the client components that are no reason to send React to the browser. */
export const needsHydration = (id: string): boolean =>
  !id.startsWith(BOUNDARY_MODULE) && !id.includes(DEV_STYLE_HELPER)

/**
 * Tells the Flight client which component `BOUNDARY_MODULE` stands for. As an ordinary
 * `'use client'` file it would be preloaded even by pages that never hydrate.
 * Call it after importing plugin-rsc's client, whose module loader it wraps.
 */
export function provideBoundaryModule(component: unknown): void {
  const globals = globalThis as unknown as { __vite_rsc_client_require__(id: string): unknown }
  const load = globals.__vite_rsc_client_require__
  const module = { default: component }
  globals.__vite_rsc_client_require__ = (id) => (id.startsWith(BOUNDARY_MODULE) ? module : load(id))
}
