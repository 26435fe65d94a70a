import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { SetupError } from '../../../core/config/setup-error.ts'
import { Matcher, paramOf, segmentsOf } from '../../../pages/router/matcher.ts'
import { ROUTES_FOLDER } from '../paths.ts'

const SPECIAL = {
  _layout: 'layout',
  _middleware: 'middleware',
  _error: 'error',
  '_not-found': 'notFound',
} as const

export interface ScannedFolder {
  path: string
  /** Its place under `app/routes`, groups included. */
  name: string
  files: Partial<Record<(typeof SPECIAL)[keyof typeof SPECIAL], string>>
}

/** Files are named from the app's root. Folder lists run from the root inwards. */
export interface Scan {
  folders: ScannedFolder[]
  routes: { path: string; file: string; folders: ScannedFolder[] }[]
  fallbacks: ScannedFolder[][]
}

const extend = (path: string, segment: string): string => `${path === '/' ? '' : path}/${segment}`

function checkPath(path: string, file: string): void {
  const segments = segmentsOf(path)
  const names = new Set<string>()
  for (const [index, segment] of segments.entries()) {
    const param = paramOf(segment)
    let problem: string | undefined
    if (!param && /[[\]]/.test(segment))
      problem = `"${segment}" is not a param. Write a whole segment as [name] or [...name]`
    else if (param?.rest && index < segments.length - 1)
      problem = `${segment} takes the rest of the URL, so it must come last`
    else if (param && names.has(param.name))
      problem = `two params are named "${param.name}". Rename one`
    if (problem) throw new SetupError(`${file}: ${problem}.`)
    if (param) names.add(param.name)
  }
}

export function scanRoutes(root: string): Scan {
  const scan: Scan = { folders: [], routes: [], fallbacks: [] }
  const claimed = new Matcher<string>()

  function visit(name: string, path: string, outer: ScannedFolder[]): void {
    const folder: ScannedFolder = { name, path, files: {} }
    const folders = [...outer, folder]
    const directory = ROUTES_FOLDER + name
    scan.folders.push(folder)
    const entries = existsSync(join(root, directory))
      ? readdirSync(join(root, directory), { withFileTypes: true })
      : []
    const visible = entries
      .filter((entry) => !entry.name.startsWith('.'))
      .toSorted((a, b) => (a.name < b.name ? -1 : 1))

    for (const entry of visible.filter((each) => !each.isDirectory())) {
      const stem = /^(.+)\.[jt]sx?$/.exec(entry.name)?.[1]
      if (!stem || /\.(test|d)$/.test(stem)) continue
      const file = `${directory}/${entry.name}`
      if (Object.hasOwn(SPECIAL, stem)) {
        const role = SPECIAL[stem as keyof typeof SPECIAL]
        if (folder.files[role])
          throw new SetupError(`${folder.files[role]} and ${file} do the same job. Remove one.`)
        folder.files[role] = file
      } else if (!stem.startsWith('_')) {
        const own = stem === 'index' ? path : extend(path, stem)
        checkPath(own, file)
        const holder = claimed.add(own, file)
        if (holder)
          throw new SetupError(`${holder} and ${file} both claim ${own}. Rename or remove one.`)
        scan.routes.push({ path: own, file, folders })
      }
    }
    if (outer.length === 0 || folder.files.notFound) scan.fallbacks.push(folders)
    for (const entry of visible.filter(
      (each) => each.isDirectory() && !each.name.startsWith('_'),
    )) {
      visit(
        `${name}/${entry.name}`,
        /^\(.+\)$/.test(entry.name) ? path : extend(path, entry.name),
        folders,
      )
    }
  }

  visit('', '/', [])
  return scan
}
