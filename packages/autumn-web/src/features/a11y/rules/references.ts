import { attribute, type Element, keyword, tokens } from '../page.ts'
import { setOf } from '../roles.ts'
import { quoted, type Rule, type Subject } from './rule.ts'

const ID_LISTS = setOf(`aria-activedescendant aria-controls aria-describedby aria-details
  aria-errormessage aria-flowto aria-labelledby aria-owns`)

function* referencesIn(page: Subject): Generator<[from: Element, name: string, id: string]> {
  for (const element of page.elements) {
    if (!page.exposed[element.index]) continue
    for (const { name, value } of element.attributes) {
      if (name === 'for' && element.tag === 'label') yield [element, name, value]
      else if (ID_LISTS.has(name))
        for (const id of new Set(tokens(value))) yield [element, name, id]
    }
  }
}

/** A closed pop-up, or the error of a valid field, need not be rendered yet. */
function mayComeLater(element: Element, name: string): boolean {
  if (name === 'aria-errormessage') return (keyword(element, 'aria-invalid') || 'false') === 'false'
  const closed = ['aria-expanded', 'aria-selected'].some(
    (state) => attribute(element, state) === 'false',
  )
  return closed && (name === 'aria-controls' || name === 'aria-owns')
}

export const referenceRules: Rule[] = [
  {
    id: 'duplicate-id-aria',
    severity: 'serious',
    wcag: '4.1.2',
    fix: 'Give each element an id of its own. In a component, use useId().',
    check(page, report) {
      const seen = new Set<string>()
      for (const [, name, id] of referencesIn(page)) {
        if (seen.has(id)) continue
        seen.add(id)
        for (const twin of page.ids.get(id)?.slice(1) ?? [])
          report(twin, `The id ${quoted(id)} is used again, and ${name}="…" only finds the first.`)
      }
    },
  },
  {
    id: 'dangling-id',
    severity: 'serious',
    wcag: '1.3.1',
    fix: 'Correct the id, or remove the reference.',
    check(page, report) {
      for (const [element, name, id] of referencesIn(page)) {
        if (!page.ids.has(id) && !mayComeLater(element, name))
          report(element, `${name}=${quoted(id)} points to no element.`)
      }
    },
  },
]
