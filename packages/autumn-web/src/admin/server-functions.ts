'use server'
import { action, announce, HttpError, type Invalid, invalid, log, redirect } from 'autumn-web'
import { z } from 'zod'
import { titleOf } from './model/keys.ts'
import type { Model } from './model/types.ts'
import { keepPosted, searchFor } from './records/finding.ts'
import { type Posted, writableFields } from './records/input.ts'
import { queue } from './records/queue.ts'
import { actionAt, BULK, MAX_BULK, rowsByKey } from './records/selection.ts'
import { createRow, deleteRow, runAction, updateRow } from './records/write.ts'
import { gate, modelAt, rowAt, rowUrl, site, url } from './site.ts'

const guarded = { middleware: [gate] }
const PAST = { retry: 'retried', discard: 'discarded' }

/** What the data refused, as the form shows it. A message needs a field on the form to hang on. */
function refusal(error: unknown, model: Model, onForm: string[] = []): Invalid {
  const shown = error instanceof HttpError && (error.status === 409 || error.status === 422)
  if (!shown) throw error
  if (error.code === 'conflict' && !error.errors && onForm.length > 0) throw error
  if (!error.errors) return invalid({}, error.message)
  const entries = Object.entries(error.errors)
  const elsewhere = entries
    .filter(([name]) => !onForm.includes(name))
    .map(([name, text]) => `${model.fields.find((f) => f.name === name)?.label ?? name}: ${text}`)
  const errors = Object.fromEntries(entries.filter(([name]) => onForm.includes(name)))
  return invalid(errors, elsewhere.join(' ') || undefined)
}

export const save = action(
  z.looseObject({ _model: z.string() }),
  async ({ _model, _record, ...fields }) => {
    const model = await modelAt(_model)
    const row = _record === undefined ? undefined : await rowAt(model, String(_record))
    const posted: Posted = new Map(
      Object.entries(fields).map(([name, value]) => [
        name,
        [value].flat().filter((text) => typeof text === 'string'),
      ]),
    )
    keepPosted(posted)
    const names = writableFields(model, row).map((field) => field.name)
    const then = posted.get('_then')?.[0]
    // Searching for a related row shows the form again, with all that was typed.
    if (then === 'find' || names.some((name) => searchFor(posted, name))) return invalid({})
    let saved
    try {
      saved = await (row ? updateRow(model, row, posted, true) : createRow(model, posted, true))
    } catch (error) {
      return refusal(error, model, names)
    }
    announce(
      saved ? `${row ? 'Saved' : 'Created'} “${titleOf(model, saved)}”.` : 'Nothing had changed.',
    )
    redirect(then === 'add' ? url([model.slug, 'new']) : rowUrl(model, saved ?? row!))
  },
  guarded,
)

export const remove = action(
  z.object({ _model: z.string(), _record: z.string() }),
  async ({ _model, _record }) => {
    const model = await modelAt(_model)
    const row = await rowAt(model, _record)
    try {
      await deleteRow(model, row)
    } catch (error) {
      return refusal(error, model)
    }
    announce(`Deleted “${titleOf(model, row)}”.`)
    redirect(url([model.slug]))
  },
  guarded,
)

export const runBulk = action(
  z.object({ _model: z.string(), [BULK.action]: z.string(), _keys: z.string(), _list: z.string() }),
  async ({ _model, [BULK.action]: name, _keys, _list }) => {
    const model = await modelAt(_model)
    const chosen = await actionAt(model, name)
    // A key's text holds no slash.
    const rows = await rowsByKey(model, _keys.split('/'))
    if (rows.length === 0) return invalid({}, 'None of these exist any more.')
    if (rows.length > MAX_BULK) return invalid({}, `Choose at most ${MAX_BULK} at a time.`)
    try {
      announce(await runAction(model, name, chosen, rows))
    } catch (error) {
      return refusal(error, model)
    }
    redirect(url([model.slug], new URLSearchParams(_list)))
  },
  guarded,
)

export const changeJob = action(
  z.object({ id: z.string(), change: z.enum(['retry', 'discard']) }),
  async ({ id, change }) => {
    const { retryJob, discardJob } = await queue()
    const done = await (change === 'retry' ? retryJob(id) : discardJob(id))
    if (done) {
      log
        .named('admin')
        .info(`A job was ${PAST[change]}.`, { job: id, by: (await site().actor())?.name })
      announce(`The job was ${PAST[change]}.`)
    } else
      announce(
        `The job was not ${PAST[change]}: it is running, finished or gone, or another holds its key.`,
      )
    redirect(url([site().jobs!]))
  },
  guarded,
)
