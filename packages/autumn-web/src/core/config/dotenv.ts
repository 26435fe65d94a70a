import { processWide } from './brand.ts'
import { SetupError } from './setup-error.ts'
import { readText } from './text.ts'

export type Env = Record<string, string | undefined>

export interface Dotenv {
  entries: Map<string, { value: string; line: number }>
  warnings: string[]
}

const ASSIGNMENT = /^\s*(?:export\s+)?([A-Za-z_][\w.-]*)\s*=(.*)$/s
const QUOTED = /^\s*(?:"((?:[^"\\]|\\.)*)"|'([^']*)'|`([^`]*)`)[ \t]*(?:#[^\n]*)?(?=\n|$)/s
const ESCAPES: Record<string, string> = { n: '\n', '"': '"', '\\': '\\' }

/** Not Node's parser, which gives no line numbers and cuts an unquoted password short at a `#`. */
export function readDotenv(root: string): Dotenv {
  const lines = readText(root, '.env').split('\n')
  const dotenv: Dotenv = { entries: new Map(), warnings: [] }
  for (let index = 0; index < lines.length; index++) {
    const line = index + 1
    const [, name, rest = ''] = ASSIGNMENT.exec(lines[index]!) ?? []
    if (!name) {
      if (/^\s*[^\s#]/.test(lines[index]!))
        dotenv.warnings.push(`.env:${line} is ignored. Write it as NAME=value.`)
    } else if (/^\s*["'`]/.test(rest)) {
      const quoted = QUOTED.exec([rest, ...lines.slice(line)].join('\n'))
      if (!quoted)
        throw new SetupError(`.env:${line}: the quotes of ${name} must enclose its whole value.`)
      const escaped = quoted[1]?.replaceAll(/\\(.)/g, (all, letter) => ESCAPES[letter] ?? all)
      dotenv.entries.set(name, { value: escaped ?? quoted[2] ?? quoted[3]!, line })
      index += quoted[0].split('\n').length - 1
    } else {
      dotenv.entries.set(name, { value: rest.replace(/\s#.*/s, '').trim(), line })
    }
  }
  return dotenv
}

const exported = processWide('dotenv', () => new Map<string, string>())

/** `process.env` without what `exportDotenv` has put there. */
export function ownEnv(): Env {
  const own = Object.entries(process.env).filter(([name, value]) => exported.get(name) !== value)
  return Object.fromEntries(own)
}

/**
 * Fills in `process.env` from `.env`, for the app's own code. An earlier call's values are removed.
 */
export function exportDotenv(root: string): void {
  const { entries } = readDotenv(root)
  for (const [name, value] of exported) if (process.env[name] === value) delete process.env[name]
  exported.clear()
  for (const [name, { value }] of entries) {
    if (process.env[name] !== undefined) continue
    process.env[name] = value
    exported.set(name, value)
  }
}
