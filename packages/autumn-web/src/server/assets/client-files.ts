// What the server and `autumn assets` both know about the files in `dist/client`.
import { readdirSync, statSync } from 'node:fs'
import { join, sep } from 'node:path'
import { lookup } from 'mrmime'

/** The compressed copies that a build puts beside a file, the smaller first. */
export const CODINGS: readonly (readonly [coding: string, suffix: string])[] = [
  ['br', '.br'],
  ['gzip', '.gz'],
]

const MORE_TYPES: Record<string, string> = { html: 'text/html;charset=utf-8', ico: 'image/x-icon' }

/** Every file below the folder, as a path with forward slashes. */
export function listFiles(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => statSync(join(folder, name), { throwIfNoEntry: false })?.isFile())
    .map((name) => name.replaceAll(sep, '/'))
}

export function typeOf(name: string): string | undefined {
  const extension = /\.([a-z\d]+)$/i.exec(name)?.[1]?.toLowerCase() ?? ''
  const type: unknown = MORE_TYPES[extension] ?? lookup(extension)
  return typeof type === 'string' ? type : undefined
}

export const contentTypeOf = (name: string): string => typeOf(name) ?? 'application/octet-stream'

export const cacheControlOf = (name: string, assetsDir: string): string =>
  name.startsWith(`${assetsDir}/`) ? 'public, max-age=31536000, immutable' : 'public, no-cache'
