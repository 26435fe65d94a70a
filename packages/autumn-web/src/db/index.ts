import { activate } from '../app/features.ts'
import { databaseFeature } from './feature.ts'

activate(databaseFeature)

export {
  afterCommit,
  currentTransaction,
  databasePool,
  databaseUrl,
  dataModel,
  db,
} from './accessors.ts'
export { ConflictError } from './errors.ts'
export { databaseSchema } from './feature.ts'
export { type HookContext, type ModelHooks, modelHooks } from './hooks.ts'
export { createPool } from './pool.ts'
export { Prisma } from './prisma.ts'
export type { PoolProvider, PoolSettings } from './provider.ts'
export type { DataModel, EnumInfo, FieldInfo, KeyInfo, ModelInfo } from './schema/model.ts'
export type { SchemaDefinition } from './schemas.ts'
export type {
  AnyModel,
  Database,
  Enums,
  ModelName,
  Models,
  Row,
  Transaction,
  TransactionOptions,
} from './types.ts'
export { escapeLike, type Plain, toPlain } from './values.ts'
