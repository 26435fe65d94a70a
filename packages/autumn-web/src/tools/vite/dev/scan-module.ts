// This runs on thousands of library files before the dev server starts, so it takes the cheapest
// way that is exact for each file.
import { parse as lex } from 'es-module-lexer'
import { readFileSync } from 'node:fs'
import { parseSync } from 'vite'

const DIRECTIVES = ['use client', 'use server'] as const

export interface ScannedModule {
  directive?: (typeof DIRECTIVES)[number] | undefined
  /** What it statically imports or re-exports, except types. Not read for a `'use client'` file. */
  imports: string[]
}

function withLexer(code: string): ScannedModule | undefined {
  try {
    const imports = lex(code)[0].flatMap((each) =>
      (each.type === 'static' || each.type === 'reexport-star') && !each.typeOnly
        ? each.specifier
        : [],
    )
    return { imports }
  } catch {
    // A `.js` file may hold JSX, which only the parser understands.
    return undefined
  }
}

function withParser(file: string, code: string): ScannedModule {
  const parsed = parseSync(file, code, file.endsWith('.js') ? { lang: 'jsx' } : undefined)
  // Reading `program` builds the whole syntax tree, so only a file that has the words pays for it.
  const directive = DIRECTIVES.find(
    (name) =>
      code.includes(name) &&
      parsed.program.body.some((node) => 'directive' in node && node.directive === name),
  )
  if (directive === 'use client') return { directive, imports: [] }
  const { staticImports, staticExports } = parsed.module
  const imports = [
    ...staticImports.filter(
      ({ entries }) => entries.length === 0 || entries.some(({ isType }) => !isType),
    ),
    ...staticExports.flatMap(({ entries }) => entries.filter(({ isType }) => !isType)),
  ].flatMap(({ moduleRequest }) => moduleRequest?.value ?? [])
  return { directive, imports }
}

/** A syntax error is left for Vite to report. */
export function scanModule(file: string): ScannedModule {
  const code = readFileSync(file, 'utf8')
  if (/^(['"])use client\1/.test(code)) return { directive: 'use client', imports: [] }
  const needsParser = file.endsWith('x') || DIRECTIVES.some((name) => code.includes(name))
  return (needsParser ? undefined : withLexer(code)) ?? withParser(file, code)
}
