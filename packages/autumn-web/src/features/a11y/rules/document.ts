import languages from 'language-subtag-registry/data/json/language.json' with { type: 'json' }
import { attribute, hasText, is, keyword } from '../page.ts'
import { quoted, type Rule } from './rule.ts'

/** A viewport value as browsers read it: a word that they do not know is 0. */
function zoomValue(value: string): number {
  if (value === 'device-width' || value === 'device-height') return 10
  return value === 'yes' ? 1 : Number.parseFloat(value) || 0
}

export const documentRules: Rule[] = [
  {
    id: 'html-has-lang',
    severity: 'critical',
    wcag: '3.1.1',
    fix: 'Name the language in the root layout: <html lang="en">.',
    check({ elements: [html] }, report) {
      if (!keyword(html!, 'lang')) report(html!, 'The page names no language.')
    },
  },
  {
    id: 'html-lang-valid',
    severity: 'serious',
    wcag: '3.1.1',
    fix: 'Use a BCP 47 tag, such as en, de or pt-BR.',
    check({ elements: [html] }, report) {
      const tag = keyword(html!, 'lang')
      if (tag && !Object.hasOwn(languages, tag.split('-')[0]!))
        report(html!, `${quoted(attribute(html!, 'lang')!)} is no known language.`)
    },
  },
  {
    id: 'document-title',
    severity: 'serious',
    wcag: '2.4.2',
    fix: 'Render a <title> with text, anywhere in the page.',
    check({ elements }, report) {
      const title = elements.find((element) => is(element, 'title'))
      if (!title) report(elements[0]!, 'The page has no title.')
      else if (!hasText(title.text)) report(title, 'The title is empty.')
    },
  },
  {
    id: 'meta-viewport',
    severity: 'serious',
    wcag: '1.4.4',
    fix: 'Remove user-scalable and maximum-scale.',
    check({ elements }, report) {
      for (const meta of elements) {
        if (meta.tag !== 'meta' || keyword(meta, 'name') !== 'viewport') continue
        const pairs = (keyword(meta, 'content') ?? '').replace(/\s+/g, ' ').replace(/ ?= ?/g, '=')
        const settings = new Map(
          pairs.split(/[ ,;]/).map((pair) => pair.split('=') as [string, string]),
        )
        const scalable = zoomValue(settings.get('user-scalable') ?? 'yes')
        const limit = zoomValue(settings.get('maximum-scale') ?? '10')
        if (Math.abs(scalable) < 1) report(meta, 'The page cannot be zoomed.')
        else if (limit >= 0 && limit < 2) report(meta, 'The page cannot be zoomed to 200%.')
      }
    },
  },
]
