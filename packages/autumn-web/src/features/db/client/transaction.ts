import { AsyncLocalStorage } from 'node:async_hooks'
import { type App, processWide } from '../../../plugin/index.ts'
import type { Transaction } from './types.ts'

/** One transaction, or one savepoint inside it. */
export interface Scope {
  app: App
  parent: Scope | undefined
  client: Transaction
  /** Prisma's own client of this transaction. */
  engine: unknown
  /** How Prisma knows the transaction. */
  handle: unknown
  state: 'open' | 'committed' | 'rolled back'
  /** Inside `withLock`. */
  locked: boolean
  effects: (() => unknown)[]
  /**
   * Savepoints form a stack, so nested transactions of one parent wait on this and run one at a
   * time.
   */
  turn: Promise<unknown>
}

export const ambient: AsyncLocalStorage<Scope | undefined> = processWide(
  'db.transaction',
  () => new AsyncLocalStorage(),
)

/**
 * The transaction that this code is part of. Work that outlives a commit goes on outside it; work
 * that outlives a rollback stays in it and fails, or half of a change would be saved.
 */
export function currentScope(app: App): Scope | undefined {
  let scope = ambient.getStore()
  if (scope?.app !== app) return undefined
  while (scope?.state === 'committed') scope = scope.parent
  return scope
}

/** Runs `fn` apart from the caller's transaction, with all that it starts. */
export const outsideTransaction = <T>(fn: () => T): T => ambient.run(undefined, fn)

export async function runEffects(app: App, effects: (() => unknown)[]): Promise<void> {
  for (const effect of effects) {
    try {
      await effect()
    } catch (error) {
      // The transaction has committed, so the error must not reach the caller.
      app.log.named('db').error('An afterCommit callback failed.', { error })
      app.reportError(error)
    }
  }
}

/** Runs `effect` after the commit, or now if there is no transaction. */
export async function whenCommitted(app: App, effect: () => unknown): Promise<void> {
  const scope = currentScope(app)
  if (scope) scope.effects.push(effect)
  else await effect()
}
