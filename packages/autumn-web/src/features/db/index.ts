import { activate } from '../../plugin/index.ts'
import { databasePlugin } from './plugin.ts'

activate(databasePlugin)

export {
  afterCommit,
  currentTransaction,
  databasePool,
  databaseUrl,
  dataModel,
  db,
} from './client/accessors.ts'
export { ConflictError } from './errors.ts'
export { databaseSchema } from './plugin.ts'
export { type HookContext, type ModelHooks, modelHooks } from './client/model-hooks.ts'
export { createPool } from './connection/pool.ts'
export { Prisma } from './client/prisma.ts'
export type { PoolProvider, PoolSettings } from './connection/provider.ts'
export type { DataModel, EnumInfo, FieldInfo, KeyInfo, ModelInfo } from './client/data-model.ts'
export type { SchemaDefinition } from './migrate/plugin-schemas.ts'
export type {
  AnyModel,
  Database,
  Enums,
  ModelName,
  Models,
  Row,
  Transaction,
  TransactionOptions,
} from './client/types.ts'
export { escapeLike, type Plain, toPlain } from './client/values.ts'
