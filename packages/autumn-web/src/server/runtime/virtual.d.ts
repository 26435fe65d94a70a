declare module 'virtual:autumn/app' {
  export const builder: import('./boot.ts').Sources['builder']
  export const folders: import('./boot.ts').Sources['folders']
}

declare module 'virtual:autumn/routes' {
  const manifest: import('../../pages/router/table.ts').RouteManifest
  export default manifest
}

declare module 'virtual:vite-rsc/server-references' {
  /** Absent in development. */
  const modules: Record<string, () => Promise<unknown>> | undefined
  export default modules
}
