// Every write goes through this file, which authorizes it, runs it in a transaction and records it.
import { HttpError } from 'autumn-web'
import { hashPassword } from 'autumn-web/auth'
import { ConflictError, db } from 'autumn-web/db'
import { keyOf, titleOf } from '../model/keys.ts'
import { LOCK_VERSION } from '../model/resolve.ts'
import type { AdminAction, AdminRow, Model } from '../model/types.ts'
import { itemTexts } from '../model/values.ts'
import { countWithLabel, lowerFirst } from '../model/labels.ts'
import { toFormError } from '../prisma/errors.ts'
import { can, authorize } from '../site.ts'
import { choicesFor } from './choices.ts'
import { changesOf, recordHistory } from './history.ts'
import { type Posted, readChanges } from './input.ts'

export const DELETE = 'delete'
const TIMEOUT_MS = 60_000

/** Refuses a link to a row that the user's dropdown would not have offered. */
async function checkLinks(model: Model, data: AdminRow, row?: AdminRow): Promise<void> {
  const errors: Record<string, string> = {}
  for (const field of model.fields.filter((each) => each.relation)) {
    const kept = itemTexts(field, row?.[field.name])
    const added = new Set(itemTexts(field, data[field.name]).filter((text) => !kept.includes(text)))
    if ((await choicesFor(field, [...added])).length < added.size)
      errors[field.name] = 'Choose one of the options. This one may have been deleted.'
  }
  if (Object.keys(errors).length > 0) throw new HttpError(422, undefined, { errors })
}

/** Runs `work` in a transaction, and removes the `secrets` from any error, which may be logged. */
async function inTransaction<T>(work: () => Promise<T>, secrets: string[] = []): Promise<T> {
  try {
    return await db.$transaction(work, { timeout: TIMEOUT_MS })
  } catch (error) {
    const formError = toFormError(error)
    if (formError || secrets.length === 0) throw formError ?? error
    const text = error instanceof Error ? (error.stack ?? error.message) : String(error)
    throw new Error(secrets.reduce((rest, secret) => rest.replaceAll(secret, '[hidden]'), text))
  }
}

/** Hashes the passwords in `data`, stores it, and records the change in the history. */
async function store(
  model: Model,
  data: AdminRow,
  before: AdminRow | undefined,
  write: (data: AdminRow) => AdminRow | Promise<AdminRow>,
): Promise<AdminRow> {
  await checkLinks(model, data, before)
  const hashes: Record<string, string> = {}
  for (const { name, widget } of model.fields) {
    if (widget === 'password' && name in data) hashes[name] = await hashPassword(String(data[name]))
  }
  return inTransaction(async () => {
    const row = await write({ ...data, ...hashes })
    if (model.options.scope && !(await model.store.get(keyOf(model, row))))
      throw new HttpError(
        422,
        `With these values it would not be among your ${lowerFirst(model.pluralLabel)}.`,
      )
    await recordHistory(
      model,
      before ? 'update' : 'create',
      [row],
      changesOf(model, data, before ?? {}),
    )
    return row
  }, Object.values(hashes))
}

export async function createRow(model: Model, posted: Posted, form: boolean): Promise<AdminRow> {
  await authorize(model, 'create')
  return store(
    model,
    await readChanges(model, posted, undefined, form),
    undefined,
    model.store.create!,
  )
}

/** Resolves to `undefined` when there was nothing to change. */
export async function updateRow(
  model: Model,
  row: AdminRow,
  posted: Posted,
  form: boolean,
): Promise<AdminRow | undefined> {
  await authorize(model, 'update', row)
  const changed = await readChanges(model, posted, row, form)
  if (Object.keys(changed).length === 0) return undefined
  const version = posted.get(LOCK_VERSION)?.[0]
  if (model.versioned && version && version !== String(row[LOCK_VERSION])) throw new ConflictError()
  const lock = model.versioned ? { [LOCK_VERSION]: row[LOCK_VERSION] } : {}
  return store(model, changed, row, (data) =>
    model.store.update!(keyOf(model, row), { ...data, ...lock }),
  )
}

/** The bulk actions that the visitor may run, by name. */
export async function actionsOf(model: Model): Promise<Map<string, AdminAction>> {
  const remove: AdminAction = {
    label: 'Delete',
    async run(rows) {
      for (const row of rows) {
        try {
          await model.store.delete!(keyOf(model, row))
        } catch (error) {
          // Deleting an earlier row may have deleted this one by cascade.
          if (toFormError(error)?.status !== 404) throw error
        }
      }
      const what =
        rows.length === 1 ? `“${titleOf(model, rows[0]!)}”` : countWithLabel(rows.length, model)
      return `Deleted ${what}.`
    },
  }
  const actions = new Map<string, AdminAction>()
  const { [DELETE]: ownDelete = remove, ...others } = model.options.actions ?? {}
  for (const [name, action] of Object.entries({ ...others, [DELETE]: ownDelete })) {
    if (action && (await can(model, name))) actions.set(name, action)
  }
  return actions
}

export async function deleteRow(model: Model, row: AdminRow): Promise<void> {
  await authorize(model, DELETE, row)
  await inTransaction(async () => {
    await model.store.delete!(keyOf(model, row))
    await recordHistory(model, DELETE, [row])
  })
}

/** Runs a bulk action in one transaction, and returns the message to announce. */
export async function runAction(
  model: Model,
  name: string,
  action: AdminAction,
  rows: AdminRow[],
): Promise<string> {
  for (const row of rows) await authorize(model, name, row)
  return inTransaction(async () => {
    const result = await action.run(rows)
    await recordHistory(model, name, rows)
    return typeof result === 'string'
      ? result
      : `${action.label}: done for ${countWithLabel(rows.length, model)}.`
  })
}
