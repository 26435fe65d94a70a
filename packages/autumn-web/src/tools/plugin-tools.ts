// Finds the tools of the built-in features, and of the plugin packages that an app has installed.
import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { SetupError } from '../core/config/setup-error.ts'
import { decodeText } from '../core/config/text.ts'
import type { Tools } from '../plugin/tools.ts'

export interface NamedTools extends Tools {
  /** The package that they come from. */
  owner: string
}

interface Manifest {
  dependencies?: object
  devDependencies?: object
  autumn?: { tools?: unknown }
}

const PARTS = ['folder', 'vite', 'watches', 'writeTypes', 'commands', 'testKit']

function manifestIn(folder: string): Manifest {
  try {
    return JSON.parse(decodeText(readFileSync(join(folder, 'package.json')))) ?? {}
  } catch {
    return {}
  }
}

/** The app's dependencies that are named as Autumn plugins. */
export function pluginPackages(root: string): string[] {
  const { dependencies, devDependencies } = manifestIn(root)
  return Object.keys({ ...dependencies, ...devDependencies }).filter((name) =>
    /(^|\/)autumn-plugin-/.test(name),
  )
}

/** Not `require.resolve`, since a package's `exports` can hide its `package.json`. */
function installedAt(from: string, name: string): string | undefined {
  const folder = join(from, 'node_modules', name)
  if (existsSync(folder)) return realpathSync(folder)
  return dirname(from) === from ? undefined : installedAt(dirname(from), name)
}

function problemOf(tools: Tools): string | undefined {
  if (typeof tools !== 'object' || tools === null) return 'have no default export'
  const unknown = Object.keys(tools).find((part) => !PARTS.includes(part))
  if (unknown) return `have a part "${unknown}", and this version knows only ${PARTS.join(', ')}`
  if (tools.folder && !/^[\w-][\w.-]*(\/[\w-][\w.-]*)*$/.test(tools.folder.path ?? ''))
    return 'need a folder.path inside the app, such as "app/reports"'
  if (tools.folder?.entry?.startsWith('.'))
    return 'need a folder.entry that the app can import, such as the package’s name'
  const eager = Object.entries({ ...tools.commands, testKit: tools.testKit }).find(
    ([, load]) => load !== undefined && typeof load !== 'function',
  )
  return eager && `must load "${eager[0]}" on demand, as in () => import('./file.js')`
}

async function packageTools(root: string, owner: string): Promise<NamedTools[]> {
  // A production install leaves development dependencies out.
  const folder = installedAt(root, owner)
  const file = folder && manifestIn(folder).autumn?.tools
  if (!folder || file === undefined) return []
  const refuse = (problem: string, cause?: unknown): never => {
    const fix = 'Update the package or Autumn, or remove the package.'
    throw new SetupError(`The tools of ${owner} (${file}) ${problem}. ${fix}`, { cause })
  }
  const { default: tools } = await import(pathToFileURL(join(folder, String(file))).href).catch(
    (error: Error) => refuse(`cannot be loaded: ${error.message}`, error),
  )
  const problem = problemOf(tools)
  return problem ? refuse(problem) : [{ ...tools, owner }]
}

export function builtInTools(): Promise<NamedTools[]> {
  const features = new URL('../features/', import.meta.url)
  const files = readdirSync(features)
    .toSorted()
    .map((name) => new URL(`${name}/tools.js`, features))
    .filter((file) => existsSync(file))
  return Promise.all(
    files.map(async (file) => ({ ...(await import(file.href)).default, owner: 'autumn-web' })),
  )
}

export async function toolsOf(root: string): Promise<NamedTools[]> {
  const installed = pluginPackages(root).map((name) => packageTools(root, name))
  return (await Promise.all([builtInTools(), ...installed])).flat()
}
