import { isLinkList, visible } from '../model/fields.ts'
import type { AdminQuery, AdminRow, Column, Model } from '../model/types.ts'
import { toText } from '../model/values.ts'

const BATCH = 2000
/** Without it Excel reads the file in the system's code page. */
const BYTE_ORDER_MARK = '\uFEFF'
const NUMERIC = new Set(['int', 'bigint', 'float', 'decimal'])
const NUMBER = /^-?\d+(\.\d+)?(e[+-]?\d+)?$/
/** Text that a spreadsheet would run as a formula, or that starts with the `'` that escapes one. */
const FORMULA = /^(?:[\t\r\n']|[\s\p{C}]*[=+\-@＝＋－＠])/u

export function csvCell(column: Column, value: unknown): string {
  if (value === null || value === undefined) return ''
  const text = toText(column, value)
  if (!column.many) {
    if (NUMERIC.has(column.type) && NUMBER.test(text)) return text
    if (column.type === 'datetime' && /^\d[\d:.T-]*$/.test(text)) return `${text}Z`
  }
  // Always quoted: where the list separator is a semicolon, `a;=1+1` would become two cells.
  return `"${FORMULA.test(text) ? "'" : ''}${text.replaceAll('"', '""')}"`
}

export const csvLine = (columns: Column[], row: AdminRow): string =>
  `${columns.map((column) => csvCell(column, row[column.name])).join(',')}\r\n`

/** Rows that fit one batch keep the list's order. More are sorted by key, which pages cheaply. */
async function* batches(model: Model, query: AdminQuery): AsyncGenerator<AdminRow[]> {
  let rows = await model.store.list({ ...query, skip: 0, take: BATCH + 1 })
  if (rows.length <= BATCH) return yield rows
  const sort = { field: model.key[0]!.name, descending: false }
  let after: AdminRow | undefined
  for (let skip = 0; rows.length >= BATCH; skip += BATCH) {
    rows = await model.store.list({ ...query, sort, skip, take: BATCH, after })
    after = rows.at(-1)
    yield rows
  }
}

/** The file in chunks. Each batch of rows is loaded only when the previous chunk has been read. */
export async function* csvChunks(model: Model, query: AdminQuery): AsyncGenerator<string> {
  const columns = visible(model.fields).filter(
    (field) => field.type !== 'bytes' && !isLinkList(field) && !field.computed,
  )
  let head = `${BYTE_ORDER_MARK}${columns.map(({ name }) => csvCell({ name, type: 'string', optional: false }, name)).join(',')}\r\n`
  for await (const rows of batches(model, query)) {
    yield head + rows.map((row) => csvLine(columns, row)).join('')
    head = ''
  }
}
