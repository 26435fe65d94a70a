import type { App } from '../../../plugin/index.ts'
import { schemaOfApp } from '../app-schema.ts'
import type { ModelInfo } from './data-model.ts'
import type { Query } from './engine.ts'
import { lockRow } from './keys.ts'
import {
  isGuarded,
  isOneStatement,
  refuseStale,
  requireVersion,
  sendGuarded,
  withIncrements,
  type Write,
} from './lock-version.ts'
import { type HookContext, hooksFor } from './model-hooks.ts'
import { anyApply, sendHooked } from './run-hooks.ts'
import type { Scope } from './transaction.ts'
import type { Fields, Transaction } from './types.ts'

export const WRITE: RegExp = /^(create|update|upsert|delete|executeRaw)/

interface WriteEnvironment {
  app: App
  models: Map<string, ModelInfo>
  db: Transaction
  scope: Scope | undefined
  send(query: Query, within: Scope | undefined): Promise<unknown>
  transact<T>(parent: Scope | undefined, run: (scope: Scope) => Promise<T>): Promise<T>
}

function contextOf({ client, effects }: Scope): HookContext {
  return {
    tx: client,
    afterCommit: (effect) => void effects.push(effect),
    invalidate: (...keys) =>
      void effects.push(async () => (await import('../../cache/index.ts')).invalidate(...keys)),
  }
}

/** Takes a write through its model's version check and hooks. Most need neither a lock nor a transaction. */
export function sendWrite(environment: WriteEnvironment, query: Query): Promise<unknown> {
  const { app, models, scope } = environment
  const model = models.get(query.model!)!
  if (!scope?.locked) requireVersion(model, query)
  const writeIn = (within: Scope | undefined): Write => ({
    model,
    db: within?.client ?? environment.db,
    send: (each) => environment.send(withIncrements(models, model, each), within),
  })
  const hooks = hooksFor(app, model.name)
  const hooked = anyApply(hooks, query.action)
  const guarded = isGuarded(model, query)
  if (!hooked && !guarded) return writeIn(scope).send(query)
  if (!hooked && isOneStatement(model, query)) return sendGuarded(writeIn(scope), query)

  return environment.transact(scope, async (inner) => {
    const write = writeIn(inner)
    const lock = (where: Fields): Promise<boolean> =>
      lockRow(inner.client, schemaOfApp(app), model, where)
    if (guarded) {
      await lock(query.args!.where)
      await refuseStale(write, query.args!.where)
    }
    if (!hooked) return write.send(query)
    return sendHooked({ ...write, hooks, lock, context: contextOf(inner) }, query)
  })
}
