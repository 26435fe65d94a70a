// Converts the admin's queries into Prisma's `where` and `orderBy`.
import { escapeLike } from 'autumn-web/db'
import type { AdminCondition, AdminQuery, AdminRow, Column, Description } from '../model/types.ts'
import { tryItemText } from '../model/values.ts'

const MAX_WORDS = 8

function equal(column: Column, text: string): object[] {
  const value = tryItemText(column, text)
  return value === undefined || column.many || column.type === 'json'
    ? []
    : [{ [column.name]: value }]
}

/** Matches rows that have each word in some searchable field, or whose key is the whole text. */
function searchWhere(model: Description, search: string): object {
  const fields = model.fields.filter((field) => field.search && !field.computed)
  const anywhere = (word: string): object[] =>
    fields.flatMap((field) =>
      field.type === 'string' && !field.unsearchable && !field.values && !field.many
        ? { [field.name]: { contains: escapeLike(word), mode: 'insensitive' } }
        : equal(field, word),
    )
  const words = search.split(/\s+/).slice(0, MAX_WORDS).map(anywhere)
  const byKey = model.key.flatMap((column) => equal(column, search))
  // Prisma drops an empty `OR` that is nested, which would match every row.
  const byWords = words.every((OR) => OR.length > 0) ? [{ AND: words.map((OR) => ({ OR })) }] : []
  const OR = [...byKey, ...byWords]
  return OR.length > 0 ? { OR } : matchNothing(model)
}

function matchNothing({ key: [column] }: Description): object {
  const { name, type } = column!
  return type === 'boolean'
    ? { AND: [{ [name]: true }, { [name]: false }] }
    : { [name]: { in: [] } }
}

function conditionWhere({ field, is, value }: AdminCondition): object {
  if (is === 'null') return { [field]: null }
  if (is !== 'in') return { [field]: is === 'from' ? { gte: value } : { lt: value } }
  // Prisma has no `in` filter for a boolean, so a single value uses `equals`.
  const values = value as unknown[]
  return { [field]: values.length === 1 ? { equals: values[0] } : { in: values } }
}

export async function whereOf(model: Description, query: AdminQuery): Promise<object[]> {
  const { scope, search, filters } = model.options
  const parts = [
    scope?.(),
    query.search ? (search?.(query.search) ?? searchWhere(model, query.search)) : undefined,
    ...query.conditions.map(conditionWhere),
    ...Object.entries(query.filters).map(([name, value]) => filters?.[name]?.where?.(value)),
  ]
  return (await Promise.all(parts)).filter((part) => part !== undefined)
}

function greater(column: Column, value: unknown): object {
  const { values, type } = column
  if (values) return { in: values.slice(values.indexOf(value as string) + 1) }
  return type === 'boolean' ? { equals: true, not: value } : { gt: value }
}

/** The rows whose key comes after this one's. */
export function afterWhere({ key }: Description, row: AdminRow): object {
  const OR = key.map((column, index) => ({
    ...Object.fromEntries(key.slice(0, index).map(({ name }) => [name, row[name]])),
    [column.name]: greater(column, row[column.name]),
  }))
  const [first] = key as [Column]
  // PostgreSQL starts an index scan at a bound on the first column, but not at an `OR`.
  const bounded = key.length > 1 && !first.values && first.type !== 'boolean'
  return { OR, ...(bounded && { [first.name]: { gte: row[first.name] } }) }
}

/** The key breaks ties, so that no row is on two pages or on none. */
export function orderOf({ key }: Description, { field, descending }: AdminQuery['sort']): object[] {
  const names = new Set([field, ...key.map(({ name }) => name)])
  return [...names].map((name) => ({ [name]: descending ? 'desc' : 'asc' }))
}
