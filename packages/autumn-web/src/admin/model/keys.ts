// Encodes a record's key as one URL segment, with commas between its parts. The escape character is
// `~`, since with `%` proxies decode or refuse `%2F`, and browsers resolve `%2E%2E`.
import type { AdminRow, Column, Description } from './types.ts'
import { toText, tryItemText } from './values.ts'

/** A key must not look like one of the model's other pages, or like a relative path. */
const RESERVED_SEGMENTS = new Set(['new', 'bulk', 'export.csv', '.', '..'])
const EMPTY = '~'

const escape = (character: string): string =>
  `~${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`

type Keyed = Pick<Description, 'key'>

export function keyText(model: Keyed, row: AdminRow): string {
  const parts = model.key.map((column) =>
    toText(column, row[column.name]).replaceAll(/[~,/\\%\p{Cc}]/gu, escape),
  )
  const text = parts.join(',')
  return RESERVED_SEGMENTS.has(text) ? escape(text) + text.slice(1) : text || EMPTY
}

/** `undefined` for text that cannot be a key of this model. */
export function parseKey(model: Keyed, text: string): AdminRow | undefined {
  const parts = text === EMPTY ? [''] : text.split(',')
  if (parts.length !== model.key.length) return undefined
  const read = (column: Column, part: string): unknown =>
    tryItemText(
      column,
      part.replaceAll(/~([\dA-F]{2})/g, (_, code: string) =>
        String.fromCharCode(parseInt(code, 16)),
      ),
    )
  const entries = model.key.map((column, index) => [column.name, read(column, parts[index]!)])
  return entries.some(([, value]) => value === undefined) ? undefined : Object.fromEntries(entries)
}

export function keyOf(model: Keyed, row: AdminRow): AdminRow {
  return Object.fromEntries(model.key.map(({ name }) => [name, row[name]]))
}

/** A record's display name: its title field, or else the model's label and the key. */
export function titleOf(model: Description, row: AdminRow): string {
  const title = model.title && toText(model.title, row[model.title.name]).trim()
  if (title) return title
  return `${model.label} ${model.key.map((column) => toText(column, row[column.name])).join(', ')}`
}
