import { SetupError } from 'autumn-web'
import { fieldOf } from './fields.ts'
import type {
  AdminModel,
  AdminOperations,
  Column,
  Description,
  Field,
  Model,
  Source,
} from './types.ts'
import { labelOf, plural, slugOf } from './words.ts'

export const LOCK = 'lockVersion'
const TITLES = [
  'title',
  'name',
  'displayName',
  'fullName',
  'label',
  'subject',
  'username',
  'email',
  'slug',
]
const OPERATIONS = ['list', 'count', 'get', 'create', 'update', 'delete'] as const

export const slugFor = ({ name, options }: AdminModel): string => options.slug ?? slugOf(name)

function columnsOf({ name, options }: AdminModel, source: Source | undefined): Column[] {
  const known = source?.columns ?? []
  const added = Object.entries(options.fields ?? {})
    .filter(([field]) => !known.some((column) => column.name === field))
    .map(([field, { type, render }]): Column => {
      if (!source)
        return {
          name: field,
          type: type ?? 'string',
          optional: false,
          hasDefault: field === 'id' && !options.key,
        }
      if (render)
        return { name: field, type: 'string', optional: true, managed: true, computed: true }
      throw new SetupError(
        `adminModel('${name}'): fields names "${field}", which ${name} does not have. Use one of ` +
          `${known.map((column) => column.name).join(', ')}, or give it a render function.`,
      )
    })
  return [...known, ...added]
}

function describe(definition: AdminModel, source: Source | undefined): Description {
  const { name, options } = definition
  const columns = columnsOf(definition, source)
  function find<T extends Column>(among: T[], field: string, option: string): T {
    const found = among.find((column) => column.name === field)
    if (found) return found
    throw new SetupError(
      `adminModel('${name}'): ${option} names "${field}". Use one of ${among.map((each) => each.name).join(', ')}.`,
    )
  }
  const key = (options.key ?? source?.key ?? ['id']).map((field) => find(columns, field, 'key'))
  const locks = source?.versioned ?? columns.some((column) => column.name === LOCK)
  const listed = options.only?.map((field) => find(columns, field, 'only'))
  const fields = (
    listed ? [...key.filter((column) => !listed.includes(column)), ...listed] : columns
  )
    .filter((column) => !(locks && column.name === LOCK) && !options.fields?.[column.name]?.exclude)
    .map((column) => fieldOf(column, options.fields?.[column.name] ?? {}, key.includes(column)))
  const shown = fields.filter((field) => field.widget !== 'password')
  const byName = (title: string): Field | undefined => shown.find((field) => field.name === title)
  const sortable = [...key, ...fields.filter((field) => field.sort)]
  const sort = options.sort ?? `-${key[0]!.name}`
  const perPage = options.perPage ?? 25
  if (!Number.isInteger(perPage) || perPage < 1 || perPage > 200)
    throw new SetupError(`adminModel('${name}'): perPage must be from 1 to 200, not ${perPage}.`)
  const label = options.label ?? labelOf(name)
  return {
    name,
    slug: slugFor(definition),
    label,
    pluralLabel: options.pluralLabel ?? plural(label),
    fields,
    key,
    title: options.title ? find(shown, options.title, 'title') : TITLES.map(byName).find(Boolean),
    locks,
    sort: {
      field: find(sortable, sort.replace(/^-/, ''), 'sort').name,
      descending: sort[0] === '-',
    },
    perPage,
    options,
  }
}

/** Lays the app's options over what the source knows. Without a source they must say it all. */
export function resolveModel(definition: AdminModel, source: Source | undefined): Model {
  const { name, options } = definition
  const description = describe(definition, source)
  const base = source?.open(description)
  const store: Partial<Record<keyof AdminOperations, unknown>> = {}
  for (const operation of OPERATIONS) {
    const own = options[operation] as ((...args: unknown[]) => unknown) | false | undefined
    const inherited = async (...args: unknown[]): Promise<unknown> => {
      if (base) return Reflect.apply(base[operation], base, args)
      throw new Error(`${name} is no Prisma model, so its ${operation} has nothing to inherit.`)
    }
    if (own) store[operation] = (...args: unknown[]) => own(...args, inherited)
    else if (own !== false && base) store[operation] = inherited
  }
  return {
    ...description,
    store: store as Model['store'],
    effects: base?.effects,
    referrers: source?.referrers ?? [],
  }
}

/** Whether the options are enough without a Prisma model. */
export const standsAlone = ({ options }: AdminModel): boolean =>
  Boolean(options.fields && options.list && options.count && options.get)

/** A model that is not registered, as far as a relation to it needs: its key and its title. */
export function bareModel(name: string, source: Source): Model {
  const names = source.columns.map((column) => column.name)
  const title = TITLES.find((each) => names.includes(each))
  return resolveModel({ name, options: { only: title ? [title] : [] } }, source)
}
