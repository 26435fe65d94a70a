import type pg from 'pg'
import { sqlState } from '../connection/sql.ts'
import type { Migration } from './folder.ts'

/** A pool, or one connection. */
export type Queryable = Pick<pg.ClientBase, 'query'>

/** Prisma's table, column for column. */
export const CREATE_HISTORY = `CREATE TABLE IF NOT EXISTS _prisma_migrations (
  id varchar(36) PRIMARY KEY NOT NULL,
  checksum varchar(64) NOT NULL,
  finished_at timestamptz,
  migration_name varchar(255) NOT NULL,
  logs text,
  rolled_back_at timestamptz,
  started_at timestamptz NOT NULL DEFAULT now(),
  applied_steps_count integer NOT NULL DEFAULT 0
)`

/**
 * Starts the log of a failed migration that left no changes behind, and so is safe to run again.
 */
export const UNDONE = 'Rolled back in full.'

export interface History {
  applied: string[]
  /** Not applied, whether or not they have been tried. */
  pending: string[]
  /** Started and not finished. */
  failed: { name: string; logs: string; undone: boolean }[]
  /** Applied from a file that has since changed. */
  edited: string[]
  /** Applied, but not among the files: the database is ahead. */
  unknown: string[]
}

interface Entry {
  name: string
  checksum: string
  finished: boolean
  logs: string | null
}

async function entriesOf(client: Queryable): Promise<Entry[]> {
  try {
    const { rows } = await client.query<Entry>(
      `SELECT migration_name AS name, checksum, finished_at IS NOT NULL AS finished, logs
       FROM _prisma_migrations WHERE rolled_back_at IS NULL ORDER BY started_at`,
    )
    return rows
  } catch (error) {
    if (sqlState(error) === '42P01') return []
    throw error
  }
}

export async function readHistory(client: Queryable, migrations: Migration[]): Promise<History> {
  const entries = await entriesOf(client)
  const done = new Map(entries.filter((each) => each.finished).map((each) => [each.name, each]))
  const names = migrations.map(({ name }) => name)
  const known = new Set(names)
  return {
    applied: names.filter((name) => done.has(name)),
    pending: names.filter((name) => !done.has(name)),
    failed: entries
      .filter(({ name }) => !done.has(name))
      .map(({ name, logs }) => ({ name, logs: logs ?? '', undone: !!logs?.startsWith(UNDONE) })),
    edited: migrations
      .filter(
        ({ name, checksums }) => done.has(name) && !checksums.includes(done.get(name)!.checksum),
      )
      .map(({ name }) => name),
    unknown: [...done.keys()].filter((name) => !known.has(name)),
  }
}
