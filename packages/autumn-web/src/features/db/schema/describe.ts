import type { DMMF } from '@prisma/client/runtime/client'
import type {
  DataModel,
  FieldDefault,
  FieldInfo,
  KeyInfo,
  ModelInfo,
} from '../client/data-model.ts'

function defaultOf(value: DMMF.Field['default']): FieldDefault | undefined {
  if (value === undefined) return undefined
  if (typeof value === 'object' && 'name' in value)
    return { kind: 'function', name: value.name, args: [...value.args] }
  return { kind: 'value', value: typeof value === 'object' ? [...value] : value }
}

function relationOf(field: DMMF.Field, all: DMMF.Datamodel): FieldInfo['relation'] {
  if (!field.relationName) return undefined
  const fields = [...(field.relationFromFields ?? [])]
  const opposite = all.models
    .find(({ name }) => name === field.type)
    ?.fields.find((other) => other !== field && other.relationName === field.relationName)
  const onDelete = field.relationOnDelete ?? (field.isRequired ? 'Restrict' : 'SetNull')
  return {
    name: field.relationName,
    fields,
    references: [...(field.relationToFields ?? [])],
    opposite: opposite?.name ?? '',
    onDelete: fields.length > 0 ? (onDelete as 'Restrict') : undefined,
  }
}

function describeModel(model: DMMF.Model, all: DMMF.Datamodel): ModelInfo {
  const key = (fields: readonly string[], name?: string | null): KeyInfo => ({
    name: fields.length === 1 ? fields[0]! : (name ?? fields.join('_')),
    fields: [...fields],
  })
  const keys = [
    ...model.fields.filter((field) => field.isId).map((field) => key([field.name])),
    ...(model.primaryKey ? [key(model.primaryKey.fields, model.primaryKey.name)] : []),
    ...model.fields.filter((field) => field.isUnique).map((field) => key([field.name])),
    ...model.uniqueIndexes.map((index) => key(index.fields, index.name)),
  ].filter(({ name }, at, list) => list.findIndex((other) => other.name === name) === at)
  const fields = model.fields.map((field): FieldInfo => ({
    name: field.name,
    dbName: field.dbName ?? field.name,
    kind: field.kind === 'object' ? 'relation' : field.kind === 'enum' ? 'enum' : 'scalar',
    type: field.type,
    nativeType: field.nativeType
      ? { name: field.nativeType[0], args: [...field.nativeType[1]] }
      : undefined,
    isList: field.isList,
    isRequired: field.isRequired,
    isId: field.isId,
    isUnique: keys.some((each) => each.fields.length === 1 && each.name === field.name),
    isUpdatedAt: field.isUpdatedAt ?? false,
    isForeignKey: field.isReadOnly,
    default: defaultOf(field.default),
    relation: relationOf(field, all),
    documentation: field.documentation,
  }))
  const required = (name: string): boolean =>
    fields.some((field) => field.name === name && field.isRequired)
  // A view may have no key at all.
  const id = keys.find((each) => each.fields.every(required)) ?? { name: '', fields: [] }
  return {
    name: model.name,
    property: model.name[0]!.toLowerCase() + model.name.slice(1),
    dbName: model.dbName ?? model.name,
    dbSchema: model.schema ?? undefined,
    fields,
    id,
    uniques: keys.filter((each) => each !== id),
    versioned:
      required('lockVersion') &&
      fields.some(({ name, type, isList }) => name === 'lockVersion' && type === 'Int' && !isList),
    documentation: model.documentation,
  }
}

/** Converts Prisma's DMMF, which is internal to Prisma, to the public and stable `DataModel`. */
export function describe(all: DMMF.Datamodel): DataModel {
  return {
    models: all.models.map((model) => describeModel(model, all)),
    enums: all.enums.map(({ name, dbName, values }) => ({
      name,
      dbName: dbName ?? name,
      values: values.map((value) => ({ name: value.name, dbName: value.dbName ?? value.name })),
    })),
  }
}
