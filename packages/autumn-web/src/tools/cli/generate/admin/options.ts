// Turns the command's fields and flags into the options of `adminModel()`.
import { SetupError } from '../../../../core/config/setup-error.ts'
import { array, object, quote } from '../code.ts'
import { parseFields } from '../fields.ts'
import type { Input } from '../generator.ts'
import type { Block } from '../schema.ts'
import { checkType, type Column, requireColumn } from './columns.ts'

export const flags = {
  hidden: { type: 'list', description: 'A field that only the detail page shows.' },
  readonly: { type: 'list', description: 'A field that is shown, but in no form.' },
  password: { type: 'list', description: 'A field that is hashed, and never shown.' },
  select: { type: 'list', description: 'A dropdown: role=admin,editor,viewer.' },
  exclude: { type: 'list', description: 'A field to leave out, whatever else is said of it.' },
} as const

interface Setting {
  widget?: 'textarea' | 'hidden' | 'password'
  readonly?: true
  options?: string[]
  exclude?: true
  /** The name of a schema that the file imports. */
  schema?: string
}
export type Settings = Map<Column, Setting>

function dropdownValues(column: Column, given: string): string[] {
  const values = [...new Set(given.split(',').map((value) => value.trim()))].filter(Boolean)
  if (values.length === 0)
    throw new SetupError(`--select needs values. Write --select ${column.name}=first,second.`)
  const unknown = values.find((value) => column.values && !column.values.includes(value))
  if (unknown === undefined) return values
  throw new SetupError(
    `${column.type} has no value ${unknown}. Its values are ${column.values!.join(', ')}.`,
  )
}

/** When two flags name the same field, the one that shows less of it wins. */
export function settingsOf(model: Block, columns: Column[], input: Input<typeof flags>): Settings {
  const settings: Settings = new Map()
  const find = (name: string): Column => requireColumn(model, columns, name)
  const set = (column: Column, more: Setting): unknown =>
    settings.set(column, { ...settings.get(column), ...more })
  for (const token of parseFields(input.tokens)) {
    const column = find(token.name)
    checkType(model, column, token)
    set(column, token.type === 'text' && column.native !== 'Text' ? { widget: 'textarea' } : {})
  }
  for (const [name = '', ...values] of input.flags.select.map((flag) => flag.split('=')))
    set(find(name), { options: dropdownValues(find(name), values.join('=')) })
  for (const column of input.flags.readonly.map(find)) set(column, { readonly: true })
  for (const column of input.flags.hidden.map(find)) set(column, { widget: 'hidden' })
  for (const column of input.flags.password.map(find)) {
    if (column.type !== 'String')
      throw new SetupError(`--password takes a String field, and ${column.name} is ${column.type}.`)
    set(column, { widget: 'password' })
  }
  for (const column of input.flags.exclude.map(find)) settings.set(column, { exclude: true })
  return settings
}

/** The entries of the `fields` option, as code. */
export function fieldOptions(settings: Settings): { name: string; options: string }[] {
  return [...settings].flatMap(([{ name }, setting]) => {
    const entries = Object.entries(setting).map(([key, value]) => {
      if (Array.isArray(value)) return `${key}: ${array(value.map(quote))}`
      return `${key}: ${key === 'widget' ? quote(value) : value}`
    })
    return entries.length > 0 ? { name, options: object(...entries) } : []
  })
}

const PLACEHOLDERS: Record<string, string> = {
  String: 'crypto.randomUUID()',
  Int: '0',
  BigInt: '0n',
  Float: '0',
  Decimal: '0',
  Boolean: 'false',
  DateTime: 'new Date()',
  Json: '{}',
}

/**
 * Code that gives these required columns a value in `create`, for the user to replace. It is
 * `undefined` if there is a column for which no value can be made up.
 */
export function placeholdersFor(columns: Column[]): string[] | undefined {
  if (columns.some(({ type, relation }) => relation || !Object.hasOwn(PLACEHOLDERS, type)))
    return undefined
  return columns.map(
    ({ name, type, length }) =>
      `${name}: ${PLACEHOLDERS[type]}${length && length < 36 ? `.slice(0, ${length})` : ''}`,
  )
}
