import { randomUUID } from 'node:crypto'
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

export function readIfPresent(file: string): string | undefined {
  try {
    return readFileSync(file, 'utf8')
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined
    throw error
  }
}

/** Another process that reads the file meanwhile sees the old text or the new. */
export function replaceFile(file: string, text: string, mode?: number): void {
  if (readIfPresent(file) === text) return
  mkdirSync(dirname(file), { recursive: true })
  const temporary = join(dirname(file), `.${randomUUID()}`)
  try {
    writeFileSync(temporary, text, { mode, flush: mode !== undefined })
    renameSync(temporary, file)
  } finally {
    rmSync(temporary, { force: true })
  }
}

/** Where this package is installed. In an app's build this code runs from somewhere else. */
export function packageFolder(): string {
  const here = fileURLToPath(import.meta.url)
  const above = join(here, '../../../..')
  if (existsSync(join(above, 'bin/autumn.js'))) return above
  return dirname(createRequire(here).resolve('autumn-web/package.json'))
}

/** A `require` for this package's own files and dependencies, which the bundler does not follow. */
export const ownRequire = (): NodeJS.Require => createRequire(join(packageFolder(), 'package.json'))
