// The only module that uses the internals of Prisma's client, whose version is pinned. Prisma's
// extensions cannot move a query into a transaction, and they copy every argument and result.
import { PrismaPg } from '@prisma/adapter-pg'
import { getPrismaClient } from '@prisma/client/runtime/client'
import { type App, defineService, processWide } from '../../../plugin/index.ts'
import { schemaOfApp } from '../app-schema.ts'
import { databaseSection } from '../config.ts'
import { connections, type DatabaseRole } from '../connection/connections.ts'
import { guardPool } from '../connection/pool.ts'
import { schemaOf } from '../connection/sql.ts'
import type { KeyColumns } from '../errors.ts'
import type { Fields } from './types.ts'

/** One call of the client, as Prisma passes it along. */
export interface Query {
  action: string
  model?: string
  args?: Fields
  /** Set by the fluent API: the part of the result that the caller gets. */
  dataPath: string[]
  transaction?: unknown
}

export type Send = (query: Query) => Promise<any>

/** Prisma's client, or the one that it gives a transaction. */
export type Engine = Fields & {
  $connect(): Promise<void>
  _createPrismaPromise(run: (transaction: unknown) => Promise<unknown>): PromiseLike<unknown>
}

/** Called for every query once it is awaited. `send` runs the query as Prisma would have. */
export type Intercept = (query: Query, send: Send) => Promise<unknown>

export const keyColumns: (app: App) => KeyColumns = defineService('db.keyColumns', () => new Map())

const compilerWasm = {
  importName: './query_compiler_fast_bg.js',
  getRuntime: () => import('@prisma/client/runtime/query_compiler_fast_bg.postgresql.mjs'),
  getQueryCompilerWasmModule: () =>
    processWide('db.compiler', async () => {
      const { wasm } =
        await import('@prisma/client/runtime/query_compiler_fast_bg.postgresql.wasm-base64.mjs')
      return new WebAssembly.Module(Buffer.from(wasm, 'base64'))
    }),
}

export function createEngine(app: App, role: DatabaseRole, intercept: Intercept): Engine {
  const config = app.section(databaseSection)
  const PrismaClient = getPrismaClient({ ...schemaOfApp(app).client, compilerWasm } as never)
  const prototype = PrismaClient.prototype as Fields
  const send = prototype._request
  prototype._request = function (this: Engine, query: Query) {
    return intercept(query, (changed) => send.call(this, changed))
  }
  const adapter = {
    provider: 'postgres',
    adapterName: '@prisma/adapter-pg',
    async connect() {
      const { pool, url } = connections(app)
      const guarded = guardPool(app, await pool[role](), role, keyColumns(app))
      return new PrismaPg(guarded, { schema: schemaOf(await url(role)) }).connect()
    },
  } as const
  return new PrismaClient({
    adapter,
    // The other formats capture a stack on every call.
    errorFormat: app.deployed ? 'minimal' : 'colorless',
    transactionOptions: {
      // Long enough that the pool's own timeout, which the user configures, fires first.
      maxWait: Math.ceil((config.acquire_timeout_secs + config.connect_timeout_secs) * 1000),
      timeout: Math.ceil(config.transaction_timeout_secs * 1000),
    },
  }) as unknown as Engine
}

/** Opens a transaction on a client, or a savepoint on a transaction's. */
export function begin<T>(
  on: Engine,
  run: (client: Engine, handle: unknown) => Promise<T>,
  options?: object,
): Promise<T> {
  return on.$transaction(async (client: Engine) => run(client, await handleOf(client)), options)
}

const handleOf = (client: Engine): PromiseLike<unknown> =>
  client._createPrismaPromise(async (transaction) => transaction)
