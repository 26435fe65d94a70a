import type { Component, RouteDefinition } from '../../core/app/hooks.ts'
import { SetupError } from '../../core/config/setup-error.ts'
import {
  type Handler,
  type Method,
  METHODS,
  type Middleware,
  type Params,
} from '../../core/http/types.ts'
import { Matcher } from './matcher.ts'
import type { ErrorProps, LayoutProps, PageProps } from './props.ts'

type Module = Record<string, unknown>
export interface SourceFile {
  /** From the app's root. */
  file: string
  load(): Promise<Module>
}

/** A folder under `app/routes`, with its special files. */
export interface Folder {
  /** The URL template that it stands for. */
  path: string
  name: string
  layout?: SourceFile
  middleware?: SourceFile
  error?: SourceFile
  notFound?: SourceFile
}

/** What the Vite plugin found. Folder lists run from the root inwards. */
export interface RouteManifest {
  root: Folder
  routes: { path: string; source: SourceFile; folders: Folder[] }[]
  /** Folders that render the 404 page for unknown URLs below them. */
  fallbacks: Folder[][]
}

/** A folder around a route, with its layout and error pages loaded. */
export interface Frame {
  name: string
  path: string
  layout?: Component<LayoutProps> | undefined
  error?: Component<ErrorProps> | undefined
  notFound?: Component<ErrorProps> | undefined
}

export interface LoadedRoute {
  page: Component<PageProps> | undefined
  handlers: Partial<Record<Method, Handler>>
  /** The root folder's middleware. Until it has passed, not even the root layout may run. */
  rootMiddleware: Middleware[]
  /** The other folders' middleware, outermost first, then the route's own. */
  middleware: Middleware[]
  frames: Frame[]
}

export interface Route {
  /** `undefined` for a fallback. */
  path: string | undefined
  /** Its file, or `plugin`. */
  source: string
  bare: boolean
  /** The files whose imports decide which actions may be posted here. */
  files: string[]
  actions: unknown[]
  load(): Promise<LoadedRoute>
  loaded?: LoadedRoute
}

async function defaultOf<T>(source: SourceFile | undefined): Promise<T | undefined> {
  if (!source) return undefined
  const exported = (await source.load()).default
  if (!exported) throw new SetupError(`${source.file} needs a default export.`)
  return exported as T
}

async function loadFolders(folders: Folder[]): Promise<Omit<LoadedRoute, 'page' | 'handlers'>> {
  const frames = folders.map(async ({ name, path, layout, error, notFound }): Promise<Frame> => ({
    name,
    path,
    layout: await defaultOf(layout),
    error: await defaultOf(error),
    notFound: await defaultOf(notFound),
  }))
  const lists = folders.map((folder) => defaultOf<Middleware | Middleware[]>(folder.middleware))
  const [loaded, middleware] = await Promise.all([Promise.all(frames), Promise.all(lists)])
  const [root = [], ...inner] = middleware.map((list) => [list ?? []].flat())
  return { frames: loaded, rootMiddleware: root, middleware: inner.flat() }
}

const filesOf = (folders: Folder[]): string[] =>
  folders.flatMap(({ layout, error, notFound }) =>
    [layout, error, notFound].flatMap((s) => s?.file ?? []),
  )

function fileRoute(folders: Folder[], path?: string, source?: SourceFile): Route {
  return {
    path,
    source: source?.file ?? `app/routes${folders.at(-1)!.name}`,
    bare: false,
    files: source ? [source.file, ...filesOf(folders)] : filesOf(folders),
    actions: [],
    async load() {
      const [outer, module = {}] = await Promise.all([loadFolders(folders), source?.load()])
      const methods = METHODS.filter((method) => module[method])
      return {
        ...outer,
        page: module.default as LoadedRoute['page'],
        handlers: Object.fromEntries(methods.map((method) => [method, module[method]])),
        middleware: outer.middleware.concat((module.middleware ?? []) as Middleware[]),
      }
    },
  }
}

function definedRoute(definition: RouteDefinition, root: Folder): Route {
  const { path, page, layout, bare = false } = definition
  const framed = page && !layout
  const folders = bare ? [] : [framed ? root : { name: '', path: '/', middleware: root.middleware }]
  return {
    path,
    source: 'plugin',
    bare,
    files: filesOf(folders),
    actions: definition.actions ?? [],
    async load() {
      const outer = await loadFolders(folders)
      return {
        ...outer,
        page,
        handlers: definition.handlers ?? {},
        middleware: [...outer.middleware, ...(definition.middleware ?? [])],
        frames: framed ? outer.frames : [{ name: `plugin:${layout?.name}`, path: '/', layout }],
      }
    },
  }
}

/** Every route of an app, from files and from plugins. */
export class RouteTable {
  readonly routes: Route[]
  readonly fallbacks: Route[] = []
  readonly #routes = new Matcher<Route>()
  readonly #fallbacks = new Matcher<Route>()

  constructor(manifest: RouteManifest, definitions: readonly RouteDefinition[]) {
    this.routes = [
      ...manifest.routes.map(({ path, source, folders }) => fileRoute(folders, path, source)),
      ...definitions.map((definition) => definedRoute(definition, manifest.root)),
    ]
    this.routes = this.routes.filter((route) => {
      const holder = this.#routes.add(route.path!, route)
      // A file may replace a health check, but must not silently shadow a plugin's page.
      if (holder && !route.bare) {
        throw new SetupError(
          `${route.path} is claimed by both ${holder.source} and a plugin. Move one of them.`,
        )
      }
      return !holder
    })
    for (const folders of manifest.fallbacks) {
      const route = fileRoute(folders)
      const { path } = folders.at(-1)!
      this.fallbacks.push(route)
      this.#fallbacks.add(path, route)
      this.#fallbacks.add(`${path === '/' ? '' : path}/[...unmatched]`, route)
    }
  }

  /** The root folder is always a fallback, so something always matches. */
  match(segments: string[]): { value: Route; params: Params } {
    return this.#routes.match(segments) ?? this.#fallbacks.match(segments)!
  }
}
