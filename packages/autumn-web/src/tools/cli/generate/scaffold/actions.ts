import { quote, render } from '../code.ts'
import { type Column, isWriteOnly, type Kind, type Resource } from './resource.ts'

/** The capitalised ones are declared in the template. */
const SCHEMAS: Record<Exclude<Kind, 'enum' | 'references'>, string> = {
  string: 'z.string()',
  text: 'z.string()',
  int: 'z.int32()',
  bigint: 'z.int64()',
  float: 'z.number()',
  decimal: 'DecimalText',
  boolean: 'z.boolean()',
  uuid: 'z.guid()',
  datetime: 'z.date()',
  date: 'z.date()',
  json: 'JsonText',
  bytes: 'FileBytes',
  password: 'HashedPassword',
}

export const idSchemaOf = ({ idKind }: Resource): string => SCHEMAS[idKind as keyof typeof SCHEMAS]

function schemaOf(column: Column): string {
  const { kind, optional, maxLength, values, reference } = column
  if (kind === 'json' && optional)
    return 'JsonText.nullable().transform((json) => json ?? Prisma.DbNull)'
  const text = kind === 'string' || kind === 'text'
  return [
    values
      ? `z.enum([${values.map(quote).join(', ')}])`
      : SCHEMAS[(reference?.keyKind ?? kind) as keyof typeof SCHEMAS],
    kind === 'string' ? '.trim()' : '',
    text && !optional ? '.min(1)' : '',
    text && maxLength ? `.max(${maxLength})` : '',
    optional ? (isWriteOnly(column) ? '.optional()' : '.nullable()') : '',
  ].join('')
}

export function actionsFile(resource: Resource): string {
  const { columns } = resource
  const entryOf = (column: Column): string => `${column.name}: ${schemaOf(column)}`
  return render('scaffold/actions.ts', {
    ...resource,
    idSchema: idSchemaOf(resource),
    uses: (kind: Kind) => columns.some((column) => column.kind === kind),
    fields: columns.map(entryOf),
    optionalOnUpdate: columns
      .filter((column) => isWriteOnly(column) && !column.optional)
      .map((column) => `${entryOf(column)}.optional()`),
  })
}
