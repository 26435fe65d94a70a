import { SetupError } from '../../../../core/config/setup-error.ts'
import type { FieldType } from '../fields.ts'
import { KEYWORDS, labelOf, type Names, namesOf, uncapitalize } from '../names.ts'
import {
  type Block,
  enumValuesOf,
  findAttribute,
  foreignKeyOf,
  hasAttribute,
  nativeTypeOf,
  type SchemaField,
  typeText,
} from '../schema.ts'

export type Kind = FieldType | 'enum' | 'password'

/** A field of the form. */
export interface Column {
  /** For a reference, the foreign key. */
  name: string
  label: string
  kind: Kind
  optional: boolean
  unique: boolean
  maxLength?: number | undefined
  /** An enum's values. */
  values?: string[] | undefined
  reference?: Reference | undefined
}

export interface Reference {
  relation: string
  model: Block
  /** The field of `model` that the foreign key points to, and its kind. */
  key: string
  keyKind: Kind
  titleField: string | undefined
}

/** What the scaffold knows about its model. Every template can use these names. */
export interface Resource {
  model: Block
  names: Names
  /** The model's name on `db`. */
  delegate: string
  /** Such as `/blog-posts`. */
  path: string
  /** The names of the variables for one row and for a list of them. */
  row: string
  rows: string
  idKind: Kind
  columns: Column[]
  /** The field that is shown as a row's name. */
  titleField: string | undefined
  /** The model has a `lockVersion`. */
  versioned: boolean
  /** Writes need a signed-in user. */
  guarded: boolean
}

/** Names that the generated code has other uses for. */
const IN_USE = new Set(
  `action app client created data db expect id middleware page pages paginate param params refused
  row saved searchParams skip take test z`.split(/\s+/),
)
const KINDS = new Map<string, Kind>([
  ['Int', 'int'],
  ['BigInt', 'bigint'],
  ['Float', 'float'],
  ['Decimal', 'decimal'],
  ['Boolean', 'boolean'],
  ['Json', 'json'],
  ['Bytes', 'bytes'],
])
/** PostgreSQL cannot index a long text. */
const MAX_UNIQUE_LENGTH = 500

/** Adds the suffix to a name that a variable cannot have. */
export const variableName = (name: string, suffix: string): string =>
  IN_USE.has(name) || KEYWORDS.has(name) ? name + suffix : name

/** `undefined` for a field that a form has no control for. */
function kindOf(field: SchemaField): Kind | undefined {
  if (field.list) return undefined
  const native = nativeTypeOf(field)?.name
  if (field.type === 'DateTime') return native === 'Date' ? 'date' : 'datetime'
  if (field.type !== 'String') return KINDS.get(field.type)
  if (/password(_?(hash|digest))?$/i.test(field.name)) return 'password'
  return native === 'Uuid' ? 'uuid' : native === 'Text' ? 'text' : 'string'
}

/** Never a private field, since the title of a row is shown wherever another row points to it. */
function titleFieldOf({ fields }: Block): string | undefined {
  const candidates = fields
    .filter(
      (field) => !field.optional && kindOf(field) === 'string' && !hasAttribute(field, 'ignore'),
    )
    .map(({ name }) => name)
    .filter((name) => !/^id$|Id$|email|phone|role|secret|token|hash|key/i.test(name))
  return candidates.find((name) => /^(title|name|label|subject)$/.test(name)) ?? candidates[0]
}

/** The relations whose foreign key is a single field of this model, by that field. */
export function referencesOf(model: Block, blocks: Block[]): Map<string, Reference> {
  const references = new Map<string, Reference>()
  for (const field of model.fields) {
    const foreignKey = foreignKeyOf(field)
    const target = blocks.find(({ name }) => name === field.type)
    const key = target?.fields.find(({ name }) => name === foreignKey?.to)
    if (!foreignKey || !target || !key) continue
    references.set(foreignKey.from, {
      relation: field.name,
      model: target,
      key: key.name,
      keyKind: kindOf(key) ?? 'string',
      titleField: titleFieldOf(target),
    })
  }
  return references
}

/** Whether Prisma or the database fills the field in, or Prisma ignores it. */
const isAutomatic = (field: SchemaField): boolean =>
  field.name === 'lockVersion' ||
  hasAttribute(field, 'id', 'updatedAt', 'ignore') ||
  findAttribute(field, 'default')?.args[0]?.value.kind === 'call'

function columnsOf(model: Block, blocks: Block[]): Column[] {
  const references = referencesOf(model, blocks)
  return model.fields.flatMap((field): Column | [] => {
    if (field.list || isAutomatic(field)) return []
    const { name, optional } = field
    const reference = references.get(name)
    const values = enumValuesOf(field, blocks)
    const kind = reference ? 'references' : values ? 'enum' : kindOf(field)
    if (!kind) return []
    const unique = hasAttribute(field, 'unique')
    const maxLength = nativeTypeOf(field)?.length ?? (unique ? MAX_UNIQUE_LENGTH : undefined)
    const label = labelOf(reference?.relation ?? name)
    return { name, label, kind, optional, unique, maxLength, values, reference }
  })
}

/** Describes a model of the planned schema, so that new and existing models are treated alike. */
export function resourceOf(model: Block, blocks: Block[], guarded: boolean): Resource {
  const id = model.fields.find(({ name }) => name === 'id')
  if (!id || !hasAttribute(id, 'id') || !hasAttribute(id, 'default')) {
    throw new SetupError(
      `A scaffold needs ${model.name} to have an id with a default, such as: id Int @id @default(autoincrement())`,
    )
  }
  const names = namesOf(model.name)
  const row = variableName(names.camel, 'Row')
  const rows = variableName(names.plural.camel, 'List')
  return {
    model,
    names,
    delegate: uncapitalize(model.name),
    path: `/${names.plural.kebab}`,
    row,
    rows: rows === row ? `${row}List` : rows,
    idKind: kindOf(id) ?? 'string',
    columns: columnsOf(model, blocks),
    titleField: titleFieldOf(model),
    versioned: model.fields.some(
      (field) => field.name === 'lockVersion' && typeText(field) === 'Int',
    ),
    guarded,
  }
}

/** A file or a password is never sent back to the browser, so an empty field keeps its value. */
export const isWriteOnly = ({ kind }: Column): boolean => kind === 'bytes' || kind === 'password'
