import { randomUUID } from 'node:crypto'
import { Decimal, JsonNull } from '@prisma/client/runtime/client'
import { processWide } from '../../../plugin/index.ts'
import type { DataModel, FieldInfo, ModelInfo, ScalarType } from '../client/data-model.ts'
import { isPlain } from '../client/keys.ts'
import type { Fields, ModelName, Part, Row } from '../client/types.ts'

type WithKeys<Name extends ModelName> = Part<Name, 'createWithKeys'>
type Related<Name extends ModelName> = Omit<Part<Name, 'create'>, keyof WithKeys<Name>>

/** Any fields of the model. A relation takes its foreign key, or the related row itself. */
export type Overrides<Name extends ModelName> = Partial<WithKeys<Name>> & {
  [Key in keyof Related<Name>]?:
    | Related<Name>[Key]
    | Part<Name, 'parents'>[Key & keyof Part<Name, 'parents'>]
}

export interface Factory<Name extends ModelName> {
  /** The data for a valid row. It saves nothing. */
  build(overrides?: Overrides<Name>): WithKeys<Name>
  create(overrides?: Overrides<Name>): Promise<Row<Name>>
}

export type Factories = { readonly [Name in ModelName as Uncapitalize<Name>]: Factory<Name> }

/** For the whole process, since two apps can share a database. */
const counters = processWide('test.counters', () => new Map<string, number>())

function next(model: ModelInfo, field: FieldInfo): number {
  const key = `${model.name}.${field.name}`
  return counters.set(key, (counters.get(key) ?? 0) + 1).get(key)!
}

const FIXED_TEXT: Record<string, string> = {
  Uuid: '00000000-0000-0000-0000-000000000000',
  Inet: '0.0.0.0',
}

function typeDefault({ type, nativeType }: FieldInfo): unknown {
  const bits = nativeType?.name === 'Bit' ? '0'.repeat(Number(nativeType.args[0] ?? 1)) : ''
  return {
    String: FIXED_TEXT[nativeType?.name ?? ''] ?? bits,
    Boolean: false,
    Int: 0,
    Float: 0,
    BigInt: 0n,
    Decimal: new Decimal(0),
    DateTime: new Date(0),
    Json: {},
    Bytes: new Uint8Array(),
  }[type as ScalarType]
}

function distinctText({ name, nativeType }: FieldInfo, count: number): string {
  const limit = Number(
    nativeType?.args[0] ?? (/^(Char|Bit)$/.test(nativeType?.name ?? '') ? 1 : Infinity),
  )
  if (nativeType?.name === 'Uuid') return randomUUID()
  if (nativeType?.name === 'Inet') return `2001:db8::${count.toString(16)}`
  if (nativeType?.name.endsWith('Bit'))
    return count.toString(2).padStart(nativeType.name === 'Bit' ? limit : 0, '0')
  const readable = `${name}-${count}${/email/i.test(name) ? '@example.test' : ''}`
  return readable.length <= limit ? readable : count.toString(36).padStart(limit, '0')
}

function distinct(field: FieldInfo, count: number): unknown {
  // Clear of the small numbers that a test is likely to write itself.
  const number = 1000 + count
  return {
    String: () => distinctText(field, count),
    Boolean: () => count % 2 === 0,
    Int: () => number,
    Float: () => number,
    BigInt: () => BigInt(number),
    Decimal: () => new Decimal(count).div(10 ** Number(field.nativeType?.args[1] ?? 0)),
    // Both the day and the time differ, whichever of them the column keeps.
    DateTime: () => new Date(count * 86_401_000),
    Json: () => ({ [field.name]: count }),
    Bytes: () => new TextEncoder().encode(String(count)),
  }[field.type as ScalarType]()
}

function literal({ type }: FieldInfo, value: any): unknown {
  if (type === 'BigInt') return BigInt(value)
  if (type === 'Decimal') return new Decimal(value)
  if (type === 'DateTime') return new Date(value)
  if (type === 'Json') return JSON.parse(value) ?? JsonNull
  return type === 'Bytes' ? new Uint8Array(Buffer.from(value, 'base64')) : value
}

/** One field of each unique key, which is enough to keep rows apart. */
function fieldsToVary(model: ModelInfo, given: Fields): Set<FieldInfo | undefined> {
  const few = (field: FieldInfo): number =>
    Number(field.kind === 'enum' || field.type === 'Boolean')
  return new Set(
    [model.id, ...model.uniques].map((key) => {
      const open = model.fields
        .filter(({ name }) => key.fields.includes(name) && given[name] === undefined)
        .filter((field) => !field.isForeignKey && (field.isRequired || field.default))
        .toSorted((a, b) => few(a) - few(b))
      // An enum or boolean has so few values that varying it would collide sooner than its default
      // does.
      return key.fields.length > 1 && open[0] && few(open[0]) ? undefined : open[0]
    }),
  )
}

/** Turns related rows into foreign keys, and names a required relation that is missing. */
function withRelations(model: ModelInfo, overrides: Fields): Fields {
  const data = Object.fromEntries(Object.entries(overrides).filter(([, v]) => v !== undefined))
  for (const { name, type, relation, isRequired } of model.fields) {
    if (!relation?.fields.length) continue
    const row = data[name]
    if (row === null || (isPlain(row) && relation.references.every((key) => key in row))) {
      delete data[name]
      relation.fields.forEach((key, at) => (data[key] = row?.[relation.references[at]!] ?? null))
    }
    const supplied = (key: string): boolean =>
      data[key] != null || model.fields.some((field) => field.name === key && field.default)
    if (!isRequired || data[name] || relation.fields.every(supplied)) continue
    throw new Error(
      `factory.${model.property} needs its ${name}. Create a ${type} first, and pass ` +
        `{ ${name} } or { ${relation.fields.join(', ')} }.`,
    )
  }
  return data
}

function build({ enums }: DataModel, model: ModelInfo, overrides: Fields): Fields {
  for (const name of Object.keys(overrides)) {
    if (model.fields.some((field) => field.name === name)) continue
    const names = model.fields.map((field) => field.name).join(', ')
    throw new Error(`${model.name} has no field ${name}. It has: ${names}.`)
  }
  const given = withRelations(model, overrides)
  const varied = fieldsToVary(model, given)

  function valueOf(field: FieldInfo): unknown {
    const values = enums.find(({ name }) => name === field.type)?.values.map(({ name }) => name)
    const { default: fixed } = field
    if (fixed?.kind === 'function' || field.isUpdatedAt || field.isForeignKey) return undefined
    if (varied.has(field)) {
      const count = next(model, field)
      const value = values ? values[(count - 1) % values.length] : distinct(field, count)
      return field.isList ? [value] : value
    }
    if (Array.isArray(fixed?.value)) return fixed.value.map((each) => literal(field, each))
    if (fixed) return literal(field, fixed.value)
    if (field.isList) return []
    // To Prisma a plain null is not a value of a Json field.
    if (!field.isRequired) return field.type === 'Json' ? undefined : null
    return values ? values[0] : typeDefault(field)
  }

  const defaults = model.fields
    .filter(({ name, kind }) => kind !== 'relation' && !(name in given))
    .map((field) => [field.name, valueOf(field)])
  return { ...Object.fromEntries(defaults.filter(([, value]) => value !== undefined)), ...given }
}

export function createFactories(
  schema: DataModel,
  save: (model: string, data: Fields) => Promise<Fields>,
): Factories {
  const entries = schema.models.map((model) => [
    model.property,
    {
      build: (overrides: Fields = {}) => build(schema, model, overrides),
      create: async (overrides: Fields = {}) => save(model.name, build(schema, model, overrides)),
    },
  ])
  return Object.fromEntries(entries)
}
