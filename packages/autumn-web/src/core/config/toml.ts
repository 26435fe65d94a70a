import { parse, TomlError } from 'smol-toml'
import type { Layer, Table } from './layer.ts'
import { SetupError } from './setup-error.ts'
import { readText } from './text.ts'

const PART = String.raw`(?:[\w-]+|"[^"]*"|'[^']*')`
const KEY = String.raw`${PART}(?:\s*\.\s*${PART})*`
const HEADER = new RegExp(String.raw`^\s*\[\[?\s*(${KEY})\s*\]\]?\s*(#.*)?$`)
const ASSIGNMENT = new RegExp(String.raw`^\s*(${KEY})\s*=`)

const partsOf = (key: string): string[] =>
  key.match(new RegExp(PART, 'g'))!.map((part) => part.replaceAll(/^["']|["']$/g, ''))

/** The line on which each key and table first appears. The parser keeps no positions. */
function keyLines(lines: string[]): Map<string, number> {
  const found = new Map<string, number>()
  let table: string[] = []
  let inText = false
  for (const [index, line] of lines.entries()) {
    if (/^\s*#/.test(line) && !inText) continue
    const header = inText ? undefined : HEADER.exec(line)?.[1]
    const key = inText ? undefined : ASSIGNMENT.exec(line)?.[1]
    if (header) table = partsOf(header)
    const path = key ? [...table, ...partsOf(key)] : table
    for (let depth = 1; depth <= path.length; depth++) {
      const name = path.slice(0, depth).join('.')
      if (!found.has(name)) found.set(name, index + 1)
    }
    if (line.split(/"""|'''/).length % 2 === 0) inText = !inText
  }
  return found
}

function adviceFor(line: string, reason: string): string {
  if (/[“”‘’]/.test(line)) return 'Use straight quotes: "text".'
  if (reason.includes('escape')) return String.raw`Put a path in single quotes: 'C:\data'.`
  if (reason.includes('redefine')) return 'Write each key and each [table] once.'
  return 'Write key = value, with text in quotes.'
}

function parseLines(name: string, lines: string[]): Table {
  for (;;) {
    try {
      return parse(lines.join('\n'))
    } catch (error) {
      if (!(error instanceof TomlError)) throw error
      const line = lines[error.line - 1] ?? ''
      const before = line.slice(0, error.column - 1)
      // TOML refuses `True` and a pasted no-break space, but they can mean only one thing.
      const rest = line.slice(before.length).replace(/^\u00a0/, ' ')
      const corrected = before + rest.replace(/^(true|false)\b/i, (word) => word.toLowerCase())
      if (corrected === line) {
        // The parser's excerpt is left out, since it may hold a secret.
        const reason = error.message.split('\n')[0]!.replace('Invalid TOML document: ', '')
        throw new SetupError(
          `${name}:${error.line}:${error.column} is not valid TOML: ${reason}. ${adviceFor(line, reason)}`,
        )
      }
      lines[error.line - 1] = corrected
    }
  }
}

export function tomlLayer(root: string, name: string): Layer {
  const lines = readText(root, name).split('\n')
  const values = parseLines(name, lines)
  const found = keyLines(lines)
  function source(path: string[]): string {
    if (path.length === 0) return name
    const line = found.get(path.join('.'))
    return line ? `${name}:${line}` : source(path.slice(0, -1))
  }
  return { values, source }
}
