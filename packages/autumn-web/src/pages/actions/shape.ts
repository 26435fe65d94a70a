import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec'
import type { z } from 'zod'

/** What a schema expects of a field, as far as that decides how its text is read. */
export interface Shape {
  kind: 'string' | 'number' | 'bigint' | 'boolean' | 'date' | 'file' | 'list' | 'object' | 'unknown'
  optional?: boolean
  nullable?: boolean
  /** The items of a list, or the values of a record. */
  item?: Shape
  fields?: Record<string, Shape>
}

const UNKNOWN: Shape = { kind: 'unknown' }

function mapFields<T>(
  fields: Record<string, T>,
  toShape: (field: T, name: string) => Shape,
): Record<string, Shape> {
  return Object.fromEntries(
    Object.entries(fields).map(([name, field]) => [name, toShape(field, name)]),
  )
}

/** The shape that a union's options have in common. The fields of objects are merged. */
function either(options: Shape[]): Shape {
  const [first = UNKNOWN] = options
  const kind = options.every((option) => option.kind === first.kind) ? first.kind : 'unknown'
  return {
    ...first,
    kind,
    optional: options.some((option) => option.optional),
    nullable: options.some((option) => option.nullable),
    fields: Object.assign({}, ...options.map((option) => option.fields)),
  }
}

function ofValues(values: readonly unknown[]): Shape {
  const kinds = values
    .filter((value) => value !== null && value !== undefined)
    .map((value) => ({ kind: typeof value }) as Shape)
  return { ...either(kinds), nullable: values.includes(null), optional: values.includes(undefined) }
}

/** @param path the schemas being read, so that a recursive one ends */
function ofZod(schema: z.core.$ZodType, path: unknown[] = []): Shape {
  if (path.includes(schema)) return { kind: 'unknown', optional: true }
  const of = (inner: z.core.$ZodType): Shape => ofZod(inner, [...path, schema])
  const { def } = (schema as z.core.$ZodTypes)._zod
  switch (def.type) {
    case 'string':
    case 'number':
    case 'bigint':
    case 'boolean':
    case 'date':
    case 'file':
      return { kind: def.type }
    case 'optional':
    case 'default':
    case 'prefault':
      return { ...of(def.innerType), optional: true }
    case 'nullable':
      return { ...of(def.innerType), nullable: true }
    case 'nonoptional':
    case 'readonly':
    case 'catch':
      return of(def.innerType)
    case 'pipe':
      return of(def.in)
    case 'lazy':
      return path.length > 32 ? UNKNOWN : of(def.getter())
    case 'array':
      return { kind: 'list', item: of(def.element) }
    case 'object':
      return { kind: 'object', fields: mapFields(def.shape, of) }
    case 'record':
      return { kind: 'object', item: of(def.valueType) }
    case 'union':
      return either(def.options.map(of))
    case 'intersection':
      return either([of(def.left), of(def.right)])
    case 'literal':
      return ofValues(def.values)
    case 'enum':
      return ofValues([...schema._zod.values!])
    default:
      return UNKNOWN
  }
}

interface JsonSchema {
  type?: string | string[]
  format?: string
  const?: unknown
  enum?: unknown[]
  items?: JsonSchema
  properties?: Record<string, JsonSchema>
  required?: string[]
  anyOf?: JsonSchema[]
  oneOf?: JsonSchema[]
}

function ofJson(schema: JsonSchema): Shape {
  const { type, required = [] } = schema
  const options =
    schema.anyOf ??
    schema.oneOf ??
    (Array.isArray(type) ? type.map((one) => ({ ...schema, type: one })) : undefined)
  if (options) {
    const present = options.filter((option) => option.type !== 'null')
    return { ...either(present.map(ofJson)), nullable: present.length < options.length }
  }
  if (type === 'array') return { kind: 'list', item: ofJson(schema.items ?? {}) }
  if (type === 'object') {
    const fields = mapFields(schema.properties ?? {}, (field, name) => ({
      ...ofJson(field),
      optional: !required.includes(name),
    }))
    return { kind: 'object', fields }
  }
  if (type === 'integer') return { kind: 'number' }
  if (type === 'string' && schema.format === 'binary') return { kind: 'file' }
  if (type === 'string' || type === 'number' || type === 'boolean') return { kind: type }
  return 'const' in schema || schema.enum ? ofValues(schema.enum ?? [schema.const]) : UNKNOWN
}

export function shapeOf(schema: StandardSchemaV1): Shape {
  if ('_zod' in schema) return ofZod(schema as unknown as z.core.$ZodType)
  const { jsonSchema } = schema['~standard'] as Partial<StandardJSONSchemaV1.Props>
  try {
    return jsonSchema ? ofJson(jsonSchema.input({ target: 'draft-2020-12' })) : UNKNOWN
  } catch {
    // The schema holds something that JSON Schema cannot express, so its fields arrive as sent.
    return UNKNOWN
  }
}
