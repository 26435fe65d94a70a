// Converts Prisma's description of a model into the admin's columns.
import type { DataModel, FieldInfo, ModelInfo } from 'autumn-web/db'
import type { Column, FieldType, Source } from '../model/types.ts'
import { fromText, toText } from '../model/values.ts'

const TYPES: Record<string, FieldType> = {
  Boolean: 'boolean',
  Int: 'int',
  BigInt: 'bigint',
  Float: 'float',
  Decimal: 'decimal',
  DateTime: 'datetime',
  Json: 'json',
  Bytes: 'bytes',
}
const NATIVE_TYPES: Record<string, FieldType> = {
  Uuid: 'uuid',
  Date: 'date',
  Time: 'time',
  Timetz: 'time',
}
const RANGES: Record<string, [bigint, bigint]> = {
  Integer: [-(2n ** 31n), 2n ** 31n - 1n],
  SmallInt: [-32_768n, 32_767n],
  Oid: [0n, 2n ** 32n - 1n],
}
/** Prisma treats these as strings, but PostgreSQL has no `LIKE` for them. */
const UNSEARCHABLE = new Set(['Inet', 'Xml', 'Bit', 'VarBit'])

function typeOf({ type, nativeType }: FieldInfo): FieldType {
  return NATIVE_TYPES[nativeType?.name ?? ''] ?? TYPES[type] ?? 'string'
}

function digitsOf({ nativeType }: FieldInfo): Column['digits'] {
  const [precision, scale = 0] = nativeType?.name === 'Decimal' ? nativeType.args.map(Number) : []
  return precision ? [precision - scale, scale] : undefined
}

function initialOf(column: Column, { default: initial }: FieldInfo): string | undefined {
  if (initial?.kind !== 'value' || column.type === 'bytes') return undefined
  if (Array.isArray(initial.value)) return initial.value.join('\n')
  const text = String(initial.value)
  if (column.type === 'json') return toText(column, fromText(column, text))
  return /^(date|time)/.test(column.type) ? toText(column, new Date(text)) : text
}

function scalarColumn(field: FieldInfo, model: ModelInfo, schema: DataModel): Column {
  const native = field.nativeType?.name ?? ''
  const owner = model.fields.find(
    ({ relation }) => relation?.fields.length === 1 && relation.fields[0] === field.name,
  )
  const uuid = field.default?.kind === 'function' && field.default.name === 'uuid'
  const column: Column = {
    name: field.name,
    type: field.kind === 'enum' ? 'string' : typeOf(field),
    optional: !field.isRequired,
    many: field.isList,
    hasDefault: field.default !== undefined || field.isUpdatedAt,
    managed: field.isUpdatedAt || uuid,
    long: native === 'Text',
    unsearchable: UNSEARCHABLE.has(native),
    maxLength: native.endsWith('Char') ? Number(field.nativeType!.args[0]) || undefined : undefined,
    range: field.type === 'Int' ? RANGES[native || 'Integer'] : undefined,
    digits: digitsOf(field),
    values: schema.enums.find(({ name }) => name === field.type)?.values.map(({ name }) => name),
    relation: owner && {
      name: owner.name,
      model: owner.type,
      field: owner.relation!.references[0]!,
    },
    hint: field.documentation,
  }
  return { ...column, initial: initialOf(column, field) }
}

/** A many-to-many relation, as the list of the other side's ids. */
function linkColumn(field: FieldInfo, schema: DataModel): Column | [] {
  const other = schema.models.find(({ name }) => name === field.type)!
  const opposite = other.fields.find(({ name }) => name === field.relation!.opposite)
  if (!field.isList || !opposite?.isList) return []
  const id = other.fields.find(({ isId }) => isId)!
  const relation = { name: field.name, model: other.name, field: id.name }
  return { name: field.name, type: typeOf(id), optional: false, many: true, relation }
}

/** The foreign keys that point at a model. */
export function foreignKeysTo(
  schema: DataModel,
  name: string,
): { owner: ModelInfo; field: FieldInfo }[] {
  return schema.models.flatMap((owner) =>
    owner.fields
      .filter(({ type, relation }) => type === name && relation?.fields.length)
      .map((field) => ({ owner, field })),
  )
}

export function shapeOf(model: ModelInfo, schema: DataModel): Omit<Source, 'open'> {
  return {
    key: model.id.fields,
    versioned: model.versioned,
    columns: model.fields.flatMap((field) =>
      field.relation ? linkColumn(field, schema) : scalarColumn(field, model, schema),
    ),
    referrers: foreignKeysTo(schema, model.name).flatMap(({ owner, field: { relation } }) =>
      relation!.fields.length === 1
        ? { model: owner.name, field: relation!.fields[0]!, to: relation!.references[0]! }
        : [],
    ),
  }
}
