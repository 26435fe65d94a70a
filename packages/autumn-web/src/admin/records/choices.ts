// Loads the rows that a relation can point to. However many there are, only a few are loaded.
import { titleOf } from '../model/keys.ts'
import { defaultQuery } from '../model/query.ts'
import type { AdminOption, AdminQuery, AdminRow, Field, Model } from '../model/types.ts'
import { itemTexts, toText, tryItemText } from '../model/values.ts'
import { truncate } from '../model/labels.ts'
import { can, rowUrl, site } from '../site.ts'

/** With more related rows than this, a dropdown gets a search box. */
export const MAX_CHOICES = 100

export interface Choice extends AdminOption {
  /** The URL of the row's page, if its model is registered. */
  href: string | undefined
}

async function load(field: Field, more: (target: Model) => Partial<AdminQuery>): Promise<Choice[]> {
  const { model: name, field: column } = field.relation!
  const target = site().related(name)
  if (!(await can(target, 'view'))) return []
  const rows = await target.store.list(defaultQuery(target, more(target)))
  const linked = site().models.includes(target)
  return rows.map((row) => ({
    value: toText({ ...field, many: false }, row[column]),
    label: truncate(titleOf(target, row), 80),
    href: linked ? rowUrl(target, row) : undefined,
  }))
}

/** The choices with these values, without those that do not exist or that the user may not view. */
export async function choicesFor(field: Field, texts: string[]): Promise<Choice[]> {
  const values = [...new Set(texts)].map((text) => tryItemText(field, text))
  const value = values.filter((each) => each !== undefined)
  if (value.length === 0) return []
  const conditions = [{ field: field.relation!.field, is: 'in' as const, value }]
  return load(field, () => ({ conditions, take: value.length }))
}

/** Adds the key to the labels of rows that share a title. */
function distinct(choices: Choice[]): Choice[] {
  const labels = choices.map(({ label }) => label)
  return choices.map((choice) =>
    labels.indexOf(choice.label) === labels.lastIndexOf(choice.label)
      ? choice
      : { ...choice, label: `${choice.label} (${choice.value})` },
  )
}

export interface RelationOptions {
  choices: Choice[]
  /** How many of them the search found. */
  found: number
  /** More rows match than are listed. */
  partial: boolean
}

/** A dropdown's options: the chosen rows, a row whose key is the search, then the first matches. */
export async function relationOptions(
  field: Field,
  chosen: string[],
  search: string = '',
): Promise<RelationOptions> {
  const [current, exact, matches] = await Promise.all([
    choicesFor(field, chosen),
    choicesFor(field, search ? [search] : []),
    load(field, () => ({ search, take: MAX_CHOICES + 1 })),
  ])
  const listed = matches
    .slice(0, MAX_CHOICES)
    .toSorted((a, b) => a.label.localeCompare(b.label, 'en', { numeric: true }))
  const byValue = (choices: Choice[]): Choice[] => [
    ...new Map(choices.map((choice) => [choice.value, choice])).values(),
  ]
  const found = byValue([...exact, ...listed])
  // A chosen row that the user may not view is listed by its key, or saving would unlink it.
  const kept = chosen
    .filter((value) => value && !found.some((choice) => choice.value === value))
    .map(
      (value) =>
        current.find((choice) => choice.value === value) ?? {
          value,
          label: value,
          href: undefined,
        },
    )
  return {
    choices: distinct(byValue([...kept, ...found])),
    found: found.length,
    partial: matches.length > MAX_CHOICES,
  }
}

/** The related rows of a page of rows, by field and value. Each relation takes one query. */
export type Links = Map<string, Map<string, Choice>>

export async function linksOf(fields: Field[], rows: AdminRow[]): Promise<Links> {
  const entries = fields
    .filter((field) => field.relation)
    .map(async (field) => {
      const texts = rows.flatMap((row) => itemTexts(field, row[field.name]))
      const choices = await choicesFor(field, texts)
      return [field.name, new Map(choices.map((choice) => [choice.value, choice]))] as const
    })
  return new Map(await Promise.all(entries))
}
