import { type App, defineService } from '../../../plugin/index.ts'
import { databaseSection } from '../config.ts'
import type { Queryable } from '../migrate/history.ts'
import { pendingFor } from '../migrate/run.ts'
import { connections, type DatabaseRole } from './connections.ts'
import { hasRoom } from './pool.ts'
import { reasonOf, withClient } from './sql.ts'
import { whyDown } from './choose-database.ts'

const RECHECK_MS = 2000

const ignore = (): void => {}

/** Rejects if the server is unreachable. */
async function pendingOn(app: App, role: DatabaseRole): Promise<string[]> {
  const { url, pool: pools } = connections(app)
  const pool = await pools[role]()
  const timeout = app.section(databaseSection).connect_timeout_secs * 1000
  const ask = async (client: Queryable): Promise<string[]> => {
    await client.query({ text: 'SELECT 1', query_timeout: timeout } as { text: string })
    return pendingFor(app, client)
  }
  // With a full pool, use a separate connection. Failing readiness would only overload other
  // replicas.
  if (!hasRoom(pool))
    return withClient(await url(role), ask, {
      connectionTimeoutMillis: timeout,
      query_timeout: timeout,
    })
  // One connection serves all of the check, since the pool can fill up between two queries.
  const client = await pool.connect()
  client.on('error', ignore)
  try {
    const pending = await ask(client)
    client.removeListener('error', ignore).release()
    return pending
  } catch (error) {
    client.release(true)
    throw error
  }
}

export async function checkDatabase(app: App, role: DatabaseRole): Promise<void> {
  const pending = await pendingOn(app, role).catch((cause: unknown) => {
    const reason = whyDown(app) ?? reasonOf(cause)
    throw new Error(`The ${role} database is unreachable: ${reason}`, { cause })
  })
  if (pending.length === 0) return
  throw new Error(
    role === 'primary'
      ? `Migrations are pending: ${pending.join(', ')}. Run: autumn migrate`
      : `The replica has not replayed these migrations: ${pending.join(', ')}.`,
  )
}

interface ReplicaWatch {
  /** The last known state, which is looked at again in the background once it is old. */
  usable(): boolean | Promise<boolean>
  failed(error: unknown): void
}

/** For `replica_fallback = "primary"`. */
export const replicaWatch: (app: App) => ReplicaWatch = defineService('db.replicaWatch', (app) => {
  const log = app.log.named('db')
  let usable: boolean | undefined
  let checking: Promise<boolean> | undefined
  let checkedAt = 0
  function note(now: boolean, error?: unknown): boolean {
    if (!now && usable !== false) log.warn(`Reading from the primary instead. ${reasonOf(error)}`)
    if (now && usable === false) log.info('Reading from the replica again.')
    checkedAt = Date.now()
    return (usable = now)
  }
  return {
    usable() {
      if (Date.now() - checkedAt > RECHECK_MS) {
        checking ??= app
          .run(() => checkDatabase(app, 'replica'))
          .then(
            () => note(true),
            (error: unknown) => note(false, error),
          )
          .finally(() => (checking = undefined))
      }
      return usable ?? checking!
    },
    failed: (error) => void note(false, error),
  }
})
