import { randomBytes } from 'node:crypto'
import { appendFileSync, cpSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { leaseServer } from '../../packages/autumn-web/src/db/embedded/lease.ts'
import { withClient, withDatabase } from '../../packages/autumn-web/src/db/sql.ts'

/** Runs SQL on a connection of its own, and gives the rows of its last statement. */
export async function sql(url: string, text: string, values?: unknown[]): Promise<any[]> {
  return [await withClient(url, (client) => client.query(text, values))].flat().at(-1)!.rows
}

export interface Postgres {
  /** Of an empty database that nothing else uses. */
  url: string
  /** The URL of another one. */
  createDatabase(): Promise<string>
  /** The server stops when its last user has called this, or has ended. */
  stop(): Promise<void>
}

async function createDatabase(server: string): Promise<string> {
  const name = `test_${randomBytes(6).toString('hex')}`
  await sql(server, `CREATE DATABASE ${name}`)
  return withDatabase(server, name)
}

/** A fresh database on the one server that all tests of the run share. */
export async function startPostgres(): Promise<Postgres> {
  const lease = await leaseServer(join(process.env.E2E_FOLDER!, 'postgres'), 'disposable')
  return {
    url: await createDatabase(lease.url),
    createDatabase: () => createDatabase(lease.url),
    stop: lease.release,
  }
}

export interface OwnPostgres extends Postgres {
  /** `kill -9`. It stays down until `restart()`. */
  kill(): Promise<void>
  /** Comes back on the same port. */
  restart(): Promise<void>
  /** A streaming replica. The primary is briefly stopped to be copied. */
  startReplica(): Promise<OwnPostgres>
}

const newHome = () => mkdtempSync(join(process.env.E2E_FOLDER!, 'postgres-'))

function copyAsStandby(from: string, primary: URL): string {
  const home = newHome()
  const data = join(home, 'data')
  cpSync(join(from, 'data'), data, { recursive: true })
  const { port: _port, ...settings } = JSON.parse(readFileSync(join(from, 'server.json'), 'utf8'))
  writeFileSync(join(home, 'server.json'), JSON.stringify(settings))
  writeFileSync(join(data, 'standby.signal'), '')
  appendFileSync(
    join(data, 'postgresql.auto.conf'),
    `primary_conninfo = 'host=127.0.0.1 port=${primary.port} user=${primary.username} password=${primary.password}'
wal_retrieve_retry_interval = 200\n`,
  )
  return home
}

async function serve(home: string, database?: string): Promise<OwnPostgres> {
  let lease = await leaseServer(home, 'durable')
  const url = database ? withDatabase(lease.url, database) : await createDatabase(lease.url)
  async function restart() {
    await lease.release()
    lease = await leaseServer(home, 'durable')
  }
  return {
    url,
    createDatabase: () => createDatabase(url),
    stop: () => lease.release(),
    restart,
    kill() {
      process.kill(parseInt(readFileSync(join(home, 'data/postmaster.pid'), 'utf8')), 'SIGKILL')
      return lease.release()
    },
    async startReplica() {
      await lease.release()
      const copy = copyAsStandby(home, new URL(url))
      await restart()
      return serve(copy, new URL(url).pathname.slice(1))
    },
  }
}

/** A server of the test's own, to kill or replicate. It costs a couple of seconds. */
export const startOwnPostgres = (): Promise<OwnPostgres> => serve(newHome())
