import { db, type SchemaDefinition } from 'autumn-web/db'
import { keyText, titleOf } from '../model/keys.ts'
import type { AdminRow, Model } from '../model/types.ts'
import { toText } from '../model/values.ts'
import { shortened } from '../model/words.ts'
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

const brief = (text: string): string =>
  shortened(text, MAX_TEXT).toWellFormed().replaceAll('\0', '')

export function changesOf(model: Model, data: AdminRow, before: AdminRow): Change[] {
  return model.fields
    .filter(({ name }) => name in data)
    .map((field) => {
      const { name } = field
      if (field.widget === 'password') return { field: name }
      return {
        field: name,
        from: brief(toText(field, before[name])),
        to: brief(toText(field, data[name])),
      }
    })
}

/** Call it in the transaction that makes the change. */
export async function remember(
  model: Model,
  action: string,
  rows: AdminRow[],
  changes: Change[] = [],
): Promise<void> {
  const actor = await site().actor()
  const records = rows.map((row) => ({
    key: keyText(model, row),
    title: brief(titleOf(model, row)),
  }))
  await db.$executeRaw`
    INSERT INTO autumn_admin.history (actor_id, actor_name, model, record_key, title, action, changes)
    SELECT ${actor ? String(actor.id) : null}, ${actor?.name ?? null}, ${model.name}, key, title, ${action},
      ${JSON.stringify(changes)}::jsonb
    FROM jsonb_to_recordset(${JSON.stringify(records)}::jsonb) AS record (key text, title text)`
}

/**
 * Newest first.
 *
 * @param range with `key`, of that record only, which the caller must have been able to read
 */
export async function readHistory(
  models: Model[],
  { key, skip = 0, take }: { key?: string | undefined; skip?: number; take: number },
): Promise<Entry[]> {
  // Entries know nothing of a scope, so those of a scoped model show only with their record.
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
