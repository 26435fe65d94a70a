// Reads a submitted form or JSON body. Only writable fields are read, so nothing else can be set.
import { HttpError, request } from 'autumn-web'
import { createHash } from 'node:crypto'
import { isLinkList, MAX_LINKS } from '../model/fields.ts'
import type { AdminRow, Description, Field } from '../model/types.ts'
import { BadValue, fromItemText, fromText, itemTexts, toText } from '../model/values.ts'

/** The submitted values, as text, by field name. */
export type Posted = ReadonlyMap<string, string[]>

/** The hidden field with a hash of each value that the form showed, to tell which were edited. */
export const SEEN = '_seen'

/** The prefix of a relation's search box, which appears when there are too many rows to list. */
export const SEARCH_PREFIX = '_find.'

export const searchFor = (posted: Posted | undefined, name: string): string =>
  posted?.get(SEARCH_PREFIX + name)?.[0]?.trim() ?? ''

const submitted = new WeakMap<Request, Posted>()

/** Passes the values to the page that shows the form again, whose dropdowns must include them. */
export const setSubmittedForm = (posted: Posted): void => void submitted.set(request(), posted)
export const submittedForm = (): Posted | undefined => submitted.get(request())

export const isCheckbox = (field: Field): boolean =>
  field.type === 'boolean' && !field.many && !field.optional
export const isMultiple = (field: Field): boolean =>
  Boolean(field.many && (field.options ?? field.relation))

export function writableFields(model: Description, row: AdminRow | undefined): Field[] {
  if (!row) return model.fields.filter((field) => field.creatable)
  return model.fields.filter(
    (field) => field.editable && !(isLinkList(field) && row[field.name]?.length > MAX_LINKS),
  )
}

/** A hash that is the same for values which look the same in a form. */
function digest(field: Field, value: unknown): string {
  const text = isMultiple(field)
    ? JSON.stringify([...new Set(itemTexts(field, value))].toSorted())
    : toText(field, value)
  return digestText(text)
}

const digestText = (text: string): string =>
  createHash('sha256').update(text.replaceAll(/\r\n?/g, '\n')).digest('base64url').slice(0, 16)

export function seenText(model: Description, row: AdminRow): string {
  const fields = writableFields(model, row).filter((field) => field.widget !== 'password')
  return new URLSearchParams(
    fields.map((field) => [field.name, digest(field, row[field.name])]),
  ).toString()
}

const REQUIRED = new BadValue('This is required.')

/** A dropdown's value must be one of its options, or the value that is already stored. */
function checkOption(field: Field, value: unknown, row: AdminRow | undefined): unknown {
  const stored = itemTexts(field, row?.[field.name])
  const allowed = (text: string): boolean =>
    stored.includes(text) || field.options!.some((option) => option.value === text)
  if (field.options && !itemTexts(field, value).every(allowed))
    throw new BadValue('Choose one of the options.')
  return value
}

/** Returns `undefined` if the field should get its default. */
function valueOf(field: Field, texts: string[], row: AdminRow | undefined): unknown {
  if (isMultiple(field)) {
    const items = texts.filter(Boolean).map((text) => fromItemText(field, text))
    return checkOption(field, items, row)
  }
  const text = texts.at(-1) ?? ''
  if (text.trim()) return checkOption(field, fromText(field, text), row)
  if (isCheckbox(field)) return false
  if (field.many) return []
  const cleared = field.initial !== undefined && texts.length > 0
  if (!row && field.hasDefault && !(cleared && field.optional)) return undefined
  if (field.optional) return null
  if (field.type === 'string' && field.initial === '') return ''
  throw REQUIRED
}

/** Returns `undefined` if the field was not edited. */
function changeOf(
  field: Field,
  posted: Posted,
  row: AdminRow | undefined,
  options: ReadOptions,
): unknown {
  const sent = posted.get(field.name)
  if (field.widget === 'password') {
    if (sent?.at(-1)) return fromItemText({ ...field, maxLength: undefined }, sent.at(-1)!)
    if (row || field.optional || field.hasDefault) return undefined
    throw REQUIRED
  }
  const seen = options.seen.get(field.name)
  // A browser sends nothing for an unticked box, or for a list with nothing chosen.
  const absenceIsValue = isCheckbox(field) ? options.form : isMultiple(field) && seen !== null
  if (!sent && !absenceIsValue && (row || field.hasDefault || field.many)) return undefined
  if (!row) return valueOf(field, sent ?? [], row)
  const before = seen ?? digest(field, row[field.name])
  if (sent && !isMultiple(field) && digestText(sent.at(-1) ?? '') === before) return undefined
  const value = valueOf(field, sent ?? [], row)
  return digest(field, value) === before ? undefined : value
}

async function validated({ schema }: Field, value: unknown): Promise<unknown> {
  if (!schema || value === null) return value
  const result = await schema['~standard'].validate(value)
  if (result.issues) throw new BadValue(result.issues[0]?.message)
  return result.value
}

interface ReadOptions {
  form: boolean
  seen: URLSearchParams
}

/**
 * Returns the values of the fields that were edited. Passwords are not hashed yet.
 *
 * @param form whether it came as an HTML form, rather than as JSON
 */
export async function readChanges(
  model: Description,
  posted: Posted,
  row: AdminRow | undefined,
  form: boolean,
): Promise<AdminRow> {
  const options = { form, seen: new URLSearchParams(posted.get(SEEN)?.[0]) }
  const data: AdminRow = {}
  const errors: Record<string, string> = {}
  for (const field of writableFields(model, row)) {
    try {
      const value = changeOf(field, posted, row, options)
      if (value !== undefined) data[field.name] = await validated(field, value)
    } catch (error) {
      if (!(error instanceof BadValue)) throw error
      errors[field.name] = error.message
    }
  }
  if (Object.keys(errors).length === 0) return data
  throw new HttpError(422, 'Some fields need another look.', { errors })
}
