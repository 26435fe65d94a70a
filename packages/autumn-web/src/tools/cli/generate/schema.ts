import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { SetupError } from '../../../core/config/setup-error.ts'
import type { Plan } from './plan.ts'
import { splice } from './source-text.ts'

export const SCHEMA_FILE = 'prisma/schema.prisma'

const EMPTY_SCHEMA = `datasource db {
  provider = "postgresql"
}
`

export interface SchemaField {
  name: string
  /** As written, with any `?` or `[]`. */
  type: string
  attributes: string
  /** Where its line starts and ends in the schema. */
  start: number
  end: number
}

export interface Block {
  kind: string
  name: string
  fields: SchemaField[]
  start: number
  end: number
}

/** Blanks comments, and braces in strings, without moving anything. */
const mask = (schema: string): string =>
  schema.replace(/"(?:[^"\\\n]|\\.)*"|\/\/.*|\/\*[^]*?\*\//g, (found) =>
    found.replace(found.startsWith('"') ? /[{}]/g : /[^\n]/g, ' '),
  )

/** The outline of a schema, with positions, which Prisma's own parser does not give. */
export function blocksOf(schema: string): Block[] {
  const blocks = mask(schema).matchAll(/\b(model|enum|view|type)\s+(\w+)\s*\{([^{}]*)\}/dg)
  return [...blocks].map((block) => ({
    kind: block[1]!,
    name: block[2]!,
    start: block.index,
    end: block.index + block[0].length,
    fields: [...block[3]!.matchAll(/^[ \t]*(\w+)(?:[ \t]+(\S+))?(.*)/gm)].map((field) => {
      const start = block.indices![3]![0] + field.index
      const [whole, name, type = '', attributes] = field
      return { name: name!, type, attributes: attributes!.trim(), start, end: start + whole.length }
    }),
  }))
}

export interface PlacedBlock extends Block {
  path: string
}

/** A schema can be split over several files. New models go into the main one. */
export function schemaFiles({ root }: Plan): string[] {
  const folder = join(root, 'prisma')
  const found = existsSync(folder) ? readdirSync(folder, { recursive: true, encoding: 'utf8' }) : []
  const paths = found
    .map((path) => `prisma/${path.replaceAll('\\', '/')}`)
    .filter(
      (path) =>
        path.endsWith('.prisma') && !/\/(\.|(migrations|generated|node_modules)\/)/.test(path),
    )
  return [...new Set([SCHEMA_FILE, ...paths.toSorted()])]
}

export const schemaBlocks = (plan: Plan): PlacedBlock[] =>
  schemaFiles(plan).flatMap((path) =>
    blocksOf(plan.read(path) ?? '').map((block) => ({ ...block, path })),
  )

export const modelsOf = (plan: Plan): PlacedBlock[] =>
  schemaBlocks(plan).filter(({ kind }) => kind === 'model')

const loosely = (name: string): string => name.replace(/[_-]/g, '').toLowerCase()

/** Finds a model under any spelling of its name. */
export function findModel(plan: Plan, name: string): PlacedBlock | undefined {
  const models = modelsOf(plan)
  return (
    models.find((model) => model.name === name) ??
    models.find((model) => loosely(model.name) === loosely(name))
  )
}

export function requireModel(plan: Plan, name: string): PlacedBlock {
  const model = findModel(plan, name)
  if (model) return model
  const names = modelsOf(plan).map((other) => other.name)
  throw new SetupError(
    `The Prisma schema has no model ${name}. ` +
      (names.length > 0 ? `Its models are ${names.join(', ')}. ` : '') +
      `To add it, run: autumn generate model ${name} name:String`,
  )
}

/** Appends a model or an enum, creating the schema if need be. One of that name stays as it is. */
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

/** Adds a line such as `role String @default("user")` to a model, unless it has that field. */
export function addField(plan: Plan, modelName: string, source: string): void {
  const [, name, type, attributes] = /^\s*(\S+)\s+(\S+)\s*(.*)$/.exec(source)!
  const model = requireModel(plan, modelName)
  plan.edit(model.path, (schema) => {
    if (model.fields.some((field) => field.name === name)) return schema
    // Line up with the columns that are there, rather than move them.
    const columns = (field?: SchemaField): string[] =>
      (field && /^(\s*)(\S+\s+)(\S+\s*)/.exec(schema.slice(field.start, field.end))) ?? []
    const last = model.fields.at(-1)
    const [, indent = '  ', nameColumn = ''] = columns(last)
    const [, , , typeColumn = ''] = columns(model.fields.findLast((field) => field.attributes))
    const line =
      indent +
      `${name} `.padEnd(nameColumn.length) +
      `${type} `.padEnd(typeColumn.length) +
      attributes
    const at = last?.end ?? schema.indexOf('{', model.start) + 1
    return splice(schema, at, at, `\n${line.trimEnd()}${at === model.end - 1 ? '\n' : ''}`)
  })
}

/** Lays out a model from rows of name, type and attributes, as `prisma format` does. */
export function formatModel(name: string, rows: string[][], attributes: string[] = []): string {
  const width = (column: number): number => Math.max(...rows.map((row) => row[column]!.length))
  const lines = rows.map(([field, type, ...rest]) =>
    `  ${field!.padEnd(width(0))} ${type!.padEnd(width(1))} ${rest.filter(Boolean).join(' ')}`.trimEnd(),
  )
  if (attributes.length > 0) lines.push('', ...attributes.map((attribute) => `  ${attribute}`))
  return `model ${name} {\n${lines.join('\n')}\n}\n`
}
