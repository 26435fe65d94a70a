import type { PrismaPromise, Sql } from '@prisma/client/runtime/client'

/** The app's models by name. `.autumn/db.d.ts` fills it in. */
export interface Models {}

/** The app's enums by name, each as the union of its values. */
export interface Enums {}

export type ModelName = keyof Models & string

export type Part<Name extends ModelName, Key extends string> = Models[Name] extends {
  [K in Key]: infer Found
}
  ? Found
  : never

/** A row as `findUnique` gives it: `Row<'Post'>`. */
export type Row<Name extends ModelName> = Part<Name, 'row'>

export interface TransactionOptions {
  /** In milliseconds. Default: `database.transaction_timeout_secs`. */
  timeout?: number
  /** In milliseconds. It can shorten `database.acquire_timeout_secs`. */
  maxWait?: number
  isolationLevel?: 'ReadUncommitted' | 'ReadCommitted' | 'RepeatableRead' | 'Serializable'
}

interface Lockable<Key, Locked> {
  /**
   * Locks one row and runs `run` in a transaction, which others who lock or change the row wait for.
   *
   * @example await db.show.withLock(id, (show, tx) => tx.show.update({ where: { id }, data: { seats: show.seats - 1 } }))
   */
  withLock<T>(
    id: Key,
    run: (row: Locked, tx: Transaction) => T | PromiseLike<T>,
    options?: TransactionOptions,
  ): Promise<T>
}

type Delegates = {
  readonly [Name in ModelName as Uncapitalize<Name>]: Part<Name, 'delegate'> &
    Lockable<Part<Name, 'id'> | Part<Name, 'where'>, Row<Name>>
}

export type Fields = Record<string, any>

/** A model whose name is known only at run time. */
export type AnyModel = Lockable<unknown, Fields> &
  Record<'findUnique' | 'findFirst', (args?: Fields) => PrismaPromise<Fields | null>> &
  Record<
    | 'findUniqueOrThrow'
    | 'findFirstOrThrow'
    | 'create'
    | 'update'
    | 'upsert'
    | 'delete'
    | 'aggregate',
    (args?: Fields) => PrismaPromise<Fields>
  > &
  Record<
    'findMany' | 'groupBy' | 'createManyAndReturn' | 'updateManyAndReturn',
    (args?: Fields) => PrismaPromise<Fields[]>
  > &
  Record<
    'createMany' | 'updateMany' | 'deleteMany',
    (args?: Fields) => PrismaPromise<{ count: number }>
  > & { count(args?: Fields): PrismaPromise<number> }

interface RawReads {
  $queryRaw<T = unknown>(query: TemplateStringsArray | Sql, ...values: unknown[]): PrismaPromise<T>
  $queryRawUnsafe<T = unknown>(query: string, ...values: unknown[]): PrismaPromise<T>
}

/** The client inside a transaction. */
export interface Transaction extends Delegates, RawReads {
  $executeRaw(query: TemplateStringsArray | Sql, ...values: unknown[]): PrismaPromise<number>
  $executeRawUnsafe(query: string, ...values: unknown[]): PrismaPromise<number>
  /** Inside `run`, `db` itself is part of the transaction. One inside another is a savepoint. */
  $transaction<T>(
    run: (tx: Transaction) => PromiseLike<T>,
    options?: TransactionOptions,
  ): Promise<T>
  $transaction<const Queries extends readonly PrismaPromise<unknown>[]>(
    queries: Queries,
    options?: TransactionOptions,
  ): Promise<{ -readonly [At in keyof Queries]: Awaited<Queries[At]> }>
  /** The model of this name, for code that works with any: `db.$model('Post').count()`. */
  $model(name: string): AnyModel
}

type Reading = `find${string}` | 'count' | 'aggregate' | 'groupBy' | 'fields'

export type Replica = RawReads & {
  readonly [Name in ModelName as Uncapitalize<Name>]: Pick<
    Part<Name, 'delegate'>,
    keyof Part<Name, 'delegate'> & Reading
  >
} & { $model(name: string): Pick<AnyModel, keyof AnyModel & Reading> }

export interface Database extends Transaction {
  /** Reads from the replica, which may lag; from the primary if there is none, or in a transaction. */
  readonly $replica: Replica
}
