import type pg from 'pg'
import { type AssetStore, currentApp } from '../../plugin/index.ts'
import { connections } from './connection/connections.ts'
import { sqlState } from './connection/sql.ts'

async function query(text: string, values: unknown[]): Promise<pg.QueryResult['rows']> {
  const pool = await connections(currentApp('db')).pool.primary()
  const result = await pool.query(text, values).catch((cause: unknown) => {
    if (sqlState(cause) !== '42P01') throw cause
    throw new Error(
      'The schema autumn_assets is missing. Run `autumn migrate` as a role that may create a schema.',
      { cause },
    )
  })
  return result.rows
}

/** The browser's files of every build that runs, or lately ran, on this database. */
export const assetStore: AssetStore = {
  async keep(names, read) {
    // Locked in one order, since replicas of two builds can have files in common.
    const rows = await query(
      `UPDATE autumn_assets.files SET used_at = now() WHERE name IN (
         SELECT name FROM autumn_assets.files WHERE name = ANY($1) ORDER BY name FOR UPDATE
       ) RETURNING name`,
      [names],
    )
    const stored = new Set(rows.map((row) => row.name))
    for (const name of names.filter((each) => !stored.has(each))) {
      await query(
        'INSERT INTO autumn_assets.files (name, content) VALUES ($1, $2) ON CONFLICT DO NOTHING',
        [name, await read(name)],
      )
    }
  },
  async get(name) {
    const [row] = await query('SELECT content FROM autumn_assets.files WHERE name = $1', [name])
    return row?.content
  },
  async prune(ageSecs) {
    await query(
      `DELETE FROM autumn_assets.files WHERE name IN (
         SELECT name FROM autumn_assets.files WHERE used_at < now() - make_interval(secs => $1)
         FOR UPDATE SKIP LOCKED
       )`,
      [ageSecs],
    )
  },
}
