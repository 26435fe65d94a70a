// Renders the files in `templates/`, and breaks long lines as a formatter would.
import { Eta } from 'eta'
import { readFileSync } from 'node:fs'

const WIDTH = 100

/** A piece of code. One that is `false` or `undefined` is left out of its list. */
type Part = string | false | undefined

const present = (parts: Part[]): string[] => parts.filter((part) => typeof part === 'string')
const indent = (code: string): string => code.replace(/^(?=.)/gm, '  ')

// Whether code fits on its line is known only once the template around it is rendered. Until then
// a placeholder holds both layouts, as JSON between two NUL characters.
// oxlint-disable-next-line no-control-regex -- no template or argument can contain NUL
const PLACEHOLDER = /\0([^\0]*)\0/

const onOneLine = (code: string): string =>
  code.replaceAll(new RegExp(PLACEHOLDER, 'g'), (_, layouts: string) => JSON.parse(layouts)[0])

const breakable = (short: string, long: string): string =>
  `\0${JSON.stringify([onOneLine(short), long])}\0`

/** Breaks each line that is too long at its first placeholder, until it fits or has none left. */
function breakLines(code: string): string {
  const lines = code.split('\n').map((line) => {
    const short = onOneLine(line)
    if (short === line || (short.length <= WIDTH && !short.includes('\n'))) return short
    const margin = /^ */.exec(line)![0]
    const long = (_: string, layouts: string): string =>
      JSON.parse(layouts)[1].replaceAll(/\n(?!\n)/g, `\n${margin}`)
    return breakLines(line.replace(PLACEHOLDER, long))
  })
  return lines.join('\n')
}

/** A string literal, in the single quotes that generated code uses. */
export const quote = (text: string): string =>
  `'${JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`

const onePerLine = (items: string[]): string => items.map((item) => `${indent(item)},\n`).join('')

/** `{ a, b }` */
export function object(...parts: Part[]): string {
  const entries = present(parts)
  if (entries.length === 0) return '{}'
  return breakable(`{ ${entries.join(', ')} }`, `{\n${onePerLine(entries)}}`)
}

/** `[a, b]` */
export const array = (items: string[]): string =>
  breakable(`[${items.join(', ')}]`, `[\n${onePerLine(items)}]`)

/** The braces of an import, with its names in order and none twice. */
export function importList(...names: Part[]): string {
  const sorted = [...new Set(present(names))].toSorted((a, b) =>
    a.toLowerCase() < b.toLowerCase() ? -1 : 1,
  )
  return object(...sorted)
}

/** A JSX element with no children. */
export function element(name: string, ...parts: Part[]): string {
  const props = present(parts)
  return breakable(`<${name} ${props.join(' ')} />`, `<${name}\n${indent(props.join('\n'))}\n/>`)
}

/** A JSX element's only child, which moves to a line of its own if it must. */
export const child = (expression: string): string =>
  breakable(`{${expression}}`, `\n  {${expression}}\n`)

const eta = new Eta({
  autoEscape: false,
  autoTrim: false,
  useWith: true,
  autoFilter: true,
  filterFunction(value) {
    if (typeof value !== 'string') throw new TypeError(`A template was given ${value} to print.`)
    // As a placeholder, a value of several lines takes the indentation of the line that it is on.
    return value.includes('\n') ? breakable(value, value) : value
  },
})

/**
 * Renders `templates/<name>.eta`. `<%= value %>` prints a string, and a line that holds only
 * `<% code %>` leaves no line behind. A template can use `data`, and the layout functions above.
 */
export function render(name: string, data: object = {}): string {
  const template = readFileSync(new URL(`templates/${name}.eta`, import.meta.url), 'utf8')
    .replaceAll('\r\n', '\n')
    .replaceAll(/^ *(<% (?:(?!%>).)*%>)\n/gm, '$1')
  return breakLines(eta.renderString(template, { child, importList, object, quote, ...data }))
}
