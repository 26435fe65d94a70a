import { randomUUID } from 'node:crypto'
import { type App, defineService, type Plugin, SetupError } from '../../../plugin/index.ts'
import { schemaOfApp } from '../app-schema.ts'
import type { Fields, ModelName, Part, Row, Transaction } from './types.ts'

export interface HookContext {
  /** The write's transaction. Inside a hook, `db` is part of it too. */
  tx: Transaction
  /** Drops these cache keys once the transaction has committed. */
  invalidate(...keys: string[]): void
  afterCommit(effect: () => unknown): void
}

export interface HooksOf<Stored, Create, Update> {
  /** May change `data`. */
  beforeCreate?(ctx: HookContext, data: Create): unknown
  afterCreate?(ctx: HookContext, row: Stored): unknown
  /** May change `data`. `row` is locked, and as it was. */
  beforeUpdate?(ctx: HookContext, data: Update, row: Stored): unknown
  afterUpdate?(ctx: HookContext, row: Stored, before: Stored): unknown
  beforeDelete?(ctx: HookContext, row: Stored): unknown
  afterDelete?(ctx: HookContext, row: Stored): unknown
}

export type ModelHooks<Name extends ModelName> = HooksOf<
  Row<Name>,
  Part<Name, 'create'> | Part<Name, 'createWithKeys'>,
  Part<Name, 'update'>
>

export type AnyHooks = HooksOf<Fields, Fields, Fields>

const NAMES = /^(before|after)(Create|Update|Delete)$/
const byModel = defineService('db.hooks', () => new Map<string, AnyHooks[]>())

export const hooksFor = (app: App, model: string): AnyHooks[] => byModel(app).get(model) ?? []

/**
 * Runs code around a model's writes, in their transaction. A hook that throws undoes the write.
 *
 * @example createApp().plugin(modelHooks('Post', { afterUpdate: (ctx, post) => ctx.invalidate(`posts:${post.id}`) }))
 */
export function modelHooks<Name extends ModelName>(model: Name, hooks: ModelHooks<Name>): Plugin {
  const unknown = Object.keys(hooks).find((name) => !NAMES.test(name))
  if (unknown) {
    throw new SetupError(
      `modelHooks('${model}') has no hook ${unknown}. There are before and after hooks for Create, Update and Delete.`,
    )
  }
  return {
    name: `autumn:hooks:${model}:${randomUUID()}`,
    build: (builder) =>
      builder.setupCheck('database.hooks', (app) => {
        if (!schemaOfApp(app).models.some(({ name }) => name === model))
          throw new SetupError(`modelHooks('${model}') names no model of the Prisma schema.`)
      }),
    setup: (app) => byModel(app).set(model, [...hooksFor(app, model), hooks as AnyHooks]),
  }
}
