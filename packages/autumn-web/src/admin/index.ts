export type {
  AdminAction,
  AdminCondition,
  AdminCount,
  AdminFieldOptions,
  AdminFilter,
  AdminModel,
  AdminModelOptions,
  AdminQuery,
  AdminRow,
} from './model/types.ts'
export { type Admin, admin, adminModel, type AdminOptions } from './plugin.ts'
export type { AdminActor } from './site.ts'
