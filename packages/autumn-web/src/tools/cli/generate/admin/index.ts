import { SetupError } from '../../../../core/config/setup-error.ts'
import { parseFields } from '../fields.ts'
import { defineGenerator, type Input } from '../generator.ts'
import { namesOf } from '../names.ts'
import type { Plan } from '../plan.ts'
import { type Block, requireModel } from '../schema.ts'
import { checkToken, type Column, columnsOf, requireColumn } from './columns.ts'
import { listOf, quote } from './quote.ts'
import { register } from './register.ts'
import { smokeTest } from './smoke-test.ts'

const flags = {
  hidden: { type: 'list', description: 'A field that only the detail page shows.' },
  readonly: { type: 'list', description: 'A field that is shown, but in no form.' },
  password: { type: 'list', description: 'A field that is hashed, and never shown.' },
  select: { type: 'list', description: 'A dropdown: role=admin,editor,viewer.' },
  exclude: { type: 'list', description: 'A field to leave out, whatever else is said of it.' },
} as const

interface Setting {
  widget?: 'textarea' | 'hidden' | 'password'
  readonly?: true
  options?: string[]
  exclude?: true
  /** The name of one. */
  schema?: string
}
type Settings = Map<Column, Setting>

function dropdown(column: Column, given: string): string[] {
  const values = [...new Set(given.split(',').map((value) => value.trim()))].filter(Boolean)
  if (values.length === 0)
    throw new SetupError(`--select needs values. Write --select ${column.name}=first,second.`)
  const unknown = values.find((value) => column.values && !column.values.includes(value))
  if (unknown === undefined) return values
  throw new SetupError(
    `${column.type} has no value ${unknown}. Its values are ${column.values!.join(', ')}.`,
  )
}

/** Of two flags for one field, the one that shows less wins. */
function settingsOf(model: Block, columns: Column[], input: Input<typeof flags>): Settings {
  const settings: Settings = new Map()
  const find = (name: string): Column => requireColumn(model, columns, name)
  const set = (column: Column, more: Setting): unknown =>
    settings.set(column, { ...settings.get(column), ...more })
  for (const token of parseFields(input.tokens)) {
    const column = find(token.name)
    checkToken(model, column, token)
    set(column, token.type === 'text' && column.native !== 'Text' ? { widget: 'textarea' } : {})
  }
  for (const [name = '', ...values] of input.flags.select.map((flag) => flag.split('=')))
    set(find(name), { options: dropdown(find(name), values.join('=')) })
  for (const column of input.flags.readonly.map(find)) set(column, { readonly: true })
  for (const column of input.flags.hidden.map(find)) set(column, { widget: 'hidden' })
  for (const column of input.flags.password.map(find)) {
    if (column.type !== 'String')
      throw new SetupError(`--password takes a String field, and ${column.name} is ${column.type}.`)
    set(column, { widget: 'password' })
  }
  for (const column of input.flags.exclude.map(find)) settings.set(column, { exclude: true })
  return settings
}

const USERS = 'app/auth/users.ts'
const SIGN_UP_RULES = { email: 'Email', passwordHash: 'NewPassword' }

/** A user made in the admin must be able to log in, so sign-up's rules apply. Returns their import. */
function shareSignUpRules(plan: Plan, editable: Column[], settings: Settings): string {
  const shared = Object.entries(SIGN_UP_RULES).flatMap(([field, schema]) => {
    const column = editable.find(({ name }) => name === field)
    if (!column || !plan.read(USERS)?.includes(`export const ${schema} =`)) return []
    settings.set(column, { ...settings.get(column), schema })
    return schema
  })
  return shared.length > 0 ? `import { ${shared.join(', ')} } from '../auth/users.ts'\n` : ''
}

const PLACEHOLDERS: Record<string, string> = {
  String: 'crypto.randomUUID()',
  Int: '0',
  BigInt: '0n',
  Float: '0',
  Decimal: '0',
  Boolean: 'false',
  DateTime: 'new Date()',
  Json: '{}',
}

function placeholder({ type, length, relation }: Column): string | undefined {
  if (relation || !Object.hasOwn(PLACEHOLDERS, type)) return undefined
  return PLACEHOLDERS[type] + (length && length < 36 ? `.slice(0, ${length})` : '')
}

const namesIn = (columns: Column[]): string => columns.map(({ name }) => name).join(', ')

/** A required column that is in no form must get its value from somewhere. */
function createOption(unset: Column[]): string[] {
  if (unset.length === 0) return []
  const reason = `  // The form does not set ${namesIn(unset)}, which a new row needs.`
  if (!unset.every(placeholder)) return [reason, '  create: false,']
  const values = unset.map((column) => `${column.name}: ${placeholder(column)}`).join(', ')
  return [
    `${reason} Replace the stand-in.`,
    `  create: (data, inherited) => inherited({ ...data, ${values} }),`,
  ]
}

function fieldsOption(settings: Settings): string[] {
  const lines = [...settings].flatMap(([{ name }, setting]) => {
    const parts = Object.entries(setting).map(([key, value]) => {
      if (Array.isArray(value)) return `${key}: ${listOf(value, '    ')}`
      return `${key}: ${key === 'widget' ? quote(value) : value}`
    })
    return parts.length > 0 ? `    ${name}: { ${parts.join(', ')} },` : []
  })
  return lines.length > 0 ? ['  fields: {', ...lines, '  },'] : []
}

export default defineGenerator({
  name: 'admin',
  description: 'Add a model to the admin, with smoke tests.',
  subject: 'A model in the Prisma schema: Post or blog_post.',
  tokens: 'The fields to show, such as title:String body:Text. Default: all.',
  example: 'autumn generate admin Post title:String slug:String --readonly slug',
  flags,
  plan(plan, input) {
    const model = requireModel(plan, input.name)
    const names = namesOf(model.name)
    const columns = columnsOf(plan, model)
    const settings = settingsOf(model, columns, input)
    const listed = input.tokens.length > 0 ? [...settings.keys()] : undefined
    const isKey = (column: Column): boolean =>
      /@id\b/.test(model.fields.find(({ name }) => name === column.name)!.attributes)
    const inForm = (column: Column): boolean => {
      const { exclude, readonly, widget } = settings.get(column) ?? {}
      const present = !listed || listed.includes(column) || isKey(column)
      return present && !exclude && !readonly && widget !== 'hidden'
    }
    // The admin gives bytes their empty value itself.
    const needed = columns.filter(({ required, type }) => required && type !== 'Bytes')
    const unset = needed.filter((column) => !inForm(column))

    const rules =
      model.name === 'User' ? shareSignUpRules(plan, columns.filter(inForm), settings) : ''
    const shown = listed?.filter((column) => !settings.get(column)!.exclude).map(({ name }) => name)
    const options = [
      ...(shown ? [`  only: ${listOf(shown, '  ')},`] : []),
      ...fieldsOption(settings),
      ...createOption(unset),
    ]
    const file = `admin/${names.kebab}.ts`
    const exported = `${names.pascal}Admin`
    plan.create(
      `app/${file}`,
      `import { adminModel } from 'autumn-web/admin'
${rules}
// Whatever is not said here comes from the Prisma schema.
export const ${exported} = adminModel('${model.name}'${options.length > 0 ? `, {\n${options.join('\n')}\n}` : ''})
`,
    )

    const source = register(plan, exported, `./${file}`)
    if (!plan.exists(USERS) && !/\bauth\(/.test(source))
      plan.note('Nobody can sign in yet. Run: npx autumn generate auth')
    const mount = /\badmin\(\s*\{[^}]*\bpath:\s*['"]([^'"]*)/.exec(source)?.[1] ?? '/admin'
    const path = `${mount}/${names.plural.kebab}`
    const role = /\.requireRole\(\s*['"]([^'"]+)/.exec(source)?.[1] ?? 'admin'
    const inputs = unset.every(placeholder)
      ? needed
          .filter(inForm)
          .map((column): [Column, string[] | undefined] => [
            column,
            settings.get(column)?.options ?? column.values,
          ])
      : undefined
    plan.create(`tests/${names.kebab}-admin.test.ts`, smokeTest({ path, role, inputs }))

    if (unset.length > 0)
      plan.note(
        `The form does not set ${namesIn(unset)}, which a new row needs: see create in app/${file}.`,
      )
    plan.note(
      `Open ${path} as a user with the role ${role}. To make one: npx autumn user create you@example.com --role ${role}`,
    )
  },
})
