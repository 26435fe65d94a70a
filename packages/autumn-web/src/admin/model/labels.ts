import pluralize from 'pluralize'
import type { AdminCount, AdminOption, Description } from './types.ts'

const wordsOf = (name: string): string[] =>
  name
    .replaceAll(/(\p{Ll}|\d)(\p{Lu})|(\p{Lu})(\p{Lu}\p{Ll})/gu, '$1$3 $2$4')
    .toLowerCase()
    .split(/[\s_-]+/)
    .filter(Boolean)

const capital = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1)
const ACRONYM = /\b(id|ip|url|uuid|api|html|json|sku)\b/g

/** `createdAt` as "Created at". */
export function labelOf(name: string): string {
  return capital(
    wordsOf(name)
      .join(' ')
      .replaceAll(ACRONYM, (word) => word.toUpperCase()),
  )
}

/** Lowers a label's first letter for the middle of a sentence, unless it starts with an acronym. */
export const lowerFirst = (label: string): string =>
  /^.\p{Lu}/u.test(label) ? label : label.charAt(0).toLowerCase() + label.slice(1)

export const plural = (label: string): string => pluralize(label)

/** `BlogPost` as `blog-posts`. */
export const slugOf = (name: string): string => plural(wordsOf(name).join('-'))

export function optionOf(option: string | AdminOption): AdminOption {
  if (typeof option !== 'string') return option
  return { value: option, label: wordsOf(option).map(capital).join(' ') || option }
}

export function countText(count: AdminCount): string {
  if (typeof count === 'number') return count.toLocaleString('en')
  if ('over' in count) return `more than ${countText(count.over)}`
  return `about ${countText(Number(count.about.toPrecision(3)))}`
}

/** "1 post", "about 20,000 posts". */
export function countWithLabel(
  count: AdminCount,
  model: Pick<Description, 'label' | 'pluralLabel'>,
): string {
  return `${countText(count)} ${lowerFirst(count === 1 ? model.label : model.pluralLabel)}`
}

export function truncate(text: string, length: number): string {
  return text.length > length
    ? `${text
        .slice(0, length - 1)
        .toWellFormed()
        .replace(/\uFFFD$/, '')}…`
    : text
}
