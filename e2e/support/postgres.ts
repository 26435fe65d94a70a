// The server behind a `DATABASE_URL`: the system's PostgreSQL, as in production, not the embedded one.
import { randomBytes } from 'node:crypto'
import { chownSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { SERVER_USER } from '../../packages/autumn-web/src/features/db/embedded/binaries.ts'
import {
  withClient,
  withDatabase,
} from '../../packages/autumn-web/src/features/db/connection/sql.ts'
import { findPostgres } from '../../scripts/programs.ts'
import { freePort, launch, type Process, until } from './processes.ts'

/** Runs SQL on a connection of its own, and gives the rows of its last statement. */
export async function sql(url: string, text: string, values?: unknown[]): Promise<any[]> {
  return [await withClient(url, (client) => client.query(text, values))].flat().at(-1)!.rows
}

export interface Postgres {
  /** Of an empty database that nothing else uses. */
  url: string
  /** The URL of another one. */
  createDatabase(): Promise<string>
  /** Ends the server and removes its files. */
  stop(): Promise<void>
  /** `kill -9`. It stays down until `restart()`. */
  kill(): Promise<void>
  /** Comes back on the same port. */
  restart(): Promise<void>
  /** A streaming replica. */
  startReplica(): Promise<Postgres>
}

const ROLE = 'autumn'
const READY = /ready to accept (read.only )?connections/

async function createDatabase(server: string): Promise<string> {
  const name = `test_${randomBytes(6).toString('hex')}`
  await sql(server, `CREATE DATABASE ${name}`)
  return withDatabase(server, name)
}

/** Outside the checkout, which the server's user may be unable to reach. */
function newHome(): string {
  const home = mkdtempSync(join(tmpdir(), 'autumn-postgres-'))
  if (SERVER_USER) chownSync(home, SERVER_USER.uid, SERVER_USER.gid)
  return home
}

function program(home: string, name: string, ...args: string[]): Process {
  const folder = findPostgres()
  if (!folder) throw new Error('The tests need PostgreSQL. Run: sudo apt-get install postgresql')
  return launch(join(folder, name), ['-D', join(home, 'data'), ...args], {
    cwd: home,
    env: { LC_ALL: 'C' },
    ...SERVER_USER,
  })
}

async function succeeds(started: Process): Promise<void> {
  if ((await started.exited) !== 0) throw new Error(started.log())
}

/** @param address the credentials and the database; the port is chosen here */
async function serve(home: string, address: string): Promise<Postgres> {
  const url = Object.assign(new URL(address), { port: await freePort() })
  const settings = [
    `port=${url.port}`,
    'listen_addresses=127.0.0.1',
    'unix_socket_directories=',
    'max_connections=200',
    'shared_buffers=64MB',
    'dynamic_shared_memory_type=mmap',
    'wal_retrieve_retry_interval=200',
    // This gives up safety from power cuts only, not from `kill -9`.
    'fsync=off',
  ].flatMap((setting) => ['-c', setting])
  let server: Process | undefined

  async function end(signal: NodeJS.Signals): Promise<void> {
    await server?.stop(signal)
    server = undefined
  }
  async function restart(): Promise<void> {
    await end('SIGINT')
    // The backends of a killed server block a new one until the system has cleared them away.
    await until(
      () => (server = program(home, 'postgres', ...settings)).waitFor(READY).catch(() => false),
      () => `PostgreSQL to start:\n${server?.log()}`,
    )
  }
  await restart()
  return {
    url: url.href,
    createDatabase: () => createDatabase(url.href),
    stop: () => end('SIGQUIT').then(() => rmSync(home, { recursive: true, force: true })),
    kill: () => end('SIGKILL'),
    restart,
    async startReplica() {
      const copy = newHome()
      const options = ['--write-recovery-conf', '--checkpoint=fast', '--no-sync']
      await succeeds(program(copy, 'pg_basebackup', `--dbname=${this.url}`, ...options))
      return serve(copy, this.url)
    },
  }
}

/** Starts a server of the test's own on a free loopback port. */
export async function startPostgres(): Promise<Postgres> {
  const home = newHome()
  const password = randomBytes(12).toString('hex')
  writeFileSync(join(home, 'password'), password)
  const options = ['--auth=scram-sha-256', '--encoding=UTF8', '--locale=C.UTF-8', '--no-sync']
  await succeeds(program(home, 'initdb', `--username=${ROLE}`, '--pwfile=password', ...options))
  const server = await serve(home, `postgresql://${ROLE}:${password}@127.0.0.1/postgres`)
  return Object.assign(server, { url: await server.createDatabase() })
}
