import { object, render } from '../code.ts'
import { namesOf, uncapitalize } from '../names.ts'
import type { Block } from '../schema.ts'
import {
  type Column,
  isWriteOnly,
  type Kind,
  referencesOf,
  type Resource,
  variableName,
} from './resource.ts'

const UUID = "'0f8fad5b-d9cb-469f-a165-70867728950e'"

/** What a test types, and what it then expects in the database if that is a plain value. */
const SAMPLES: Record<Exclude<Kind, 'enum' | 'references'>, [typed: string, stored?: string]> = {
  string: ["'Example'", "'Example'"],
  text: ["'Some text.'", "'Some text.'"],
  int: ['42', '42'],
  bigint: ['9007199254740993n', '9007199254740993n'],
  float: ['1.5', '1.5'],
  decimal: ["'19.99'"],
  boolean: ['true', 'true'],
  uuid: [UUID, UUID],
  datetime: ["'2030-01-31T09:30'", "new Date('2030-01-31T09:30Z')"],
  date: ["'2030-01-31'", "new Date('2030-01-31')"],
  json: [`'{"size": 3}'`, '{ size: 3 }'],
  bytes: ["new File(['abc'], 'abc.txt')"],
  password: ["'a long password'"],
}

function sampleOf({
  kind,
  optional,
  values,
  reference,
  maxLength = 10,
}: Column): [string, string?] {
  const same = (code: string): [string, string] => [code, code]
  if (reference) return same(`${variableName(reference.relation, 'Row')}.${reference.key}`)
  if (values) return same(`'${values[0]}'`)
  if (kind === 'string' && maxLength < 10) return same("'A'")
  return kind === 'boolean' && optional ? ["'Yes'", 'true'] : SAMPLES[kind as keyof typeof SAMPLES]
}

/** Code that creates the rows which a model's required foreign keys need, and sets those keys. */
function parentsOf(
  model: Block,
  blocks: Block[],
  ancestors: Block[] = [],
): { statements: string[]; keys: string[] } {
  const statements: string[] = []
  const keys: string[] = []
  for (const [name, { relation, model: target, key }] of referencesOf(model, blocks)) {
    const optional = model.fields.find((field) => field.name === name)!.optional
    if (optional || ancestors.some((other) => other.name === target.name)) continue
    const row =
      ancestors.length === 0
        ? variableName(relation, 'Row')
        : `${uncapitalize(model.name)}${namesOf(relation).pascal}`
    const grandparents = parentsOf(target, blocks, [...ancestors, model])
    statements.push(
      ...grandparents.statements,
      `const ${row} = await ${factoryCall(target, grandparents.keys)}`,
    )
    keys.push(`${name}: ${row}.${key}`)
  }
  return { statements: [...new Set(statements)], keys }
}

const factoryCall = (model: Block, keys: string[]): string =>
  `app.factory.${uncapitalize(model.name)}.create(${keys.length > 0 ? `{ ${keys.join(', ')} }` : ''})`

const byLabel = ({ label }: Column, value: string): string =>
  `${label.includes(' ') ? `'${label}'` : label}: ${value}`

/** The entries that fill in these columns on a form, and those that the database then holds. */
function formSample(columns: Column[]): { typed: string[]; stored: string[] } {
  return {
    typed: columns.map((column) => byLabel(column, sampleOf(column)[0])),
    stored: columns.flatMap((column) => {
      const [, stored] = sampleOf(column)
      return stored ? `${column.name}: ${stored}` : []
    }),
  }
}

export function testFile(resource: Resource, blocks: Block[]): string {
  const { names, model, columns } = resource
  const { statements, keys } = parentsOf(model, blocks)
  // The factory leaves text empty, which the form would refuse.
  const texts = columns
    .filter(
      ({ kind, optional, unique }) =>
        (kind === 'string' || kind === 'text') && !optional && !unique,
    )
    .map(({ name, maxLength = 3 }) => `${name}: '${'Old'.slice(0, maxLength)}'`)
  const filled = columns.filter(({ reference, optional }) => !reference || !optional)
  const editable = filled.filter((column) => !column.reference && !isWriteOnly(column))
  const required = columns.find(({ kind, optional }) => !optional && kind !== 'boolean')
  return render('scaffold/test.ts', {
    ...resource,
    article: /^([aeio]|u(?!s|ni))/.test(names.human) ? 'an' : 'a',
    createParents: statements,
    factoryValues: texts.length + keys.length > 0 ? object(...texts, ...keys) : '',
    create: formSample(filled),
    update: formSample(editable.slice(0, 1)),
    emptyField: required && byLabel(required, required.kind === 'bytes' ? '[]' : "''"),
  })
}
