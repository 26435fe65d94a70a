import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { type DepOptimizationOptions, normalizePath } from 'vite'
import { clientEntries } from './client-libraries.ts'
import { scanModule } from './scan-module.ts'

const SOURCE = /\.[jt]sx?$/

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
  const imported = new Set<string>()
  for (const entry of names.filter(
    (each) => each.isFile() && SOURCE.test(each.name) && !each.name.includes('.test.'),
  )) {
    const file = join(entry.parentPath, entry.name)
    const { directive, imports } = scanModule(file)
    if (directive === 'use client')
      entries.push(normalizePath(file).replaceAll(/[()[\]{}*?!]/g, '\\$&'))
    // A server component can import a package's client components directly.
    else for (const id of imports) imported.add(id)
  }
  const libraries = [...imported].filter(
    (id) => /^[@\w]/.test(id) && !compiled.some((name) => `${id}/`.startsWith(`${name}/`)),
  )
  const stopAtServer = {
    name: 'autumn:stop-at-server',
    load: (id: string) =>
      id.startsWith(normalizePath(root)) &&
      !id.includes('/node_modules/') &&
      SOURCE.test(id) &&
      scanModule(id).directive === 'use server'
        ? ''
        : undefined,
  }
  return {
    entries,
    include: clientEntries(root, libraries),
    rolldownOptions: { plugins: [stopAtServer] },
  }
}
