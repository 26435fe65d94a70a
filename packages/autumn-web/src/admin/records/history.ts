import { db, type SchemaDefinition } from 'autumn-web/db'
import { keyText, titleOf } from '../model/keys.ts'
import type { AdminRow, Model } from '../model/types.ts'
import { toText } from '../model/values.ts'
import { truncate } from '../model/labels.ts'
import { site } from '../site.ts'

const MAX_TEXT = 200

export const historySchema: SchemaDefinition = {
  name: 'autumn_admin',
  migrations: [
    {
      name: '001_history',
      sql: `
        CREATE TABLE history (
          id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
          at timestamptz NOT NULL DEFAULT now(),
          actor_id text,
          actor_name text,
          model text NOT NULL,
          record_key text NOT NULL,
          title text NOT NULL,
          action text NOT NULL,
          changes jsonb NOT NULL
        );
        CREATE INDEX ON history (model, record_key, id)`,
    },
  ],
}

/** A password has neither `from` nor `to`. */
export interface Change {
  field: string
  from?: string
  to?: string
}

export interface Entry {
  id: string
  at: Date
  actor: string | null
  model: Model
  key: string
  title: string
  action: string
  changes: Change[]
}

const historyText = (text: string): string =>
  truncate(text, MAX_TEXT).toWellFormed().replaceAll('\0', '')

export function changesOf(model: Model, data: AdminRow, before: AdminRow): Change[] {
  return model.fields
    .filter(({ name }) => name in data)
    .map((field) => {
      const { name } = field
      if (field.widget === 'password') return { field: name }
      return {
        field: name,
        from: historyText(toText(field, before[name])),
        to: historyText(toText(field, data[name])),
      }
    })
}

/** Adds a history entry for each row. Call it in the transaction that makes the change. */
export async function recordHistory(
  model: Model,
  action: string,
  rows: AdminRow[],
  changes: Change[] = [],
): Promise<void> {
  const actor = await site().actor()
  const records = rows.map((row) => ({
    key: keyText(model, row),
    title: historyText(titleOf(model, row)),
  }))
  await db.$executeRaw`
    INSERT INTO autumn_admin.history (actor_id, actor_name, model, record_key, title, action, changes)
    SELECT ${actor ? String(actor.id) : null}, ${actor?.name ?? null}, ${model.name}, key, title, ${action},
      ${JSON.stringify(changes)}::jsonb
    FROM jsonb_to_recordset(${JSON.stringify(records)}::jsonb) AS record (key text, title text)`
}

/**
 * Returns history entries, newest first.
 *
 * @param range `key` limits them to one record. The caller must check that the user may view it.
 */
export async function readHistory(
  models: Model[],
  { key, skip = 0, take }: { key?: string | undefined; skip?: number; take: number },
): Promise<Entry[]> {
  // A `scope` cannot filter entries, so those of a scoped model are shown only on a record's page.
  const names = models
    .filter((model) => key !== undefined || !model.options.scope)
    .map(({ name }) => name)
  const rows = await db.$queryRaw<(Omit<Entry, 'model'> & { model: string })[]>`
    SELECT id::text, at, actor_name AS actor, model, record_key AS key, title, action, changes
    FROM autumn_admin.history
    WHERE model = ANY (${names}::text[]) AND (${key ?? null}::text IS NULL OR record_key = ${key ?? null})
    ORDER BY history.id DESC LIMIT ${take} OFFSET ${skip}`
  return rows.map((row) => ({ ...row, model: models.find(({ name }) => name === row.model)! }))
}
