// The entry of Vite's `rsc` environment: the app, as the dev server, `node server` and tools see it.
import * as serverModules from 'virtual:vite-rsc/server-references'
import * as sources from 'virtual:autumn/app'
import manifest from 'virtual:autumn/routes'
import type { App } from '../../core/app/app.ts'
import type { Handle } from '../../core/http/incoming.ts'
import { transmit } from '../../core/http/in-process.ts'
import { WHOLE_PARAM } from '../../core/http/protocol.ts'
import { sweepTempFiles } from '../../core/http/temp-files.ts'
import { provideMarkup, renderMarkup } from '../../pages/render/markup.ts'
import type { Renderer } from '../../pages/render/page.tsx'
import { listRoutes } from '../../pages/router/list.ts'
import { RouteTable } from '../../pages/router/table.ts'
import { runtimeOf } from '../../plugin/runtime.ts'
import { boot as bootSources, type BootOptions } from './boot.ts'
import { createPipeline, type PipelineOptions } from './pipeline.ts'

export { base } from '../../core/http/base.ts'
export { sources }

/** What differs between a build and a project that Vite serves from source. */
export interface Host extends Renderer, Pick<PipelineOptions, 'imports'> {
  /** Routes are imported by their first request rather than at boot. */
  lazy: boolean
  release(): string
}

const sourceFiles = (): { load(): Promise<unknown> }[] =>
  [
    ...manifest.routes.flatMap(({ source, folders }) => [
      source,
      ...folders.flatMap((f) => [f.layout, f.middleware]),
    ]),
    ...Object.values({ ...serverModules }.default ?? {}).map((load) => ({ load })),
  ].filter((file) => file !== undefined)

/** Imports every route and action, and so every feature that the app uses. */
export async function loadAll(): Promise<void> {
  await Promise.all([...new Set(sourceFiles())].map((file) => file.load()))
}

export const boot = (options: BootOptions): Promise<App> => bootSources(sources, options)

/** Call it before `app.start()`, so that start hooks can see the routes. */
export function createHandler(app: App, host: Host): Handle {
  const { routes: defined } = app.hooks.registry
  let table = new RouteTable(manifest, defined)
  let seen = defined.length
  function routes(): RouteTable {
    if (seen !== defined.length) table = new RouteTable(manifest, defined)
    seen = defined.length
    return table
  }
  // A broken file must fail its own route only.
  const loadWhatLoads = (): Promise<void> =>
    Promise.allSettled(sourceFiles().map((file) => file.load())).then(() => app.settle())
  const handle = createPipeline(app, {
    routes,
    renderer: host,
    imports: host.imports,
    loadAll: host.lazy ? loadWhatLoads : undefined,
  })
  provideMarkup(app, host)
  void sweepTempFiles()
  runtimeOf.set(app, {
    routes: () => listRoutes(routes()),
    table: routes,
    handle,
    fetch(request) {
      const url = new URL(request.url)
      url.searchParams.set(WHOLE_PARAM, '1')
      const { method, headers, body } = request
      return transmit(handle, { method, url, headers: new Headers(headers), body }, '')
    },
    release: host.release,
    loadAll: host.lazy ? loadWhatLoads : async () => {},
    renderMarkup: (node) => renderMarkup(app, node),
  })
  return handle
}
