import { SetupError } from '../../../../core/config/setup-error.ts'
import type { FieldType } from '../fields.ts'
import { KEYWORDS, type Names, namesOf, uncapitalize } from '../names.ts'
import type { Plan } from '../plan.ts'
import { type Block, type SchemaField, schemaBlocks } from '../schema.ts'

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
  /** The field that the foreign key names, and its kind. */
  key: string
  keyKind: Kind
  /** The field that names a row to people. */
  title: string | undefined
  /** The variable that holds the rows to choose from. */
  choices: string
}

export interface Resource {
  model: Block
  names: Names
  /** Its name on `db`. */
  delegate: string
  /** Such as `/blog-posts`. */
  path: string
  /** Variable names for a row and for a list of them. */
  one: string
  many: string
  idKind: Kind
  columns: Column[]
  title: string | undefined
  versioned: boolean
  /** Writes need a signed-in user. */
  guarded: boolean
}

/** Names that the generated code has other uses for. */
const IN_USE = new Set(
  `action app client created data db expect id middleware page pages paginate param params refused
  row saved searchParams skip take test z`.split(/\s+/),
)
const KINDS: Record<string, Kind> = {
  Int: 'int',
  BigInt: 'bigint',
  Float: 'float',
  Decimal: 'decimal',
  Boolean: 'boolean',
  Json: 'json',
  Bytes: 'bytes',
}

export const variable = (name: string, suffix: string): string =>
  IN_USE.has(name) || KEYWORDS.has(name) ? name + suffix : name
const baseType = ({ type }: SchemaField): string => type.replace(/\?$/, '')
const labelOf = (name: string): string => namesOf(name, 'field').title

function kindOf(field: SchemaField): Kind | undefined {
  const native = /@db\.(\w+)/.exec(field.attributes)?.[1]
  if (baseType(field) === 'DateTime') return native === 'Date' ? 'date' : 'datetime'
  if (baseType(field) !== 'String') return KINDS[baseType(field)]
  if (/password(_?(hash|digest))?$/i.test(field.name)) return 'password'
  return native === 'Uuid' ? 'uuid' : native === 'Text' ? 'text' : 'string'
}

/** Never a private field, since the title of a row is shown wherever another row points to it. */
function titleOf({ fields }: Block): string | undefined {
  const candidates = fields
    .filter((field) => field.type === 'String' && kindOf(field) === 'string')
    .map(({ name }) => name)
    .filter((name) => !/^id$|Id$|email|phone|role|secret|token|hash|key/i.test(name))
  return candidates.find((name) => /^(title|name|label|subject)$/.test(name)) ?? candidates[0]
}

/** The relations whose foreign key is a single field of this model, by that field. */
export function referencesOf(model: Block, blocks: Block[]): Map<string, Reference> {
  const references = new Map<string, Reference>()
  for (const field of model.fields) {
    const [from, key] = ['fields', 'references'].map(
      (list) => new RegExp(`${list}:\\s*\\[\\s*(\\w+)\\s*\\]`).exec(field.attributes)?.[1],
    )
    const target = blocks.find(({ name }) => name === baseType(field))
    const keyField = target?.fields.find(({ name }) => name === key)
    if (!from || !target || !keyField) continue
    references.set(from, {
      relation: field.name,
      model: target,
      key: keyField.name,
      keyKind: kindOf(keyField) ?? 'string',
      title: titleOf(target),
      choices: `${field.name}Choices`,
    })
  }
  return references
}

function columnsOf(model: Block, blocks: Block[]): Column[] {
  const references = referencesOf(model, blocks)
  return model.fields.flatMap((field): Column[] => {
    const { name, type, attributes } = field
    const automatic = /@(id|updatedAt|ignore)\b|@default\(\w+\(/.test(attributes)
    if (automatic || name === 'lockVersion') return []
    const reference = references.get(name)
    const values = blocks
      .find((block) => block.kind === 'enum' && block.name === baseType(field))
      ?.fields.map((value) => value.name)
    const kind = reference ? 'references' : values ? 'enum' : kindOf(field)
    if (!kind) return []
    const unique = attributes.includes('@unique')
    // PostgreSQL cannot index a long text.
    const limit = /@db\.(?:Var)?Char\((\d+)/.exec(attributes)?.[1] ?? (unique && 500)
    const label = labelOf(reference?.relation ?? name)
    const maxLength = limit ? Number(limit) : undefined
    return [
      { name, label, kind, optional: type.endsWith('?'), unique, maxLength, values, reference },
    ]
  })
}

/** Describes a model of the planned schema, so that new and existing models are treated alike. */
export function resourceOf(plan: Plan, model: Block, guarded: boolean): Resource {
  const id = model.fields.find(({ name }) => name === 'id')
  if (!id || !/@id\b/.test(id.attributes) || !id.attributes.includes('@default')) {
    throw new SetupError(
      `A scaffold needs ${model.name} to have an id with a default, such as: id Int @id @default(autoincrement())`,
    )
  }
  const names = namesOf(model.name)
  const one = variable(names.camel, 'Row')
  const many = variable(names.plural.camel, 'List')
  return {
    model,
    names,
    delegate: uncapitalize(model.name),
    path: `/${names.plural.kebab}`,
    one,
    many: many === one ? `${one}List` : many,
    idKind: kindOf(id) ?? 'string',
    columns: columnsOf(model, schemaBlocks(plan)),
    title: titleOf(model),
    versioned: model.fields.some(({ name, type }) => name === 'lockVersion' && type === 'Int'),
    guarded,
  }
}

/** A file or a password is never sent back to the browser, so an empty field keeps it. */
export const isWriteOnly = ({ kind }: Column): boolean => kind === 'bytes' || kind === 'password'
