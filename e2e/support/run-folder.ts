import { mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import { join } from 'node:path'

/** Gives one run of the tests a folder. It is inside `e2e`, so that apps find its packages. */
export default function setup(): () => void {
  const parent = join(import.meta.dirname, '../.tmp')
  mkdirSync(parent, { recursive: true })
  const folder = (process.env.E2E_FOLDER = mkdtempSync(join(parent, 'run-')))
  return () => rmSync(folder, { recursive: true, force: true, maxRetries: 5 })
}
