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
import { labelOf, plural, slugOf } from './labels.ts'

export const LOCK_VERSION = 'lockVersion'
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
  const versioned = source?.versioned ?? columns.some((column) => column.name === LOCK_VERSION)
  const listed = options.only?.map((field) => find(columns, field, 'only'))
  const fields = (
    listed ? [...key.filter((column) => !listed.includes(column)), ...listed] : columns
  )
    .filter(
      (column) =>
        !(versioned && column.name === LOCK_VERSION) && !options.fields?.[column.name]?.exclude,
    )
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
    versioned,
    sort: {
      field: find(sortable, sort.replace(/^-/, ''), 'sort').name,
      descending: sort[0] === '-',
    },
    perPage,
    options,
  }
}

/** Applies the app's options to a Prisma model. Without a source, the options define the model. */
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

/** Whether the options define the fields and reads, so that no Prisma model is needed. */
export const needsNoTable = ({ options }: AdminModel): boolean =>
  Boolean(options.fields && options.list && options.count && options.get)

/** A model that is not registered, with only the key and title that a relation to it needs. */
export function unregisteredModel(name: string, source: Source): Model {
  const names = source.columns.map((column) => column.name)
  const title = TITLES.find((each) => names.includes(each))
  return resolveModel({ name, options: { only: title ? [title] : [] } }, source)
}
