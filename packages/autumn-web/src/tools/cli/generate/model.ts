import { SetupError } from '../../../core/config/setup-error.ts'
import { type Field, type FieldType, parseFields, PRISMA_TYPES } from './fields.ts'
import { defineGenerator } from './generator.ts'
import { modelNames, type Names, namesOf } from './names.ts'
import type { Plan } from './plan.ts'
import {
  addBlock,
  addField,
  addMigration,
  type Block,
  datasourceName,
  type FieldLine,
  findModel,
  formatModel,
  hasAttribute,
  nativeTypeOf,
  requireModel,
  typeText,
} from './schema.ts'

type ScalarType = keyof typeof PRISMA_TYPES

const NATIVE_TYPES: Partial<Record<FieldType, string>> = {
  // The same column as String, but it tells the admin to show a text area.
  text: 'Text',
  uuid: 'Uuid',
  date: 'Date',
}

/** Fields that the database or Prisma fills in. */
const AUTOMATIC: ReadonlyMap<string, { type: ScalarType; attribute: string }> = new Map([
  ['createdAt', { type: 'datetime', attribute: '@default(now())' }],
  ['updatedAt', { type: 'datetime', attribute: '@updatedAt' }],
  ['lockVersion', { type: 'int', attribute: '@default(0)' }],
])

const ID: FieldLine = ['id', 'Int', '@id @default(autoincrement())']
const RESERVED = ['id', 'constructor', 'toString', 'valueOf', 'then']

function checkField(field: Field): void {
  if (RESERVED.includes(field.name)) {
    throw new SetupError(
      `${field.name} is a reserved field name${field.name === 'id' ? ': every model gets an id' : ''}. ` +
        `Any name is valid but ${RESERVED.join(', ')}.`,
    )
  }
  const automatic = AUTOMATIC.get(field.name)?.type
  if (automatic && (field.type !== automatic || field.optional || field.unique)) {
    throw new SetupError(
      `${field.name} is filled in for you. Write ${field.name}:${PRISMA_TYPES[automatic]}, or choose another name.`,
    )
  }
  if (field.unique && ['json', 'boolean'].includes(field.type))
    throw new SetupError(`${field.name} cannot be unique, as it is ${field.type}. Remove :unique.`)
}

function scalarLine(plan: Plan, { name, type, optional, unique }: Field): FieldLine {
  const native = NATIVE_TYPES[type]
  return [
    name,
    PRISMA_TYPES[type as ScalarType] + (optional ? '?' : ''),
    unique ? '@unique' : '',
    type === 'boolean' && !optional ? '@default(false)' : (AUTOMATIC.get(name)?.attribute ?? ''),
    native ? `@${datasourceName(plan)}.${native}` : '',
  ]
}

/** The model that a reference points to, and the name, type and native type of its id. */
function targetOf(plan: Plan, names: Names, field: Field): { model: string; id: FieldLine } {
  if (field.model === names.pascal) {
    if (field.optional) return { model: names.pascal, id: [ID[0], ID[1]] }
    throw new SetupError(
      `The first ${names.human} would have no ${field.name} to point to. Add :optional to that field.`,
    )
  }
  const { name, fields } = requireModel(plan, field.model!)
  const id = fields.find((each) => hasAttribute(each, 'id'))
  if (id) return { model: name, id: [id.name, id.type, nativeTypeOf(id)?.source ?? ''] }
  throw new SetupError(`${name} has no single @id field for ${field.name} to point to. Add one.`)
}

interface Relation {
  /** The relation field and its foreign key, for the new model. */
  lines: FieldLine[]
  target: string
  /** The other side of the relation, for the target. */
  backLine: FieldLine
}

function relationOf(plan: Plan, names: Names, field: Field, all: Field[]): Relation {
  const { model, id } = targetOf(plan, names, field)
  const [idName, idType, native = ''] = id
  const toItself = model === names.pascal
  const mark = field.optional ? '?' : ''
  // Prisma needs a name on a relation when two models have more than one.
  const named = toItself || all.filter((other) => other.model === field.model).length > 1
  const label = named ? `"${names.pascal}${namesOf(field.name).pascal}"` : ''
  const args = [label, `fields: [${field.name}Id]`, `references: [${idName}]`].filter(Boolean)
  const back = field.unique ? names : names.plural
  const backName = named ? field.name + back.pascal : back.camel
  const backType = names.pascal + (field.unique ? '?' : '[]')
  const taken = !toItself && requireModel(plan, model).fields.find(({ name }) => name === backName)
  if (taken && typeText(taken) !== backType) {
    throw new SetupError(
      `${model} needs the field ${backName} for this relation, but has one of that name. Rename it first.`,
    )
  }
  return {
    lines: [
      [field.name, model + mark, `@relation(${args.join(', ')})`],
      [`${field.name}Id`, idType + mark, field.unique ? '@unique' : '', native],
    ],
    target: model,
    backLine: [backName, backType, label && `@relation(${label})`],
  }
}

/** The model is the user's, and its columns hold data, so even `--force` only adds to it. */
function extendModel(plan: Plan, model: Block, lines: FieldLine[], fields: Field[]): void {
  const missing = lines.filter(([name, type]) => {
    const requested = fields.some((field) => field.name === name)
    const existing = model.fields.find((field) => field.name === name)
    if (requested && existing && typeText(existing) !== type) {
      throw new SetupError(
        `${model.name}.${name} is ${typeText(existing)} in the schema, not ${type}. Change it there, or in the command.`,
      )
    }
    return !existing && name !== 'id' && (requested || !AUTOMATIC.has(name))
  })
  if (missing.length > 0 && !plan.force) {
    throw new SetupError(
      `The model ${model.name} exists, without ${missing.map(([name]) => name).join(', ')}. Pass --force to add to it.`,
    )
  }
  for (const line of missing) addField(plan, model.name, line)
}

/** Adds a model to the schema, with the other side of each relation, and plans its migration. */
export function planModel(plan: Plan, names: Names, fields: Field[]): void {
  fields.forEach(checkField)
  const lines = [ID]
  const relations: Relation[] = []
  for (const field of fields) {
    if (!field.model) {
      lines.push(scalarLine(plan, field))
      continue
    }
    const relation = relationOf(plan, names, field, fields)
    lines.push(...relation.lines)
    if (relation.target === names.pascal) lines.push(relation.backLine)
    else relations.push(relation)
  }
  for (const name of ['createdAt', 'updatedAt']) {
    if (!fields.some((field) => field.name === name))
      lines.push(scalarLine(plan, { name, type: 'datetime', optional: false, unique: false }))
  }
  const indexes = fields
    .filter(({ model, unique }) => model && !unique)
    .map(({ name }) => `@@index([${name}Id])`)

  const existing = findModel(plan, names.pascal)
  if (existing) extendModel(plan, existing, lines, fields)
  addBlock(plan, formatModel(existing?.name ?? names.pascal, lines, indexes))
  for (const { target, backLine } of relations) addField(plan, target, backLine)
  addMigration(plan, `${existing ? 'change' : 'create'}_${names.plural.snake}`)
}

export const FIELDS_HELP =
  'Such as title:String slug:String:unique body:Text:optional author:references:User.'

export default defineGenerator({
  name: 'model',
  description: 'Add a model to the Prisma schema, with its migration.',
  nameHelp: 'The name, in the singular: Post or blog_post.',
  fieldsHelp: FIELDS_HELP,
  example: 'autumn generate model Post title:String body:Text published:bool',
  plan: (plan, { name, tokens }) => planModel(plan, modelNames(name), parseFields(tokens)),
})
