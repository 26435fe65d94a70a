// A list's state is in its URL: `?q=…&sort=-title&page=2&published=yes&createdAt.from=2027-01-01`.
import { isDate, isLinkList, visible } from './fields.ts'
import type { AdminCondition, AdminQuery, Description, Field } from './types.ts'
import { BadValue, fromItemText } from './values.ts'
import { optionOf } from './labels.ts'

const RESERVED = new Set(['q', 'sort', 'page'])
const DAY_MS = 86_400_000
const MAX_PAGE = 10_000_000
/** The filter value that matches rows where the field is null. */
export const NONE = '~none'

export const paramOf = (name: string): string => (RESERVED.has(name) ? `filter.${name}` : name)

export interface ListState {
  query: AdminQuery
  page: number
  /** Only the URL's search, filter and sort parameters. */
  params: URLSearchParams
  /** Whether a search or a filter is set. */
  filtered: boolean
  /** By parameter. With any error the list is empty, so a typo never widens a bulk action. */
  errors: Record<string, string>
}

/** The query for the first page of all rows, with any of its parts replaced. */
export function defaultQuery(model: Description, more: Partial<AdminQuery> = {}): AdminQuery {
  const { sort, perPage: take } = model
  return { search: '', conditions: [], filters: {}, sort, skip: 0, take, ...more }
}

/** Any field that is shown can be filtered by URL; `filter` only decides which have a control. */
export function filterable(model: Description): Field[] {
  return visible(model.fields).filter((field) => field.filter || (field.sort && !isLinkList(field)))
}

function dateCondition(field: Field, is: 'from' | 'before', text: string): AdminCondition {
  const day = fromItemText({ ...field, type: 'date' }, text) as Date
  const value = is === 'from' ? day : new Date(day.getTime() + DAY_MS)
  // The day after 9999-12-31 is not one that a driver can send.
  return { field: field.name, is, value: value.getUTCFullYear() > 9999 ? day : value }
}

export function readList(model: Description, given: URLSearchParams): ListState {
  const params = new URLSearchParams()
  const errors: ListState['errors'] = {}
  const query = defaultQuery(model)
  function read(name: string, apply: (text: string) => unknown): void {
    const text = given.get(name) || given.get(`filter.${name}`)
    if (!text?.trim()) return
    params.set(name, text)
    try {
      apply(text)
    } catch (error) {
      if (!(error instanceof BadValue)) throw error
      errors[name] = error.message
    }
  }

  if (given.get('q')?.replaceAll('\0', '').trim()) {
    query.search = given.get('q')!.replaceAll('\0', '').trim()
    params.set('q', query.search)
  }
  for (const field of filterable(model)) {
    if (Object.hasOwn(model.options.filters ?? {}, field.name)) continue
    const name = paramOf(field.name)
    read(name, (text) =>
      query.conditions.push(
        text === NONE && field.optional
          ? { field: field.name, is: 'null' }
          : { field: field.name, is: 'in', value: [fromItemText(field, text)] },
      ),
    )
    if (!isDate(field)) continue
    read(`${name}.from`, (text) => query.conditions.push(dateCondition(field, 'from', text)))
    read(`${name}.to`, (text) => query.conditions.push(dateCondition(field, 'before', text)))
  }
  for (const [name, { options }] of Object.entries(model.options.filters ?? {})) {
    read(paramOf(name), (text) => {
      if (!options.some((option) => optionOf(option).value === text))
        throw new BadValue('Choose one of the options.')
      query.filters[name] = text
    })
  }
  const filtered = params.size > 0

  const sort = given.get('sort') ?? ''
  const field = sort.replace(/^-/, '')
  if (model.fields.some((each) => each.sort && each.name === field)) {
    query.sort = { field, descending: sort[0] === '-' }
    params.set('sort', sort)
  }
  const page = pageOf(given)
  query.skip = (page - 1) * model.perPage
  return { query, page, params, filtered, errors }
}

export function pageOf(params: URLSearchParams): number {
  return Math.min(Math.max(Math.trunc(Number(params.get('page'))) || 1, 1), MAX_PAGE)
}

/** A copy of `params` with changes; `undefined` removes one. */
export function withParams(
  params: URLSearchParams,
  changes: Record<string, string | undefined>,
): URLSearchParams {
  const copy = new URLSearchParams(params)
  for (const [name, value] of Object.entries(changes)) {
    if (value === undefined) copy.delete(name)
    else copy.set(name, value)
  }
  return copy
}
