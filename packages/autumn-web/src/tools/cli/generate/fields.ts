import { SetupError } from '../../../core/config/setup-error.ts'
import { namesOf } from './names.ts'

/** The names that the command line accepts for each type. */
const SPELLINGS = {
  string: ['String'],
  text: ['Text'],
  int: ['Int', 'i32', 'Integer'],
  bigint: ['BigInt', 'i64'],
  float: ['Float', 'f32', 'f64'],
  decimal: ['Decimal'],
  boolean: ['Boolean', 'bool'],
  uuid: ['Uuid'],
  datetime: ['DateTime', 'NaiveDateTime'],
  date: ['Date', 'NaiveDate'],
  json: ['Json'],
  bytes: ['Bytes', 'Bytea'],
  references: ['references'],
} as const

export type FieldType = keyof typeof SPELLINGS

export const PRISMA_TYPES: Record<Exclude<FieldType, 'references'>, string> = {
  string: 'String',
  text: 'String',
  int: 'Int',
  bigint: 'BigInt',
  float: 'Float',
  decimal: 'Decimal',
  boolean: 'Boolean',
  uuid: 'String',
  datetime: 'DateTime',
  date: 'DateTime',
  json: 'Json',
  bytes: 'Bytes',
}

/** A field as the command line gives it. */
export interface Field {
  /** In camelCase: `lock_version` is `lockVersion`. For a reference, the relation's name. */
  name: string
  type: FieldType
  optional: boolean
  unique: boolean
  /** The model that a reference points to. */
  model?: string
}

const TYPES = new Map<string, FieldType>(
  Object.entries(SPELLINGS).flatMap(([type, spellings]) =>
    spellings.map((spelling) => [spelling.toLowerCase(), type as FieldType] as const),
  ),
)

/** The Prisma spelling of a field's name. One that is camelCase already stays as it is. */
function fieldName(name: string): string {
  return /^[a-z][A-Za-z\d]*$/.test(name) ? name : namesOf(name, 'field').camel
}

/** Reads `title:String`, `slug:String:unique`, `body:Text?` or `author:references:User`. */
export function parseField(token: string): Field {
  const refuse = (problem: string): never => {
    throw new SetupError(`In "${token}": ${problem}`)
  }
  const marked = token.replace(/:option<([^<>]*)>/i, ':$1?')
  const [name = '', written, ...modifiers] = marked
    .split(':')
    .map((part) => part.replace(/\?$/, ''))
  if (!written)
    return refuse(`the type is missing. Write name:Type, such as ${name || 'title'}:String.`)
  const valid = Object.values(SPELLINGS).flat().join(', ')
  const field: Field = {
    name: fieldName(name),
    type:
      TYPES.get(written.toLowerCase()) ??
      refuse(`"${written}" is not a type. The types are ${valid}.`),
    optional: marked.includes('?'),
    unique: false,
  }
  for (const modifier of modifiers) {
    const flag = modifier.toLowerCase()
    if (flag === 'optional' || flag === 'unique') field[flag] = true
    else if (field.type === 'references' && !field.model) field.model = modifier
    else refuse(`"${modifier}" is not a modifier. The modifiers are optional and unique.`)
  }
  if (field.type === 'references') {
    field.name = field.name.replace(/Id$/, '')
    field.model = namesOf(field.model ?? field.name).pascal
  }
  return field
}

export function parseFields(tokens: string[]): Field[] {
  const seen = new Set<string>()
  return tokens.map((token) => {
    const field = parseField(token)
    for (const name of field.model ? [field.name, `${field.name}Id`] : [field.name]) {
      if (seen.has(name)) throw new SetupError(`The field ${name} is given twice. Remove one.`)
      seen.add(name)
    }
    return field
  })
}
