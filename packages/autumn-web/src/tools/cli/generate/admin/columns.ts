import { SetupError } from '../../../../core/config/setup-error.ts'
import { type Field, PRISMA_TYPES } from '../fields.ts'
import { isSameName } from '../names.ts'
import {
  type Block,
  enumValuesOf,
  foreignKeyOf,
  hasAttribute,
  nativeTypeOf,
  type SchemaField,
} from '../schema.ts'

/** A field of the model that the admin can show. */
export interface Column {
  name: string
  /** Prisma's type, or the name of an enum or, for a many-to-many relation, of a model. */
  type: string
  /** The name of its native type, such as `VarChar`. */
  native: string | undefined
  /** The length of a `VarChar` or `Char`. */
  length: number | undefined
  isId: boolean
  /** A new row must be given a value. */
  required: boolean
  /** The values of its enum. */
  values: string[] | undefined
  /** The relation whose foreign key is this column alone. */
  relation: { name: string; model: string } | undefined
}

const isManyToMany = (field: SchemaField, model: Block, target: Block): boolean =>
  field.list &&
  target.fields.some(
    (back) =>
      back.list &&
      back.type === model.name &&
      (target.name !== model.name || back.name !== field.name),
  )

export function columnsOf(model: Block, blocks: Block[]): Column[] {
  return model.fields.flatMap((field): Column | [] => {
    const { name, type, optional, list } = field
    const target = blocks.find((block) => block.kind === 'model' && block.name === type)
    if (target && !isManyToMany(field, model, target)) return []
    if (type === 'Unsupported' || hasAttribute(field, 'ignore')) return []
    const relation = model.fields.find((other) => foreignKeyOf(other)?.from === name)
    const native = nativeTypeOf(field)
    return {
      name,
      type,
      native: native?.name,
      length: native?.length,
      isId: hasAttribute(field, 'id'),
      required: !optional && !list && !hasAttribute(field, 'default', 'updatedAt'),
      values: enumValuesOf(field, blocks),
      relation: relation && { name: relation.name, model: relation.type },
    }
  })
}

/** Finds a column under any spelling of its name, or of its relation's. */
export function requireColumn(model: Block, columns: Column[], name: string): Column {
  const column =
    columns.find((each) => each.name === name) ??
    columns.find((each) => isSameName(each.name, name)) ??
    columns.find((each) => each.relation && isSameName(each.relation.name, name))
  if (column) return column
  throw new SetupError(
    `${model.name} has no field ${name}. Its fields are ${columns.map((each) => each.name).join(', ')}.`,
  )
}

/** Refuses a field on the command line whose type is not the one in the schema. */
export function checkType(model: Block, column: Column, { type }: Field): void {
  const fits =
    type === 'references'
      ? column.relation
      : PRISMA_TYPES[type] === (column.values ? 'String' : column.type)
  if (fits) return
  throw new SetupError(
    `${model.name}.${column.name} is ${column.type} in the schema, not ${type}. Change it there, or in the command.`,
  )
}
