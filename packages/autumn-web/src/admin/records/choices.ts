// The rows that a relation can point to. However many there are, only a few are ever loaded.
import { titleOf } from '../model/keys.ts'
import { everything } from '../model/query.ts'
import type { AdminOption, AdminQuery, AdminRow, Field, Model } from '../model/types.ts'
import { itemTexts, toText, tryItemText } from '../model/values.ts'
import { shortened } from '../model/words.ts'
import { can, rowUrl, site } from '../site.ts'

/** With more related rows than this, a dropdown gets a search box. */
export const MAX_CHOICES = 100

export interface Choice extends AdminOption {
  /** Its page, if the admin has one. */
  href: string | undefined
}

async function load(field: Field, more: (target: Model) => Partial<AdminQuery>): Promise<Choice[]> {
  const { model: name, field: column } = field.relation!
  const target = site().related(name)
  if (!(await can(target, 'view'))) return []
  const rows = await target.store.list(everything(target, more(target)))
  const linked = site().models.includes(target)
  return rows.map((row) => ({
    value: toText({ ...field, many: false }, row[column]),
    label: shortened(titleOf(target, row), 80),
    href: linked ? rowUrl(target, row) : undefined,
  }))
}

/** The choices with these values, as far as they exist and may be seen. */
export async function choicesFor(field: Field, texts: string[]): Promise<Choice[]> {
  const values = [...new Set(texts)].map((text) => tryItemText(field, text))
  const value = values.filter((each) => each !== undefined)
  if (value.length === 0) return []
  const conditions = [{ field: field.relation!.field, is: 'in' as const, value }]
  return load(field, () => ({ conditions, take: value.length }))
}

/** Rows that share a title must still be told apart. */
function distinct(choices: Choice[]): Choice[] {
  const labels = choices.map(({ label }) => label)
  return choices.map((choice) =>
    labels.indexOf(choice.label) === labels.lastIndexOf(choice.label)
      ? choice
      : { ...choice, label: `${choice.label} (${choice.value})` },
  )
}

export interface Offer {
  choices: Choice[]
  /** How many of them the search found. */
  found: number
  /** There are more than it holds. */
  partial: boolean
}

/** What a dropdown offers: what is chosen, a row whose key is the search, then the first matches. */
export async function offer(field: Field, chosen: string[], search: string = ''): Promise<Offer> {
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
  // One that cannot be seen is still offered by its value, or saving would drop it.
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

/** The titles of what some rows point to, by field and value: one query a relation. */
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
