import { readFileSync } from 'node:fs'
import { parseSync } from 'vite'

const DIRECTIVES = ['use client', 'use server'] as const

export interface ScannedModule {
  directive: (typeof DIRECTIVES)[number] | undefined
  /** The specifiers of its static imports and re-exports, except those of types alone. */
  imports: string[]
}

/** Reads a source file's directive and imports. A syntax error is left for Vite to report. */
export function scanModule(file: string): ScannedModule {
  const code = readFileSync(file, 'utf8')
  const parsed = parseSync(file, code, file.endsWith('.js') ? { lang: 'jsx' } : undefined)
  const { staticImports, staticExports } = parsed.module
  const requests = [
    ...staticImports.filter(
      ({ entries }) => entries.length === 0 || entries.some(({ isType }) => !isType),
    ),
    ...staticExports.flatMap(({ entries }) => entries.filter(({ isType }) => !isType)),
  ]
  // Reading `program` builds the whole syntax tree, so only a file that has the words pays for it.
  const directive = DIRECTIVES.find(
    (name) =>
      code.includes(name) &&
      parsed.program.body.some((node) => 'directive' in node && node.directive === name),
  )
  const imports = requests.flatMap(({ moduleRequest }) => moduleRequest?.value ?? [])
  return { directive, imports: [...new Set(imports)] }
}
