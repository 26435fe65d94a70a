import pg from 'pg'
import type { App } from '../../../plugin/index.ts'
import { isOutage, type KeyColumns, noteConnectionError, unavailable } from '../errors.ts'
import type { PoolSettings } from './provider.ts'
import { clientConfig, sqlState } from './sql.ts'

type OnConnect = Parameters<pg.Pool['connect']>[0]

/** Marks its connection errors, so that one thrown from `databasePool()` also becomes a 503. */
class Pool extends pg.Pool {
  override connect(): Promise<pg.PoolClient>
  override connect(callback: OnConnect): void
  override connect(callback?: OnConnect): Promise<pg.PoolClient> | void {
    if (!callback) {
      const connecting = super.connect()
      return connecting.catch((error: unknown) => {
        noteConnectionError(error)
        throw error
      })
    }
    super.connect((error, client, release) => {
      noteConnectionError(error)
      callback(error, client, release)
    })
  }
}

/** The pool that Autumn uses unless `withPoolProvider` gives another. `extra` goes to `pg`. */
export function createPool(settings: PoolSettings, extra: pg.PoolConfig = {}): pg.Pool {
  const { url, size, connectTimeoutMs, acquireTimeoutMs, statementTimeoutMs } = settings
  // `pg` uses one timeout for acquiring and for connecting, so the client overrides the second.
  class Client extends pg.Client {
    constructor(config?: pg.ClientConfig) {
      super({ ...config, password: config?.password, connectionTimeoutMillis: connectTimeoutMs })
      this.on('error', noteConnectionError)
    }
  }
  return new Pool({
    ...clientConfig(url),
    Client,
    max: size,
    min: 1,
    idleTimeoutMillis: 60_000,
    connectionTimeoutMillis: acquireTimeoutMs,
    statement_timeout: statementTimeoutMs || false,
    // The server enforces the limit. This one is for a server that has stopped answering.
    query_timeout: statementTimeoutMs && statementTimeoutMs + connectTimeoutMs,
    ...extra,
  })
}

/** Whether the connection, rather than the statement, is at fault. */
function isBroken(error: unknown): boolean {
  const { severity } = error as pg.DatabaseError
  if (severity === undefined) return !(error instanceof TypeError)
  return /^(08|57P)/.test(sqlState(error)!) || ['FATAL', 'PANIC'].includes(severity)
}

/** Whether a query that is sent now gets a connection without waiting for another to end. */
export const hasRoom = (pool: pg.Pool): boolean =>
  pool.idleCount + (pool.options.max ?? Infinity) - pool.totalCount > pool.waitingCount

/** A query that does not go through Prisma, and fails with a 503 where Prisma's would. */
export async function guardedQuery(
  pool: pg.Pool,
  query: pg.QueryConfig & { query_timeout?: number },
): Promise<pg.QueryResult> {
  try {
    return await pool.query(query)
  } catch (error) {
    throw isBroken(error) || isOutage(error) ? unavailable(error) : error
  }
}

function noteKey(error: pg.DatabaseError, columns: KeyColumns): void {
  const key = /\((.+?)\)=\(/.exec(error.detail ?? '')?.[1]
  if (!error.constraint || !key) return
  // When a row cannot be deleted because others refer to it, no form field is at fault.
  if (error.code === '23505' || error.detail!.includes('is not present'))
    columns.set(error.constraint, key)
  else columns.delete(error.constraint)
}

const ignore = (): void => {}

/** The pool as Prisma's adapter gets it: a connection that fails is a 503, and is not used again. */
export function guardPool(app: App, pool: pg.Pool, role: string, columns: KeyColumns): pg.Pool {
  const attributes = { 'db.system': 'postgresql', 'db.role': role }

  async function connect() {
    const client = await app
      .trace('db.connection.acquire', { attributes }, () => pool.connect())
      .catch((error: unknown) => Promise.reject(unavailable(error)))
    let broken = false
    client.on('error', ignore)
    return {
      on: ignore,
      removeListener: ignore,
      async query(query: pg.QueryConfig): Promise<pg.QueryResult> {
        if (broken) throw unavailable(new Error('The connection was lost.'))
        let result: pg.QueryResult
        try {
          result = await client.query(query)
        } catch (error) {
          if ((broken = isBroken(error))) throw unavailable(error)
          noteKey(error as pg.DatabaseError, columns)
          throw error
        }
        // PostgreSQL answers this COMMIT without an error, and Prisma would report success.
        if (result.command === 'ROLLBACK' && query.text === 'COMMIT') {
          throw new Error(
            'The transaction was rolled back, because a statement in it failed and the error was ' +
              'caught. To go on after a failure, wrap that statement in its own db.$transaction().',
          )
        }
        return result
      },
      release(error?: unknown): void {
        if (!broken) client.removeListener('error', ignore)
        client.release(broken || Boolean(error))
      },
    }
  }

  async function query(config: pg.QueryConfig): Promise<pg.QueryResult> {
    const connection = await connect()
    try {
      return await connection.query(config)
    } finally {
      connection.release()
    }
  }

  // Prisma's adapter treats anything that is not an instance of its own `pg.Pool` as configuration.
  const guarded = { connect, query, options: {}, on: ignore, removeListener: ignore }
  return Object.setPrototypeOf(guarded, pg.Pool.prototype)
}
