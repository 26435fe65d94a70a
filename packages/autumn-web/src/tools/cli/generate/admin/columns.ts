import { SetupError } from '../../../../core/config/setup-error.ts'
import type { Field, FieldType } from '../fields.ts'
import type { Plan } from '../plan.ts'
import { type Block, blocksOf, SCHEMA_FILE } from '../schema.ts'

/** A field of the model that the admin can show. */
export interface Column {
  name: string
  /** Prisma's type, or the name of an enum or, for a many-to-many relation, of a model. */
  type: string
  native: string | undefined
  /** The length of a `VarChar` or `Char`. */
  length: number | undefined
  /** A new row must be given a value. */
  required: boolean
  /** An enum's. */
  values: string[] | undefined
  /** The relation that it is the only foreign key of. */
  relation: { name: string; model: string } | undefined
}

export function columnsOf(plan: Plan, model: Block): Column[] {
  const blocks = blocksOf(plan.read(SCHEMA_FILE)!)
  const blockOf = (type: string): Block | undefined => blocks.find(({ name }) => name === type)
  const bare = (type: string): string => type.replace(/\?$|\[\]$/, '')
  return model.fields.flatMap(({ name, type: written, attributes }): Column | [] => {
    const type = bare(written)
    const block = blockOf(type)
    const other = block?.kind === 'model' ? block : undefined
    const manyToMany =
      written.endsWith('[]') &&
      other?.fields.some(
        (back) => back.type === `${model.name}[]` && (other !== model || back.name !== name),
      )
    if ((other && !manyToMany) || type.startsWith('Unsupported') || /@ignore\b/.test(attributes))
      return []
    const owner = model.fields.find((field) =>
      new RegExp(`\\bfields:\\s*\\[\\s*${name}\\s*\\]`).test(field.attributes),
    )
    const [, native, length] = /@db\.(\w+)(?:\((\d+))?/.exec(attributes) ?? []
    return {
      name,
      type,
      native,
      length: type === 'String' && length ? Number(length) : undefined,
      required: written === type && !/@(default|updatedAt)\b/.test(attributes),
      values: block?.kind === 'enum' ? block.fields.map((value) => value.name) : undefined,
      relation: owner && { name: owner.name, model: bare(owner.type) },
    }
  })
}

const loosely = (name: string): string => name.replace(/[_-]/g, '').toLowerCase()

/** Finds a column under any spelling of its name, or of its relation's. */
export function requireColumn(model: Block, columns: Column[], name: string): Column {
  const column =
    columns.find((each) => each.name === name) ??
    columns.find((each) => loosely(each.name) === loosely(name)) ??
    columns.find((each) => each.relation && loosely(each.relation.name) === loosely(name))
  if (column) return column
  throw new SetupError(
    `${model.name} has no field ${name}. Its fields are ${columns.map((each) => each.name).join(', ')}.`,
  )
}

const PRISMA_TYPES: Record<Exclude<FieldType, 'references'>, string> = {
  string: 'String',
  text: 'String',
  uuid: 'String',
  int: 'Int',
  bigint: 'BigInt',
  float: 'Float',
  decimal: 'Decimal',
  boolean: 'Boolean',
  datetime: 'DateTime',
  date: 'DateTime',
  json: 'Json',
  bytes: 'Bytes',
}

export function checkToken(model: Block, column: Column, { type }: Field): void {
  const fits =
    type === 'references'
      ? column.relation
      : PRISMA_TYPES[type] === (column.values ? 'String' : column.type)
  if (fits) return
  throw new SetupError(
    `${model.name}.${column.name} is ${column.type} in the schema, not ${type}. Change it there, or in the command.`,
  )
}
