// Reads and edits the app's Prisma schema, as it will be after the plan's changes so far.
import { SetupError } from '../../../core/config/setup-error.ts'
import {
  type Attribute,
  type Block,
  parseSchema,
  type SchemaField,
} from '../../../features/db/schema/parse.ts'
import { schemaPaths } from '../../../features/db/schema/read.ts'
import { isSameName } from './names.ts'
import type { Plan } from './plan.ts'
import { splice } from './source-text.ts'

export type { Block, SchemaField }

/** New models go into this file, even if the schema has others. */
export const SCHEMA_FILE = 'prisma/schema.prisma'

const EMPTY_SCHEMA = `datasource db {
  provider = "postgresql"
}
`

export interface BlockInFile extends Block {
  path: string
}

const schemaFiles = ({ root }: Plan): string[] => [...new Set([SCHEMA_FILE, ...schemaPaths(root)])]

/** The models, views, enums and types in the text of one file. */
export function blocksOf(source: string, path: string = SCHEMA_FILE): BlockInFile[] {
  const { blocks, errorAt } = parseSchema(source)
  if (errorAt !== undefined) {
    const line = source.slice(0, errorAt).split(/\r\n?|\n/).length
    throw new SetupError(
      `${path}:${line} has a bracket that is never closed, or text outside a block. Fix it first.`,
    )
  }
  return blocks
    .filter(({ kind }) => kind !== 'datasource' && kind !== 'generator')
    .map((block) => ({ ...block, path }))
}

export const schemaBlocks = (plan: Plan): BlockInFile[] =>
  schemaFiles(plan).flatMap((path) => blocksOf(plan.read(path) ?? '', path))

const modelsOf = (plan: Plan): BlockInFile[] =>
  schemaBlocks(plan).filter(({ kind }) => kind === 'model')

/** Finds a model under any spelling of its name. */
export function findModel(plan: Plan, name: string): BlockInFile | undefined {
  const models = modelsOf(plan)
  return (
    models.find((model) => model.name === name) ??
    models.find((model) => isSameName(model.name, name))
  )
}

export function requireModel(plan: Plan, name: string): BlockInFile {
  const model = findModel(plan, name)
  if (model) return model
  const names = modelsOf(plan).map((other) => other.name)
  throw new SetupError(
    `The Prisma schema has no model ${name}. ` +
      (names.length > 0 ? `Its models are ${names.join(', ')}. ` : '') +
      `To add it, run: autumn generate model ${name} name:String`,
  )
}

export const findAttribute = (field: SchemaField, name: string): Attribute | undefined =>
  field.attributes.find((attribute) => attribute.name === name)

/** Whether the field has any of these attributes, which are named without their `@`. */
export const hasAttribute = (field: SchemaField, ...names: string[]): boolean =>
  field.attributes.some(({ name }) => names.includes(name))

/** The type as a schema spells it, such as `String?` or `Post[]`. */
export const typeText = ({ type, optional, list }: SchemaField): string =>
  type + (list ? '[]' : optional ? '?' : '')

/** For `@db.VarChar(80)`, the name `VarChar` and the length 80. */
export function nativeTypeOf(
  field: SchemaField,
): { name: string; length: number | undefined; source: string } | undefined {
  // The prefix is the datasource's name, which need not be `db`.
  const attribute = field.attributes.find(({ name }) => name.includes('.'))
  if (!attribute) return undefined
  const length = field.type === 'String' ? Number(attribute.args[0]?.value.text) : 0
  return {
    name: attribute.name.split('.')[1]!,
    length: length || undefined,
    source: attribute.source,
  }
}

/** The `fields` and `references` of a relation whose foreign key is a single field. */
export function foreignKeyOf(field: SchemaField): { from: string; to: string } | undefined {
  const [from, to] = ['fields', 'references'].map((list) => {
    const value = findAttribute(field, 'relation')?.args.find(({ name }) => name === list)?.value
    // Prisma allows a single name without brackets.
    const names = value?.kind === 'word' ? [value] : value?.items
    return names?.length === 1 ? names[0]!.text : undefined
  })
  return from && to ? { from, to } : undefined
}

/** `undefined` if the field's type is not an enum. */
export const enumValuesOf = (field: SchemaField, blocks: Block[]): string[] | undefined =>
  blocks
    .find(({ kind, name }) => kind === 'enum' && name === field.type)
    ?.fields.map(({ name }) => name)

/** Appends a model or an enum, creating the schema if need be. One that exists is left as it is. */
export function addBlock(plan: Plan, source: string): void {
  const { kind, name } = blocksOf(source)[0]!
  const existing = schemaBlocks(plan).find((block) => block.name === name)
  if (existing && existing.kind !== kind)
    throw new SetupError(`${existing.path} has the ${existing.kind} ${name}. Choose another name.`)
  plan.edit(
    existing?.path ?? SCHEMA_FILE,
    (schema) => {
      if (existing) return schema
      const gap = !schema || schema.endsWith('\n\n') ? '' : schema.endsWith('\n') ? '\n' : '\n\n'
      return `${schema}${gap}${source.trim()}\n`
    },
    schemaFiles(plan).length > 1 ? '' : EMPTY_SCHEMA,
  )
}

/** A field to write: its name, its type and any attributes. Empty attributes are left out. */
export type FieldLine = [name: string, type: string, ...attributes: string[]]

function formatField(field: FieldLine, nameWidth: number, typeWidth: number): string {
  const [name, type, ...attributes] = field
  const columns = `${name} `.padEnd(nameWidth) + `${type} `.padEnd(typeWidth)
  return (columns + attributes.filter(Boolean).join(' ')).trimEnd()
}

/** Adds a field to a model, unless it has one of that name. */
export function addField(plan: Plan, modelName: string, field: FieldLine): void {
  const { path, fields, bodyStart, end } = requireModel(plan, modelName)
  plan.edit(path, (schema) => {
    if (fields.some(({ name }) => name === field[0])) return schema
    // The new line is aligned with the existing ones, so that none of those has to change.
    const columns = (other?: SchemaField): string[] =>
      (other && /^(\S+\s+)(\S+\s*)/.exec(schema.slice(other.start, other.end))) ?? []
    const last = fields.at(-1)
    const [, nameColumn = ''] = columns(last)
    const [, , typeColumn = ''] = columns(
      fields.findLast(({ attributes }) => attributes.length > 0),
    )
    const indent = last
      ? /^[ \t]*/.exec(schema.slice(schema.lastIndexOf('\n', last.start) + 1))![0]
      : '  '
    const line = indent + formatField(field, nameColumn.length, typeColumn.length)
    const at = last?.end ?? bodyStart
    return splice(schema, at, at, `\n${line}${at === end - 1 ? '\n' : ''}`)
  })
}

/** Lays out a model as `prisma format` does. */
export function formatModel(name: string, fields: FieldLine[], attributes: string[] = []): string {
  const width = (column: 0 | 1): number =>
    Math.max(...fields.map((field) => field[column].length)) + 1
  const lines = fields.map((field) => `  ${formatField(field, width(0), width(1))}`)
  if (attributes.length > 0) lines.push('', ...attributes.map((attribute) => `  ${attribute}`))
  return `model ${name} {\n${lines.join('\n')}\n}\n`
}

/** Creates a migration, such as `create_posts`, if the changes so far alter the schema. */
export function addMigration(plan: Plan, name: string): void {
  if (!schemaFiles(plan).some((path) => plan.alters(path))) return
  plan.step({
    path: `prisma/migrations/<time>_${name}/migration.sql`,
    async run(root) {
      const { createMigration } = await import('../../../features/db/schema/create-migration.ts')
      const migration = await createMigration(root, name)
      for (const warning of migration?.warnings ?? []) plan.note(`Warning: ${warning}`)
      return migration ? [migration.path] : []
    },
  })
}

/** The name of the datasource, which is the prefix of a native type such as `@db.Text`. */
export function datasourceName(plan: Plan): string {
  const blocks = schemaFiles(plan).flatMap((path) => parseSchema(plan.read(path) ?? '').blocks)
  return blocks.find(({ kind }) => kind === 'datasource')?.name ?? 'db'
}
