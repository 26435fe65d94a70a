import { braced, imports, indent, lines, paragraphs } from './code.ts'
import { type Column, isWriteOnly, type Kind, type Resource } from './resource.ts'

export const SCHEMAS: Record<Exclude<Kind, 'enum' | 'references'>, string> = {
  string: 'z.string()',
  text: 'z.string()',
  int: 'z.int32()',
  bigint: 'z.int64()',
  float: 'z.number()',
  decimal: 'DecimalText',
  boolean: 'z.boolean()',
  uuid: 'z.guid()',
  datetime: 'z.date()',
  date: 'z.date()',
  json: 'JsonText',
  bytes: 'FileBytes',
  password: 'HashedPassword',
}

const HELPERS: Partial<Record<Kind, string>> = {
  decimal: `// Text, since a number would lose digits.
const DecimalText = z
  .string()
  .trim()
  .regex(/^-?\\d{1,35}(\\.\\d{1,30})?$/, 'Enter a number, such as 19.99.')`,
  json: `const JsonText = z.string().transform((text, context) => {
  try {
    return JSON.parse(text) ?? Prisma.JsonNull
  } catch {
    context.addIssue('Enter JSON, such as {"size": 3}.')
  }
})`,
  bytes: `const FileBytes = z.file().transform(async (file) => new Uint8Array(await file.arrayBuffer()))`,
  password: `const HashedPassword = z
  .string()
  .min(8)
  .max(256)
  .transform((password) => hashPassword(password))`,
}

function schemaOf(column: Column): string {
  const { kind, optional, maxLength, values, reference } = column
  if (kind === 'json' && optional)
    return 'JsonText.nullable().transform((json) => json ?? Prisma.DbNull)'
  const text = kind === 'string' || kind === 'text'
  return [
    values
      ? `z.enum([${values.map((value) => `'${value}'`).join(', ')}])`
      : SCHEMAS[(reference?.keyKind ?? kind) as keyof typeof SCHEMAS],
    kind === 'string' ? '.trim()' : '',
    text && !optional ? '.min(1)' : '',
    text && maxLength ? `.max(${maxLength})` : '',
    optional ? (isWriteOnly(column) ? '.optional()' : '.nullable()') : '',
  ].join('')
}

export function actionsFile(resource: Resource): string {
  const { names, delegate, path, columns, idKind, versioned, guarded } = resource
  const has = (kind: Kind): boolean => columns.some((column) => column.kind === kind)
  const id = `id: ${SCHEMAS[idKind as keyof typeof SCHEMAS]}`
  const kept = columns.filter((column) => isWriteOnly(column) && !column.optional)
  const key = versioned ? 'id, lockVersion' : 'id'

  function action(verb: string, schema: string, input: string, query: string, to: string): string {
    const body = indent(lines(query, `announce('${names.title} ${verb}d.')`, `redirect(${to})`))
    const handler = lines(`async (${input}) => {`, body, '}')
    const start = `export const ${verb}${names.pascal} = action(`
    if (!guarded) return `${start}${schema}, ${handler})`
    const parts = [schema, handler, '{ middleware: [requireUser()] }']
    return lines(start, ...parts.map((part) => indent(`${part},`)), ')')
  }

  const page = `\`${path}/\${id}\``
  return `${paragraphs(
    lines(
      "'use server'",
      imports('autumn-web', 'action', 'announce', 'redirect'),
      imports('autumn-web/auth', guarded && 'requireUser', has('password') && 'hashPassword'),
      imports('autumn-web/db', 'db', has('json') && 'Prisma'),
      imports('zod', 'z'),
    ),
    ...Object.entries(HELPERS).map(([kind, code]) => has(kind as Kind) && code),
    lines(
      'const Fields = z.object({',
      ...columns.map((column) => `  ${column.name}: ${schemaOf(column)},`),
      '})',
    ),
    lines(
      kept.length > 0 && '// A file or password that is left empty stays as it is.',
      braced(
        'const Changes = Fields.extend(',
        [
          id,
          versioned && 'lockVersion: z.int32()',
          ...kept.map((column) => `${column.name}: ${schemaOf(column)}.optional()`),
        ],
        ')',
      ),
    ),
    action(
      'create',
      'Fields',
      'data',
      `const { id } = await db.${delegate}.create({ data })`,
      page,
    ),
    action(
      'update',
      'Changes',
      `{ ${key}, ...data }`,
      `await db.${delegate}.update({ where: { ${key} }, data })`,
      page,
    ),
    action(
      'delete',
      `z.object({ ${id} })`,
      '{ id }',
      `await db.${delegate}.delete({ where: { id } })`,
      `'${path}'`,
    ),
  )}\n`
}
