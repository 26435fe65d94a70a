import { SetupError } from '../../../core/config/setup-error.ts'
import { type Field, type FieldType, parseFields } from './fields.ts'
import { defineGenerator } from './generator.ts'
import { addMigration } from './migration.ts'
import { modelNames, type Names, namesOf } from './names.ts'
import type { Plan } from './plan.ts'
import {
  addBlock,
  addField,
  findModel,
  formatModel,
  requireModel,
  type SchemaField,
} from './schema.ts'

const COLUMNS: Record<Exclude<FieldType, 'references'>, [type: string, attribute?: string]> = {
  string: ['String'],
  // The same column as String, but it tells the admin to show a text area.
  text: ['String', '@db.Text'],
  int: ['Int'],
  bigint: ['BigInt'],
  float: ['Float'],
  decimal: ['Decimal'],
  boolean: ['Boolean'],
  uuid: ['String', '@db.Uuid'],
  datetime: ['DateTime'],
  date: ['DateTime', '@db.Date'],
  json: ['Json'],
  bytes: ['Bytes'],
}

/** Fields that the database or Prisma fills in. */
const MANAGED: ReadonlyMap<string, [type: FieldType, attribute: string]> = new Map([
  ['createdAt', ['datetime', '@default(now())']],
  ['updatedAt', ['datetime', '@updatedAt']],
  ['lockVersion', ['int', '@default(0)']],
])

const OWN_ID = { name: 'id', type: 'Int', attributes: '@id @default(autoincrement())' }
const RESERVED = ['id', 'constructor', 'toString', 'valueOf', 'then']

/** The model that a reference points to, and its key. */
function targetOf(
  plan: Plan,
  field: Field,
): { model: string; key: Pick<SchemaField, 'name' | 'type' | 'attributes'> } {
  const { name, fields } = requireModel(plan, field.model!)
  const key = fields.find(({ attributes }) => /@id\b/.test(attributes))
  if (key) return { model: name, key }
  throw new SetupError(`${name} has no single @id field for ${field.name} to point to. Add one.`)
}

function check(field: Field): void {
  if (RESERVED.includes(field.name)) {
    throw new SetupError(
      `${field.name} is a reserved field name${field.name === 'id' ? ': every model gets an id' : ''}. ` +
        `Any name is valid but ${RESERVED.join(', ')}.`,
    )
  }
  const managed = MANAGED.get(field.name)?.[0]
  if (managed && (field.type !== managed || field.optional || field.unique)) {
    throw new SetupError(
      `${field.name} is filled in for you. Write ${field.name}:${COLUMNS[managed as 'int'][0]}, or choose another name.`,
    )
  }
  if (field.unique && ['json', 'boolean'].includes(field.type))
    throw new SetupError(`${field.name} cannot be unique, as it is ${field.type}. Remove :unique.`)
}

function scalarRow({ name, type, optional, unique }: Field): string[] {
  const [column, native = ''] = COLUMNS[type as keyof typeof COLUMNS]
  const initial = type === 'boolean' && !optional ? '@default(false)' : MANAGED.get(name)?.[1]
  return [name, column + (optional ? '?' : ''), unique ? '@unique' : '', initial ?? '', native]
}

/** Adds a model to the schema, with the other side of each relation, and plans its migration. */
export function planModel(plan: Plan, names: Names, fields: Field[]): void {
  fields.forEach(check)
  const rows = [[OWN_ID.name, OWN_ID.type, OWN_ID.attributes]]
  const indexes: string[] = []
  const opposites: [model: string, line: string][] = []
  for (const field of fields) {
    if (!field.model) {
      rows.push(scalarRow(field))
      continue
    }
    const own = field.model === names.pascal
    if (own && !field.optional) {
      throw new SetupError(
        `The first ${names.human} would have no ${field.name} to point to. Add :optional to that field.`,
      )
    }
    const { model, key } = own ? { model: names.pascal, key: OWN_ID } : targetOf(plan, field)
    const mark = field.optional ? '?' : ''
    // Prisma needs a name on a relation when two models have more than one.
    const named = own || fields.filter((other) => other.model === field.model).length > 1
    const label = named ? `"${names.pascal}${namesOf(field.name).pascal}"` : ''
    const relation = [label, `fields: [${field.name}Id]`, `references: [${key.name}]`]
    const native = /@db\.\w+(\([^)]*\))?/.exec(key.attributes)?.[0] ?? ''
    rows.push(
      [field.name, model + mark, `@relation(${relation.filter(Boolean).join(', ')})`],
      [`${field.name}Id`, key.type + mark, field.unique ? '@unique' : '', native],
    )
    if (!field.unique) indexes.push(`@@index([${field.name}Id])`)
    const side = field.unique ? names : names.plural
    const back = [
      named ? field.name + side.pascal : side.camel,
      names.pascal + (field.unique ? '?' : '[]'),
      label && `@relation(${label})`,
    ]
    const taken = !own && requireModel(plan, model).fields.find(({ name }) => name === back[0])
    if (taken && taken.type !== back[1]) {
      throw new SetupError(
        `${model} needs the field ${back[0]} for this relation, but has one of that name. Rename it first.`,
      )
    }
    if (own) rows.push(back)
    else opposites.push([model, back.join(' ')])
  }
  for (const name of ['createdAt', 'updatedAt']) {
    if (!fields.some((field) => field.name === name))
      rows.push(scalarRow({ name, type: 'datetime', optional: false, unique: false }))
  }

  const existing = findModel(plan, names.pascal)
  if (existing) {
    // The schema is the user's, and its columns hold data: even --force only ever adds to it.
    const missing = rows.filter(([name, type]) => {
      const asked = fields.some((field) => field.name === name)
      const has = existing.fields.find((field) => field.name === name)
      if (asked && has && has.type !== type) {
        throw new SetupError(
          `${existing.name}.${name} is ${has.type} in the schema, not ${type}. Change it there, or in the command.`,
        )
      }
      return !has && name !== 'id' && (asked || !MANAGED.has(name!))
    })
    if (missing.length > 0 && !plan.force) {
      throw new SetupError(
        `The model ${existing.name} exists, without ${missing.map(([name]) => name).join(', ')}. Pass --force to add to it.`,
      )
    }
    for (const row of missing) addField(plan, existing.name, row.filter(Boolean).join(' '))
  }
  addBlock(plan, formatModel(existing?.name ?? names.pascal, rows, indexes))
  for (const [model, line] of opposites) addField(plan, model, line)
  addMigration(plan, `${existing ? 'change' : 'create'}_${names.plural.snake}`)
}

export const FIELDS_HELP =
  'Such as title:String slug:String:unique body:Text:optional author:references:User.'

export default defineGenerator({
  name: 'model',
  description: 'Add a model to the Prisma schema, with its migration.',
  subject: 'The name, in the singular: Post or blog_post.',
  tokens: FIELDS_HELP,
  example: 'autumn generate model Post title:String body:Text published:bool',
  plan: (plan, { name, tokens }) => planModel(plan, modelNames(name), parseFields(tokens)),
})
