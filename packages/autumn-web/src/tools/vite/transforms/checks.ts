import { parseAstAsync, type Plugin } from 'vite'
import { METHODS } from '../../../core/http/types.ts'
import { fromRoot, OWN_FOLDER } from '../paths.ts'
import { managerOf } from '../rsc-manager.ts'
import { scanRoutes } from '../modules/scan-routes.ts'

const BROWSER_ENTRIES = new Set(['autumn-web/ui', 'autumn-web/client'])
const BROWSER_NAMES: Record<string, string[]> = {
  'autumn-web': ['href'],
}

/** What of an import must stay on the server, in words. */
function serverOnly(source: string, names: string[]): string | undefined {
  if (source.startsWith('node:') || /\.server(\.[jt]sx?)?$/.test(source)) return `'${source}'`
  if (!/^autumn-web(\/|$)/.test(source) || BROWSER_ENTRIES.has(source)) return undefined
  const refused = names.filter((name) => !BROWSER_NAMES[source]?.includes(name))
  return refused.length > 0 ? `${refused.join(', ')} from '${source}'` : undefined
}

const APP_SOURCE = { include: /\.[jt]sx?(\?|$)/, exclude: /\/node_modules\// }

/** plugin-rsc's first builds only scan, with the code stripped. */
function isApps(id: string, environment: Parameters<typeof managerOf>[0]): boolean {
  return !id.startsWith('\0') && !id.startsWith(OWN_FOLDER) && !managerOf(environment).isScanBuild
}

async function importsOf(code: string): Promise<{ source: string; names: string[] }[]> {
  const declarations = (await parseAstAsync(code)).body.filter(
    (node) => node.type === 'ImportDeclaration',
  )
  return declarations.map(({ source, specifiers }) => ({
    source: source.value,
    names: specifiers.map((each) =>
      each.type === 'ImportSpecifier' && 'name' in each.imported
        ? each.imported.name
        : each.local.name,
    ),
  }))
}

type Importer = string | null | undefined

function explain(
  root: string,
  id: string,
  what: string,
  importerOf: (id: string) => Importer,
): string {
  const chain = [id]
  for (
    let next = importerOf(id);
    next && !next.startsWith('\0') && !chain.includes(next);
    next = importerOf(next)
  )
    chain.unshift(next)
  const files = chain.map((each) => fromRoot(root, each))
  return (
    `${files.at(-1)} imports ${what}, which is server-only, and is part of a client component ` +
    `(${files.join(' → ')}). Use it in a server component and pass the result down, or in a 'use server' module.`
  )
}

function serverOnlyImports(): Plugin {
  const found = new Map<string, string>()
  return {
    name: 'autumn:server-only',
    enforce: 'post',
    applyToEnvironment: ({ name }) => name !== 'rsc',
    transform: {
      filter: {
        id: APP_SOURCE,
        code: /autumn-web|node:|\.server/,
      },
      async handler(code, id) {
        if (!isApps(id, this.environment)) return
        for (const { source, names } of await importsOf(code)) {
          const what = serverOnly(source, names)
          if (!what) continue
          const { environment } = this
          // A build knows a module's importers only once it has read every module.
          if (environment.mode !== 'dev') return void found.set(id, what)
          const importerOf = (of: string): Importer =>
            [...(environment.moduleGraph.getModuleById(of)?.importers ?? [])][0]?.id
          this.error(explain(environment.config.root, id, what, importerOf))
        }
      },
    },
    buildEnd() {
      const importerOf = (of: string): Importer => this.getModuleInfo(of)?.importers[0]
      const { root } = this.environment.config
      if (found.size > 0)
        this.error([...found].map(([id, what]) => explain(root, id, what, importerOf)).join('\n'))
    },
  }
}

const CLIENT_ONLY =
  /^(use(State|Reducer|Ref|Context|Transition|DeferredValue|Optimistic|ActionState|SyncExternalStore|ImperativeHandle|FormStatus|EffectEvent|(Layout|Insertion)?Effect)|createContext)$/

function hooksOnServer(): Plugin {
  return {
    name: 'autumn:hooks-on-server',
    enforce: 'post',
    applyToEnvironment: ({ name }) => name === 'rsc',
    transform: {
      filter: { id: APP_SOURCE, code: /\b(use[A-Z]|createContext)/ },
      async handler(code, id) {
        if (!isApps(id, this.environment)) return
        for (const { source, names } of await importsOf(code)) {
          const hook = /^react(-dom)?$/.test(source)
            ? names.find((name) => CLIENT_ONLY.test(name))
            : source === 'autumn-web/client' && names[0]
          if (!hook) continue
          this.error(
            `${fromRoot(this.environment.config.root, id)} runs on the server, where ${hook} does not exist. ` +
              `Move the part that needs it to a file whose first line is 'use client'.`,
          )
        }
      },
    },
  }
}

function routeExports(): Plugin {
  return {
    name: 'autumn:route-exports',
    apply: 'build',
    applyToEnvironment: ({ name }) => name === 'rsc',
    async buildEnd(failure) {
      if (failure || managerOf(this.environment).isScanBuild) return
      const { root } = this.environment.config
      const { routes, folders } = scanRoutes(root)
      const exportsOf = (file: string): string[] =>
        this.getModuleInfo(`${root}/${file}`)?.exports ?? ['*']
      const problems: string[] = []
      for (const { file } of routes) {
        const names = exportsOf(file)
        if (names.includes('default') && names.includes('GET'))
          problems.push(`${file} has both a page and a GET handler. Keep one.`)
        if (!['*', 'default', ...METHODS].some((name) => names.includes(name))) {
          problems.push(
            `${file} has nothing to serve. Export a page as default, or GET, POST, PUT, PATCH or DELETE; or start its name with _.`,
          )
        }
      }
      for (const file of folders.flatMap(({ files }) => Object.values(files))) {
        if (!exportsOf(file).some((name) => name === 'default' || name === '*'))
          problems.push(`${file} needs a default export.`)
      }
      if (problems.length > 0) this.error(problems.join('\n'))
    },
  }
}

export const checks = (): Plugin[] => [serverOnlyImports(), hooksOnServer(), routeExports()]
