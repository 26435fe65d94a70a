import { object, render } from '../code.ts'
import { labelOf } from '../names.ts'
import { idSchemaOf } from './actions.ts'
import type { Column, Kind, Resource } from './resource.ts'

/** How many columns the list has beside the title. */
const MAX_LIST_COLUMNS = 3
const NOT_IN_LIST: Kind[] = ['text', 'json', 'bytes', 'password', 'uuid']

/** Code that formats a column's value for display. */
function displayValue({ name, kind, optional, reference }: Column, row: string): string {
  const value = `${row}.${name}`
  const orDash = (expression: string): string => (optional ? `${expression} ?? '–'` : expression)
  const converted = (call: string, of: string = value): string =>
    orDash(`${of}${optional ? '?' : ''}.${call}`)
  const ifSet = (expression: string): string =>
    optional ? `${value} === null ? '–' : ${expression}` : expression
  switch (kind) {
    case 'boolean':
      return ifSet(`${value} ? 'Yes' : 'No'`)
    case 'bigint':
      return converted('toString()')
    case 'decimal':
      return converted('toFixed()')
    case 'date':
      return converted('toISOString().slice(0, 10)')
    case 'datetime':
      return converted('toUTCString()')
    case 'json':
      return ifSet(`JSON.stringify(${value})`)
    case 'bytes':
      return ifSet(`\`\${${value}.length} bytes\``)
    case 'references':
      if (reference!.titleField)
        return converted(reference!.titleField, `${row}.${reference!.relation}`)
      return ifSet(`\`${labelOf(reference!.model.name)} \${${value}}\``)
    default:
      return orDash(value)
  }
}

/** The entry of a `select` or `include` that loads what `displayValue` reads. */
const selectEntry = ({ name, reference }: Column): string =>
  reference?.titleField
    ? `${reference.relation}: { select: { ${reference.titleField}: true } }`
    : `${name}: true`

const labelsAndValues = (columns: Column[], row: string): { label: string; value: string }[] =>
  columns.map((column) => ({ label: column.label, value: displayValue(column, row) }))

/** Code for a row's name, after a verb such as "Edit" if one is given. */
function rowTitle({ titleField, row, names }: Resource, verb?: string): string {
  if (titleField) return verb ? `\`${verb} \${${row}.${titleField}}\`` : `${row}.${titleField}`
  return `\`${verb ? `${verb} ${names.human}` : names.title} \${${row}.id}\``
}

export function findFile(resource: Resource): string {
  const included = resource.columns
    .filter(({ reference }) => reference?.titleField)
    .map(selectEntry)
  return render('scaffold/find.ts', {
    ...resource,
    idSchema: idSchemaOf(resource),
    query: object('where: { id }', included.length > 0 && `include: ${object(...included)}`),
  })
}

export function listPage(resource: Resource): string {
  const { names, row, titleField, columns, model, idKind } = resource
  const listed = columns
    .filter(({ name, kind }) => name !== titleField && !NOT_IN_LIST.includes(kind))
    .slice(0, MAX_LIST_COLUMNS)
  const select = object('id: true', titleField && `${titleField}: true`, ...listed.map(selectEntry))
  // Newest first. An id that is not a number says nothing about a row's age.
  const byDate =
    idKind !== 'int' && idKind !== 'bigint' && model.fields.some(({ name }) => name === 'createdAt')
  const order = byDate ? "[{ createdAt: 'desc' }, { id: 'desc' }]" : "{ id: 'desc' }"
  return render('scaffold/list.tsx', {
    ...resource,
    query: object(`select: ${select}`, `orderBy: ${order}`, 'skip', 'take'),
    titleLabel: columns.find(({ name }) => name === titleField)?.label ?? names.title,
    title: rowTitle(resource),
    cells: labelsAndValues(listed, row),
  })
}

export function showPage(resource: Resource): string {
  const { row, titleField, columns } = resource
  const shown = columns.filter(({ name, kind }) => name !== titleField && kind !== 'password')
  return render('scaffold/show.tsx', {
    ...resource,
    title: rowTitle(resource),
    details: labelsAndValues(shown, row),
  })
}

export const newPage = (resource: Resource): string => render('scaffold/new.tsx', resource)

export const editPage = (resource: Resource): string =>
  render('scaffold/edit.tsx', { ...resource, title: rowTitle(resource, 'Edit') })

export const deletePage = (resource: Resource): string =>
  render('scaffold/delete.tsx', { ...resource, title: rowTitle(resource, 'Delete') })
