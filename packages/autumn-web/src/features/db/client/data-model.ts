export type ScalarType =
  | 'String'
  | 'Boolean'
  | 'Int'
  | 'BigInt'
  | 'Float'
  | 'Decimal'
  | 'DateTime'
  | 'Json'
  | 'Bytes'

export type FieldDefault =
  /** As the schema has it: `BigInt`, `DateTime`, `Json` and `Bytes` (base64) defaults are text. */
  | { kind: 'value'; value: string | number | boolean | (string | number | boolean)[] }
  /** Such as `now`, `autoincrement`, `uuid`, `cuid` or `dbgenerated`. */
  | { kind: 'function'; name: string; args: (string | number)[] }

export interface RelationInfo {
  /** Shared by the two sides. */
  name: string
  /** The foreign key. Empty on the side that does not hold it. */
  fields: string[]
  /** The fields of the other model that the foreign key names. */
  references: string[]
  /** The field of the other model that points back. */
  opposite: string
  /** What deleting the other row does to this one. Set on the side that holds the foreign key. */
  onDelete?: 'Cascade' | 'Restrict' | 'NoAction' | 'SetNull' | 'SetDefault' | undefined
}

export interface FieldInfo {
  name: string
  /** The column. */
  dbName: string
  kind: 'scalar' | 'enum' | 'relation'
  /** A scalar type, or the name of an enum or a model. */
  type: ScalarType | (string & {})
  /** `@db.VarChar(80)` is `{ name: 'VarChar', args: ['80'] }`. */
  nativeType?: { name: string; args: string[] } | undefined
  isList: boolean
  isRequired: boolean
  /** The whole primary key. */
  isId: boolean
  /** Unique by itself. */
  isUnique: boolean
  isUpdatedAt: boolean
  isForeignKey: boolean
  default?: FieldDefault | undefined
  relation?: RelationInfo | undefined
  /** The `///` comment. */
  documentation?: string | undefined
}

export interface KeyInfo {
  /** Its name in a `where`: `id`, or `postId_tagId` for a composite key. */
  name: string
  fields: string[]
}

export interface ModelInfo {
  name: string
  /** Its name on `db`. */
  property: string
  /** The table. */
  dbName: string
  /** The PostgreSQL schema, where `@@schema` names one. */
  dbSchema?: string | undefined
  fields: FieldInfo[]
  /** The primary key or, where there is none, the first unique key of required fields. */
  id: KeyInfo
  /** The other unique keys. */
  uniques: KeyInfo[]
  /** It has `lockVersion Int`. */
  versioned: boolean
  documentation?: string | undefined
}

export interface EnumInfo {
  name: string
  dbName: string
  values: { name: string; dbName: string }[]
}

export interface DataModel {
  models: ModelInfo[]
  enums: EnumInfo[]
}

/** What the running app needs of its schema. It is plain JSON, which a build holds. */
export interface CompiledSchema extends DataModel {
  /** The settings of Prisma's runtime. */
  client: Record<string, unknown>
}
