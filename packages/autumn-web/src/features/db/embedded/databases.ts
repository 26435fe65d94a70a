import { randomBytes } from 'node:crypto'
import { join } from 'node:path'
import { processWide } from '../../../plugin/index.ts'
import { quote, withClient, withDatabase } from '../connection/sql.ts'
import { type Lease, leaseServer, type Observer } from './lease.ts'

export const EMBEDDED_FOLDER = '.autumn/postgres'
export const TEST_FOLDER = '.autumn/postgres-test'

/** A database that stays available until it is released. */
export interface DatabaseHandle {
  url: string
  release(): Promise<void>
  whyDown?: Lease['whyDown']
}

async function onLease(
  lease: Lease,
  name: string,
  make: Parameters<typeof withClient>[1],
): Promise<string> {
  try {
    await withClient(lease.url, make)
    return withDatabase(lease.url, name)
  } catch (error) {
    await lease.release()
    throw error
  }
}

/** The database that `dev` and `standalone` share. */
export async function embeddedDatabase(root: string, observer?: Observer): Promise<DatabaseHandle> {
  const lease = await leaseServer(join(root, EMBEDDED_FOLDER), 'durable', observer)
  const url = await onLease(lease, 'app', async (client) => {
    await client.query('SELECT pg_advisory_lock(1)')
    const { rowCount } = await client.query(`SELECT FROM pg_database WHERE datname = 'app'`)
    if (!rowCount) await client.query('CREATE DATABASE app')
  })
  return { url, release: lease.release, whyDown: lease.whyDown }
}

const lasting = processWide('db.leases', () => new Map<string, Promise<Lease>>())

/** Keeps a server running until this process ends, for a process that restarts its app. */
export function keepUntilExit(home: string): Promise<Lease> {
  if (!lasting.has(home)) {
    lasting.set(home, leaseServer(home, 'durable'))
    lasting.get(home)!.catch(() => lasting.delete(home))
  }
  return lasting.get(home)!
}

/** A new database on the app's test server, which shares nothing with the development one. */
export async function scratchDatabase(
  root: string,
  template: string = 'template1',
): Promise<DatabaseHandle> {
  const lease = await leaseServer(join(root, TEST_FOLDER), 'disposable')
  const prefix = `scratch_${lease.generation}_`
  const name = prefix + randomBytes(6).toString('hex')
  const url = await onLease(lease, name, async (client) => {
    const { rows: leftOver } = await client.query<{ datname: string }>(
      `SELECT datname FROM pg_database WHERE starts_with(datname, 'scratch_') AND NOT starts_with(datname, $1)`,
      [prefix],
    )
    // Drops the databases of an earlier run that was killed. One that is still in use fails, and
    // stays.
    for (const { datname } of leftOver)
      await client.query(`DROP DATABASE IF EXISTS ${quote(datname)}`).catch(() => {})
    await client.query(`CREATE DATABASE ${name} TEMPLATE ${quote(template)}`)
  })
  const drop = `DROP DATABASE IF EXISTS ${name} WITH (FORCE)`
  return {
    url,
    async release() {
      await withClient(lease.url, (client) => client.query(drop)).finally(lease.release)
    },
  }
}
