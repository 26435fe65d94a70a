import { HttpError } from 'autumn-web'
import { keyText, parseKey } from '../model/keys.ts'
import { defaultQuery, readList } from '../model/query.ts'
import type { AdminAction, AdminRow, Model } from '../model/types.ts'
import { findRow } from '../site.ts'
import { actionsOf } from './write.ts'

/** One bulk action is one transaction, so it must stay short. */
export const MAX_BULK = 1000

/** The bulk form's own fields. No Prisma field starts with `_`, so no filter has these names. */
export const BULK = { action: '_do', scope: '_on', key: '_key' } as const

export async function requireAction(model: Model, name: string): Promise<AdminAction> {
  const action = (await actionsOf(model)).get(name)
  if (action) return action
  throw new HttpError(403, 'That action is not available.')
}

/** Loads the rows with these keys, without those that no longer exist. */
export async function rowsByKey(model: Model, texts: string[]): Promise<AdminRow[]> {
  const unique = [...new Set(texts)].slice(0, MAX_BULK + 1)
  const [column, ...others] = model.key
  if (model.effects && others.length === 0 && !model.options.get) {
    const value = unique.flatMap((text) => parseKey(model, text)?.[column!.name] ?? [])
    const conditions = [{ field: column!.name, is: 'in' as const, value }]
    const rows = await model.store.list(defaultQuery(model, { conditions, take: unique.length }))
    // If the app replaces `list`, its version may ignore this condition.
    const picked = rows.filter((row) => unique.includes(keyText(model, row)))
    if (picked.length === rows.length) return rows
  }
  const rows: AdminRow[] = []
  for (const text of unique) {
    const row = await findRow(model, text)
    if (row) rows.push(row)
  }
  return rows
}

/** The ticked rows, the page, or every match. More than `MAX_BULK` rows means too many. */
export async function selectedRows(model: Model, params: URLSearchParams): Promise<AdminRow[]> {
  const scope = params.get(BULK.scope)
  if (scope !== 'page' && scope !== 'all') return rowsByKey(model, params.getAll(BULK.key))
  const { query, errors } = readList(model, params)
  if (Object.keys(errors).length > 0) return []
  return model.store.list(scope === 'page' ? query : { ...query, skip: 0, take: MAX_BULK + 1 })
}
