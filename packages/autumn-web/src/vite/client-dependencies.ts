import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { type DepOptimizationOptions, normalizePath } from 'vite'

const directive = (name: string): RegExp =>
  new RegExp(`^(?:\\s|//.*\\n|/\\*[^]*?\\*/)*['"]use ${name}['"]`)
const USE_CLIENT = directive('client')
const USE_SERVER = directive('server')
const SOURCE = /\.[jt]sx?$/

function usesReact(root: string, name: string): boolean {
  const manifest = join(root, 'node_modules', name, 'package.json')
  return (
    existsSync(manifest) &&
    'react' in { ...JSON.parse(readFileSync(manifest, 'utf8')).peerDependencies }
  )
}

/**
 * Tells Vite's optimiser where the browser's code begins. It cannot see that through server
 * components, and a package that it finds late costs a reload of the page.
 */
export function clientDependencies(root: string, compiled: string[]): DepOptimizationOptions {
  const folder = join(root, 'app')
  const names = existsSync(folder)
    ? readdirSync(folder, { recursive: true, withFileTypes: true })
    : []
  const entries: string[] = []
  const include = new Set<string>()
  for (const entry of names.filter(
    (each) => each.isFile() && SOURCE.test(each.name) && !each.name.includes('.test.'),
  )) {
    const file = join(entry.parentPath, entry.name)
    const code = readFileSync(file, 'utf8')
    if (USE_CLIENT.test(code)) entries.push(normalizePath(file).replaceAll(/[()[\]{}*?!]/g, '\\$&'))
    // A server component can import a package's client components directly.
    for (const [, id, name] of code.matchAll(
      /^import (?!type )[^'"]*from ['"](((?:@[\w.-]+\/)?\w[\w.-]*)[^'"]*)['"]/gm,
    )) {
      const skipped = compiled.includes(name!) || name === 'react-dom' || include.has(id!)
      if (!skipped && usesReact(root, name!) && /use client/.test(readEntry(root, name!)))
        include.add(id!)
    }
  }
  const stopAtServer = {
    name: 'autumn:stop-at-server',
    load: (id: string) =>
      id.startsWith(normalizePath(root)) &&
      !id.includes('/node_modules/') &&
      SOURCE.test(id) &&
      USE_SERVER.test(readFileSync(id, 'utf8'))
        ? ''
        : undefined,
  }
  return { entries, include: [...include], rolldownOptions: { plugins: [stopAtServer] } }
}

function readEntry(root: string, name: string): string {
  const folder = join(root, 'node_modules', name)
  const { module, main = 'index.js' } = JSON.parse(
    readFileSync(join(folder, 'package.json'), 'utf8'),
  )
  try {
    return readFileSync(join(folder, module ?? main), 'utf8').slice(0, 500)
  } catch {
    return ''
  }
}
