'use server'
import { action, announce, HttpError, type Invalid, invalid, log, redirect } from 'autumn-web'
import { z } from 'zod'
import { titleOf } from './model/keys.ts'
import type { Model } from './model/types.ts'
import { type Posted, searchFor, setSubmittedForm, writableFields } from './records/input.ts'
import { requireAction, BULK, MAX_BULK, rowsByKey } from './records/bulk.ts'
import { createRow, deleteRow, runAction, updateRow } from './records/write.ts'
import { gate, importJobs, requireModel, requireRow, rowUrl, site, url } from './site.ts'

const guarded = { middleware: [gate] }
const PAST_TENSE = { retry: 'retried', discard: 'discarded' }

/** Turns a 409 or 422 into form errors. Those of fields not on the form become its main message. */
function toInvalid(error: unknown, model: Model, onForm: string[] = []): Invalid {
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
    const model = await requireModel(_model)
    const row = _record === undefined ? undefined : await requireRow(model, String(_record))
    const posted: Posted = new Map(
      Object.entries(fields).map(([name, value]) => [
        name,
        [value].flat().filter((text) => typeof text === 'string'),
      ]),
    )
    setSubmittedForm(posted)
    const names = writableFields(model, row).map((field) => field.name)
    const then = posted.get('_then')?.[0]
    // Searching for a related row shows the form again, with all that was typed.
    if (then === 'find' || names.some((name) => searchFor(posted, name))) return invalid({})
    let saved
    try {
      saved = await (row ? updateRow(model, row, posted, true) : createRow(model, posted, true))
    } catch (error) {
      return toInvalid(error, model, names)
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
    const model = await requireModel(_model)
    const row = await requireRow(model, _record)
    try {
      await deleteRow(model, row)
    } catch (error) {
      return toInvalid(error, model)
    }
    announce(`Deleted “${titleOf(model, row)}”.`)
    redirect(url([model.slug]))
  },
  guarded,
)

export const runBulk = action(
  z.object({ _model: z.string(), [BULK.action]: z.string(), _keys: z.string(), _list: z.string() }),
  async ({ _model, [BULK.action]: name, _keys, _list }) => {
    const model = await requireModel(_model)
    const chosen = await requireAction(model, name)
    // `keyText` escapes slashes, so they can separate keys.
    const rows = await rowsByKey(model, _keys.split('/'))
    if (rows.length === 0) return invalid({}, 'None of these exist any more.')
    if (rows.length > MAX_BULK) return invalid({}, `Choose at most ${MAX_BULK} at a time.`)
    try {
      announce(await runAction(model, name, chosen, rows))
    } catch (error) {
      return toInvalid(error, model)
    }
    redirect(url([model.slug], new URLSearchParams(_list)))
  },
  guarded,
)

export const changeJob = action(
  z.object({ id: z.string(), change: z.enum(['retry', 'discard']) }),
  async ({ id, change }) => {
    const { retryJob, discardJob } = await importJobs()
    const done = await (change === 'retry' ? retryJob(id) : discardJob(id))
    if (done) {
      log
        .named('admin')
        .info(`A job was ${PAST_TENSE[change]}.`, { job: id, by: (await site().actor())?.name })
      announce(`The job was ${PAST_TENSE[change]}.`)
    } else
      announce(
        `The job was not ${PAST_TENSE[change]}: it is running, finished or gone, or another holds its key.`,
      )
    redirect(url([site().jobs!]))
  },
  guarded,
)
