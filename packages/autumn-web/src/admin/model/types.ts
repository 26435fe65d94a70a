import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { ReactNode } from 'react'

type Awaitable<T> = T | Promise<T>

/** A record, or part of one, by field name. */
export type AdminRow = Record<string, any>

export type FieldType =
  | 'string'
  | 'uuid'
  | 'int'
  | 'bigint'
  | 'float'
  | 'decimal'
  | 'boolean'
  | 'datetime'
  | 'date'
  | 'time'
  | 'json'
  | 'bytes'

export interface AdminOption {
  value: string
  label: string
}

export interface AdminFieldOptions {
  /** Needed only for a field that the Prisma schema does not have. Default: `string`. */
  type?: FieldType
  label?: string
  hint?: string
  /** `hidden` shows on the detail page only. `password` is hashed, and never shown. */
  widget?: 'text' | 'textarea' | 'password' | 'hidden'
  /** Makes it a dropdown. A string's label is its value in title case. */
  options?: readonly (string | AdminOption)[]
  readonly?: boolean
  /** Leaves it out altogether, whatever else is set. */
  exclude?: boolean
  /** Whether it may be null. */
  optional?: boolean
  /** Whether it is a column of the list. */
  list?: boolean
  search?: boolean
  filter?: boolean
  sort?: boolean
  /** Checks a value that was entered, such as `z.email()`. What it returns is stored. */
  schema?: StandardSchemaV1
  /** Shows it in the list and on the detail page. */
  render?(row: AdminRow): ReactNode
}

/** A field as its data source describes it, before the app's options are applied. */
export interface Column {
  name: string
  type: FieldType
  optional: boolean
  /** It holds a list of `type`. */
  many?: boolean
  /** The source fills it in when a new record leaves it out. */
  hasDefault?: boolean
  /** A constant default, as text. */
  initial?: string | undefined
  /** The source sets it, as it does an `@updatedAt` field. */
  managed?: boolean
  /** It has only a `render` function, and no value. */
  computed?: boolean
  /** It holds long text, so it gets a text area. */
  long?: boolean
  /** It is a string that the database cannot search by substring, such as an `inet`. */
  unsearchable?: boolean
  maxLength?: number | undefined
  /** The range of a whole number, where it is less than its type's. */
  range?: [bigint, bigint] | undefined
  /** How many digits a decimal may have before and after its point. */
  digits?: [number, number] | undefined
  values?: string[] | undefined
  /** The field of another model that it points to. With `many`, this is a many-to-many relation. */
  relation?: { name: string; model: string; field: string } | undefined
  hint?: string | undefined
}

/** A column with the app's options applied. */
export interface Field extends Column, Pick<AdminFieldOptions, 'render' | 'schema'> {
  label: string
  widget: NonNullable<AdminFieldOptions['widget']>
  options: AdminOption[] | undefined
  creatable: boolean
  editable: boolean
  list: boolean
  search: boolean
  filter: boolean
  sort: boolean
}

/** A filter on one field. For `in`, `value` is a list. For `null`, there is no `value`. */
export interface AdminCondition {
  field: string
  is: 'in' | 'null' | 'from' | 'before'
  value?: unknown
}

export interface AdminQuery {
  search: string
  conditions: AdminCondition[]
  /** The chosen value of each of the model's own `filters`. */
  filters: Record<string, string>
  sort: { field: string; descending: boolean }
  skip: number
  take: number
  /** In an export, the last row so far: it lets a source continue by key rather than by `skip`. */
  after?: AdminRow | undefined
}

/** Exact, or where that would be slow, an estimate or a lower bound. */
export type AdminCount = number | { about: number } | { over: number }

/** What deleting does to the records of another model. */
export interface DeleteEffect {
  model: string
  kind: 'deleted' | 'unlinked' | 'blocking'
  count: number
  /** Counting stopped at the depth limit, so there are more than `count`. */
  cutOff: boolean
  examples: AdminRow[]
}

/** What the admin asks of a model's data. A `key` holds the key's fields, typed. */
export interface AdminOperations {
  list(query: AdminQuery): Awaitable<AdminRow[]>
  count(query: AdminQuery): Awaitable<AdminCount>
  get(key: AdminRow): Awaitable<AdminRow | null | undefined>
  create(data: AdminRow): Awaitable<AdminRow>
  /** `data` holds only what changed, and `lockVersion` as the form saw it. */
  update(key: AdminRow, data: AdminRow): Awaitable<AdminRow>
  delete(key: AdminRow): Awaitable<unknown>
}

/** An operation of your own. Its last argument is the one it replaces. */
type Override<Operation> = Operation extends (...args: infer Args) => infer Result
  ? (...args: [...Args, inherited: (...args: Args) => Promise<Awaited<Result>>]) => Result
  : never

export interface AdminAction {
  label: string
  /** A string that it returns is announced. */
  run(rows: AdminRow[]): Awaitable<unknown>
}

export interface AdminFilter {
  label: string
  options: readonly (string | AdminOption)[]
  /** A Prisma `where` for the chosen value. A `list` of your own reads `query.filters`. */
  where?(value: string): Awaitable<object>
}

export interface AdminModelOptions {
  /** Default: the name in the plural, `blog-posts`. */
  slug?: string
  label?: string
  pluralLabel?: string
  /** The field that names a record. Default: `title`, `name`, `email` or the like. */
  title?: string
  /** Default: Prisma's id, else `id`. */
  key?: readonly string[]
  /** The fields to show, in this order. Default: all. */
  only?: readonly string[]
  fields?: Record<string, AdminFieldOptions>
  /** A field, with `-` first for descending. Default: the key, descending. */
  sort?: string
  /** Default: 25. */
  perPage?: number
  /** A Prisma `where` that limits every read, and so every change. */
  scope?(): Awaitable<object>
  /** A Prisma `where` for what was typed in the search box. */
  search?(text: string): Awaitable<object>
  filters?: Record<string, AdminFilter>
  /** Bulk actions. `delete` is built in; replace it, or remove it with `false`. */
  actions?: Record<string, AdminAction | false>
  /**
   * Asked about `view`, `create`, `update`, `delete`, `export` and each bulk action's name: first
   * without a row, then for a change with each row.
   */
  can?(operation: string, row?: AdminRow): Awaitable<boolean>
  list?: Override<AdminOperations['list']>
  count?: Override<AdminOperations['count']>
  get?: Override<AdminOperations['get']>
  create?: Override<AdminOperations['create']> | false
  update?: Override<AdminOperations['update']> | false
  delete?: Override<AdminOperations['delete']> | false
}

/** What `adminModel()` returns, for `register()`. */
export interface AdminModel {
  readonly name: string
  readonly options: AdminModelOptions
}

/** A model as its data source describes it, before the app's options are applied. */
export interface Source {
  columns: Column[]
  key: string[]
  versioned: boolean
  /** The single-column foreign keys that point to this model. */
  referrers: { model: string; field: string; to: string }[]
  open(model: Description): AdminOperations & { effects(keys: AdminRow[]): Promise<DeleteEffect[]> }
}

/** A model's settings, with the app's options applied. */
export interface Description {
  name: string
  slug: string
  label: string
  pluralLabel: string
  /** The fields that the admin may read or write. Excluded ones are not among them. */
  fields: Field[]
  key: Column[]
  title: Field | undefined
  /** Whether it has a `lockVersion`. */
  versioned: boolean
  sort: AdminQuery['sort']
  perPage: number
  options: AdminModelOptions
}

/** A model that is ready to serve. */
export interface Model extends Description {
  /** An operation that is absent is turned off. */
  store: Pick<AdminOperations, 'list' | 'count' | 'get'> & Partial<AdminOperations>
  /** Works out what deleting these rows would do. Only a Prisma model has it. */
  effects: ((keys: AdminRow[]) => Promise<DeleteEffect[]>) | undefined
  referrers: Source['referrers']
}
