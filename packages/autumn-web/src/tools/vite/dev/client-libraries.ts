// A server component can import client components from a library. The browser must load those from
// Vite's pre-bundled dependencies, as the app's client components do, or each of the library's
// React contexts would exist twice.
import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { normalizePath, type Plugin } from 'vite'
import { scanModule } from './scan-module.ts'

const BARE = /^(?:@[\w.-]+\/)?\w[\w.-]*/
const CONDITIONS = new Set(['import', 'module', 'default'])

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

/** Follows the app's imports to their `'use client'` files, for `optimizeDeps.include`. */
export function clientEntries(root: string, ids: string[]): string[] {
  const queue = ids.map((id): [string, string] => [id, root])
  const seen = new Set<string>()
  const resolved = new Set<string>()
  const found: string[] = []
  for (const [id, from] of queue) {
    // The files of one folder repeat each other's imports, and resolving one reads the disk.
    const request = id.startsWith('.') ? join(from, id) : `${from}\0${id}`
    if (resolved.has(request)) continue
    resolved.add(request)
    const path = id.startsWith('.') ? request : reactEntry(id, from)
    const file = path && sourceAt(path)
    if (!file || seen.has(file)) continue
    seen.add(file)
    const { directive, imports } = scanModule(file)
    if (directive === 'use client')
      found.push(reactEntry(id, root) === path ? id : normalizePath(file))
    else for (const next of imports) queue.push([next, dirname(file)])
  }
  return found
}

/** plugin-rsc imports a library's client file by its path. This resolves that to its bundle. */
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
      // plugin-rsc warns that such a file exists twice, which `resolveId` above has prevented.
      logger.warn = (message, options) => {
        const settled =
          message.includes('inconsistently optimized') &&
          bundled.some((id) => id.includes('/node_modules/') && message.includes(id))
        if (!settled) warn.call(logger, message, options)
      }
    },
  }
}
