// Lays out generated code as a formatter would, at 100 columns.

const WIDTH = 100
type Part = string | false | undefined

const present = (parts: Part[]): string[] => parts.filter((part) => typeof part === 'string')
const fits = (line: string, column: number): boolean =>
  !line.includes('\n') && column + line.length <= WIDTH

export const lines = (...parts: Part[]): string => present(parts).join('\n')
export const paragraphs = (...parts: Part[]): string => present(parts).filter(Boolean).join('\n\n')
export const indent = (code: string, spaces: number = 2): string =>
  code.replace(/^(?=.)/gm, ' '.repeat(spaces))

/** `before{ a, b }after`, or an entry a line if that would not fit at `column`. */
export function braced(
  before: string,
  entries: Part[],
  after: string = '',
  column: number = 0,
): string {
  const all = present(entries)
  const line = `${before}{${all.length > 0 ? ` ${all.join(', ')} ` : ''}}${after}`
  if (fits(line, column)) return line
  return lines(`${before}{`, ...all.map((entry) => indent(`${entry},`)), `}${after}`)
}

export function imports(from: string, ...names: Part[]): string | undefined {
  const key = (name: string): string => name.replace('type ', '').toLowerCase()
  const sorted = [...new Set(present(names))].sort((a, b) => (key(a) < key(b) ? -1 : 1))
  if (sorted.length === 0) return undefined
  return sorted.every((name) => name.startsWith('type '))
    ? braced(
        'import type ',
        sorted.map((name) => name.slice(5)),
        ` from '${from}'`,
      )
    : braced('import ', sorted, ` from '${from}'`)
}

/** A JSX element with no children. */
export function element(name: string, props: Part[], column: number): string {
  const line = `<${[name, ...present(props)].join(' ')} />`
  return fits(line, column) ? line : lines(`<${name}`, indent(lines(...props)), '/>')
}

/** A JSX element around text or one expression. A formatter breaks it if it has several props. */
export function around(name: string, props: string[], content: string, column: number): string {
  const open = `<${[name, ...props].join(' ')}>`
  const line = `${open}${content}</${name}>`
  const inline = props.length < 2 && !content.startsWith('<') && fits(line, column)
  return inline ? line : lines(open, indent(content), `</${name}>`)
}
