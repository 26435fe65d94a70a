import { isUtf8 } from 'node:buffer'
import { randomUUID } from 'node:crypto'
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { decodeText, SetupError, utf16Of } from '../../plugin/index.ts'

/** Refuses a legacy code page, since a guess at which one it is could store the wrong text. */
export function decodeFile(path: string, bytes: Uint8Array): string {
  const text = decodeText(bytes)
  if (utf16Of(bytes) || isUtf8(bytes)) return text
  const line = text.split('\uFFFD')[0]!.split('\n').length
  throw new SetupError(`${path}:${line} is not UTF-8. Save the file as UTF-8.`)
}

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
