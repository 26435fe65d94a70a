import { readFileSync } from 'node:fs'
import { relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import { normalizePath } from 'vite'

/** A file of this package's build, such as `server/runtime/entry.js`. */
export const ownFile = (path: string): string =>
  normalizePath(fileURLToPath(new URL(`../../${path}`, import.meta.url)))

export const OWN_FOLDER: string = ownFile('')
export const ROUTES_FOLDER = 'app/routes'

export const ownDependencies: string[] = Object.keys(
  JSON.parse(readFileSync(ownFile('../package.json'), 'utf8')).dependencies,
)

export const withoutQuery = (id: string): string => id.replace(/\?.*$/, '')

export const fromRoot = (root: string, id: string): string =>
  normalizePath(relative(root, withoutQuery(id)))
