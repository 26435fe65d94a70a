import { quote } from '../connection/sql.ts'
import type { Queryable } from './history.ts'

/** Empties the current schema and drops the others named. What else the database holds is not ours. */
export async function dropEverything(client: Queryable, schemas: string[]): Promise<void> {
  const { rows } = await client.query('SELECT current_schema() AS name')
  const current: string = rows[0].name ?? 'public'
  const all = [...new Set([current, ...schemas])].map(quote)
  await client.query(
    `DROP SCHEMA IF EXISTS ${all.join(', ')} CASCADE; CREATE SCHEMA ${quote(current)}`,
  )
}
