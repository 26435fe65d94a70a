import type { AdminFieldOptions, Column, Field } from './types.ts'
import { labelOf, optionOf } from './labels.ts'

const PASSWORD = /^(hashed_?|encrypted_?)?password(_?hash|_?digest)?$/i
const GENERATED = new Set(['uuid', 'datetime', 'date', 'time'])

/** A many-to-many relation with more rows than this is edited from its other side. */
export const MAX_LINKS = 200

export const isDate = ({ type }: Column): boolean => type === 'date' || type === 'datetime'
/** A many-to-many relation. */
export const isLinkList = (column: Column): boolean => Boolean(column.many && column.relation)

function widgetOf(column: Column, isKey: boolean): Field['widget'] {
  if (column.type === 'bytes' || (isKey && column.hasDefault)) return 'hidden'
  if (column.type === 'string' && PASSWORD.test(column.name)) return 'password'
  const lines = column.many && !column.values && !column.relation
  return column.long || column.type === 'json' || lines ? 'textarea' : 'text'
}

/** Applies the defaults for a column's type, then the app's options. */
export function fieldOf(given: Column, options: AdminFieldOptions, isKey: boolean): Field {
  const column = { ...given, optional: options.optional ?? given.optional }
  const { type, many, relation } = column
  const widget = options.widget ?? widgetOf(column, isKey)
  const choices = (options.options ?? column.values)?.map(optionOf)
  const secret = widget === 'password'
  const automatic = column.managed || (column.hasDefault && GENERATED.has(type) && !relation)
  const writable = widget !== 'hidden' && type !== 'bytes' && !(options.readonly ?? automatic)
  const comparable = !secret && !many && !column.computed && type !== 'json' && type !== 'bytes'
  const text =
    comparable && type === 'string' && !column.unsearchable && !column.values && !relation
  const hasFilterControl = type === 'boolean' || isDate(column) || Boolean(choices ?? relation)
  return {
    ...column,
    label:
      options.label ??
      labelOf(relation?.name ?? (secret && PASSWORD.test(column.name) ? 'password' : column.name)),
    hint: options.hint ?? column.hint,
    render: options.render,
    schema: options.schema,
    widget,
    options: choices,
    creatable: writable,
    // Changing a key would change the record's URL, and disconnect it from its history.
    editable: writable && !isKey,
    list: !secret && !isLinkList(column) && (options.list ?? (widget === 'text' && !many)),
    search: !secret && (options.search ?? (text && widget !== 'hidden' && !choices)),
    filter: comparable && (options.filter ?? (hasFilterControl && widget !== 'hidden')),
    sort: comparable && (options.sort ?? !column.unsearchable),
  }
}

/** The fields whose values may leave the server. */
export const visible = (fields: Field[]): Field[] =>
  fields.filter((field) => field.widget !== 'password')
