import { type App, defineService, optionalApp, optionalExchange } from '../../../plugin/index.ts'
import { schemaOfApp } from '../app-schema.ts'
import { unwrap } from '../errors.ts'
import type { ModelInfo } from './data-model.ts'
import { begin, createEngine, type Engine, type Query, type Send } from './engine.ts'
import { facade } from './facade.ts'
import { isPlain, lockRow } from './keys.ts'
import { traced } from './tracing.ts'
import { ambient, currentScope, runEffects, type Scope } from './transaction.ts'
import type { Fields, Transaction, TransactionOptions } from './types.ts'
import { sendWrite, WRITE } from './write.ts'

function noteWrite(): void {
  const exchange = optionalExchange()
  if (exchange) exchange.wrote = true
}

export interface Client {
  db: Transaction
  engine: Engine
  models: Map<string, ModelInfo>
}

type Run<T> = (scope: Scope) => T | PromiseLike<T>

function serialized<T>(parent: Scope | undefined, step: () => Promise<T>): Promise<T> {
  if (!parent) return step()
  const result = parent.turn.then(step)
  parent.turn = result.catch(() => {})
  return result
}

export const client: (app: App) => Client = defineService('db.client', (app) => {
  const schema = schemaOfApp(app)
  const models = new Map(schema.models.map((model) => [model.name, model]))
  const scopes = new WeakMap<object, Scope>()

  /** A `tx` is part of the innermost savepoint that the calling code is in, if it is in one. */
  function scopeFor(own: Scope | undefined): Scope | undefined {
    const current = currentScope(app)
    for (let each = current; each; each = each.parent) if (each === own) return current
    return own ?? current
  }

  async function transact<T>(parent: Scope | undefined, run: Run<T>, options?: object): Promise<T> {
    if (optionalApp() !== app) return app.run(() => transact(parent, run, options))
    let scope: Scope | undefined
    function enter(inner: Engine, handle: unknown): Promise<T> {
      const locked = parent?.locked ?? false
      const fresh = { app, parent, engine: inner, handle, locked, turn: Promise.resolve() }
      const entered: Scope = { ...fresh, client: undefined!, state: 'open', effects: [] }
      entered.client = publicClient(inner, entered)
      scopes.set(handle as object, (scope = entered))
      // Awaited inside, since a query starts only then.
      return ambient.run(entered, async () => await run(entered))
    }
    let result: T
    try {
      result = await serialized(parent, () =>
        begin((parent?.engine as Engine) ?? engine, enter, options),
      )
    } catch (error) {
      if (scope) scope.state = 'rolled back'
      throw unwrap(error)
    }
    scope!.state = 'committed'
    if (parent) parent.effects.push(...scope!.effects)
    else await runEffects(app, scope!.effects)
    return result
  }

  function publicClient(from: Engine, own?: Scope): Transaction {
    async function inOrder(queries: PromiseLike<unknown>[]): Promise<unknown[]> {
      const results = []
      for (const query of queries) results.push(await query)
      return results
    }
    async function $transaction(work: unknown, options?: TransactionOptions): Promise<unknown> {
      if (typeof work === 'function')
        return transact(scopeFor(own), (scope) => work(scope.client), options)
      // Only Prisma's lazy queries are accepted: any other promise has started outside the
      // transaction.
      if (
        Array.isArray(work) &&
        work.every((each) => each?.[Symbol.toStringTag] === 'PrismaPromise')
      )
        return transact(scopeFor(own), () => inOrder(work), options)
      throw new TypeError(
        'db.$transaction() takes a function, or a list of queries not yet awaited.',
      )
    }
    const modelMembers = (model: ModelInfo): Fields => ({
      withLock(id: unknown, run: (row: Fields, tx: Transaction) => unknown, options?: object) {
        const where = isPlain(id) ? id : { [model.id.name]: id }
        const locking: Run<unknown> = async (scope) => {
          const lock = (): Promise<boolean> => lockRow(scope.client, schema, model, where)
          const read = (): Promise<Fields> =>
            scope.client.$model(model.name).findUniqueOrThrow({ where })
          // If there is no row, `read` throws. If one was inserted just now, it still has to be
          // locked.
          if (!(await lock())) await read().then(lock)
          const row = await read()
          scope.locked = true
          return run(row, scope.client)
        }
        return transact(scopeFor(own), locking, options)
      },
    })
    return facade(from, models, { $transaction }, modelMembers) as Transaction
  }

  async function intercept(query: Query, prisma: Send): Promise<unknown> {
    // A test's `app.db` is used from outside the app, which hooks and callbacks expect to be in.
    if (optionalApp() !== app) return app.run(() => intercept(query, prisma))
    const scope = scopeFor(query.transaction ? scopes.get(query.transaction) : undefined)
    if (scope?.state === 'rolled back')
      throw new Error(
        'This query is part of a transaction that has been rolled back. Await it there.',
      )
    const send = (each: Query, within: Scope | undefined): Promise<unknown> =>
      traced(app, 'primary', { ...each, transaction: within?.handle }, prisma)
    if (!WRITE.test(query.action)) return send(query, scope)
    noteWrite()
    if (!query.model) return send(query, scope)
    return sendWrite({ app, models, db, scope, send, transact }, query)
  }

  const engine = createEngine(app, 'primary', intercept)
  const db = publicClient(engine)
  return { db, engine, models }
})
