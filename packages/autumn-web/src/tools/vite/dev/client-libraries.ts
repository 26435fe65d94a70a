// The client components that a server component gets from a library. The browser must load them
// from the optimiser's bundles, as client components do, or each context would exist twice.
import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { normalizePath, type Plugin } from 'vite'

const BARE = /^(?:@[\w.-]+\/)?\w[\w.-]*/
const IMPORTS = /(?:^|[;\n])(?:import|export)(?!\s+type\s)[^'"();]*?from\s*['"]([^'"]+)['"]/g
const USE_CLIENT = /^\s*(?:['"]use strict['"];?\s*)?['"]use client['"]/m
const CONDITIONS = new Set(['import', 'module', 'default'])

export const importsOf = (code: string): string[] =>
  [...code.matchAll(IMPORTS)].map(([, id]) => id!)

function packageFolder(name: string, from: string): string | undefined {
  const folder = join(from, 'node_modules', name)
  if (existsSync(join(folder, 'package.json'))) return realpathSync(folder)
  return dirname(from) === from ? undefined : packageFolder(name, dirname(from))
}

/** The file that a bare import leads to, if its package uses React. */
function reactEntry(id: string, from: string): string | undefined {
  const name = BARE.exec(id)?.[0]
  const folder = name && name !== 'react-dom' && packageFolder(name, from)
  if (!folder) return undefined
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  if (!manifest.peerDependencies?.react) return undefined
  let target = manifest.exports?.[`.${id.slice(name.length)}`]
  if (id === name) target ??= manifest.exports ?? manifest.module
  while (target && typeof target === 'object')
    target = Object.entries(target).find(([condition]) => CONDITIONS.has(condition))?.[1]
  try {
    return target ? join(folder, target) : createRequire(join(from, '_')).resolve(id)
  } catch {
    return undefined
  }
}

const sourceAt = (path: string): string | undefined =>
  ['', '.js', '.mjs', '/index.js']
    .map((ending) => path + ending)
    .find((file) => /\.m?js$/.test(file) && statSync(file, { throwIfNoEntry: false })?.isFile())

/** Follows these imports of the app to their `'use client'` files, as the optimiser names them. */
export function clientEntries(root: string, ids: string[]): string[] {
  const queue = ids.map((id): [string, string] => [id, root])
  const seen = new Set<string>()
  const found: string[] = []
  for (const [id, from] of queue) {
    const path = id.startsWith('.') ? join(from, id) : reactEntry(id, from)
    const file = path && sourceAt(path)
    if (!file || seen.has(file)) continue
    seen.add(file)
    const code = readFileSync(file, 'utf8')
    if (USE_CLIENT.test(code.slice(0, 2000)))
      found.push(reactEntry(id, root) === path ? id : normalizePath(file))
    else for (const next of importsOf(code)) queue.push([next, dirname(file)])
  }
  return found
}

/** plugin-rsc imports a library's inner client file by its path. This leads that to its bundle. */
export function clientLibraries(): Plugin {
  return {
    name: 'autumn:client-libraries',
    apply: 'serve',
    enforce: 'pre',
    resolveId: {
      filter: { id: /\/node_modules\// },
      handler(id, importer) {
        const { environment } = this
        if (environment.name !== 'client' || environment.mode !== 'dev') return
        if (!importer?.includes('client-in-server-package-proxy')) return
        const optimizer = environment.depsOptimizer
        const bundle = optimizer?.metadata.depInfoList.find(({ src }) => src === id)
        return bundle && optimizer!.getOptimizedDepId(bundle)
      },
    },
    configResolved({ logger, environments }) {
      const bundled = environments.client?.optimizeDeps.include ?? []
      const { warn } = logger
      // It warns of the two copies that the above has made one.
      logger.warn = (message, options) => {
        const settled =
          message.includes('inconsistently optimized') &&
          bundled.some((id) => id.includes('/node_modules/') && message.includes(id))
        if (!settled) warn.call(logger, message, options)
      }
    },
  }
}
