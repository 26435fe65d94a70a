import { unescape } from 'node:querystring'
import { attribute, contains, type Element } from '../page.ts'
import { tabIndexOf } from '../roles.ts'
import type { AccessibilityTree } from '../accessibility-tree.ts'
import { quoted, type Rule, withRole } from './rule.ts'

function firstTabStop({ elements, rendered }: AccessibilityTree): Element | undefined {
  let first: Element | undefined
  let lowest = Infinity
  for (const element of elements) {
    const index = rendered[element.index] ? (tabIndexOf(element) ?? -1) : -1
    // Positive values come before all the zeros.
    const place = index === 0 ? Number.MAX_SAFE_INTEGER : index
    if (place > 0 && place < lowest) [first, lowest] = [element, place]
  }
  return first
}

function targetOf({ ids, elements }: AccessibilityTree, fragment: string): Element | undefined {
  const names = [fragment, unescape(fragment)]
  return (
    names.map((id) => ids.get(id)?.[0]).find(Boolean) ??
    elements.find((element) => element.tag === 'a' && names.includes(attribute(element, 'name')!))
  )
}

/** What keeps the page's first tab stop from being a skip link, if anything does. */
export function bypassProblem(page: AccessibilityTree): [Element, string] | undefined {
  const first = firstTabStop(page)
  if (!first) return [page.elements[0]!, 'The page has no skip link.']
  const href = attribute(first, 'href')?.trim()
  if (first.tag !== 'a' || !href?.startsWith('#') || !page.exposed[first.index])
    return [first, 'The first element that takes focus is not a skip link.']
  const target = targetOf(page, href.slice(1))
  if (!target) return [first, `The skip link leads to ${quoted(href)}, which is not on the page.`]
  if (!withRole(page, 'main').some((main) => contains(main, target)))
    return [first, `The first link leads to ${quoted(href)}, not to the main landmark.`]
}

function levelOf(heading: Element): number {
  const given = Number.parseInt(attribute(heading, 'aria-level') ?? '')
  return given >= 1 ? given : Number(/^h([1-6])$/.exec(heading.tag)?.[1] ?? 2)
}

export const structureRules: Rule[] = [
  {
    id: 'bypass',
    severity: 'serious',
    wcag: '2.4.1',
    fix: 'Put <SkipLink /> first in <body>, and id="main-content" on <main>.',
    check(page, report) {
      const problem = bypassProblem(page)
      if (problem) report(...problem)
    },
  },
  {
    id: 'landmark-one-main',
    severity: 'serious',
    wcag: '1.3.1',
    fix: 'Wrap the content in exactly one <main>, in the root layout.',
    check(page, report) {
      const [first, ...others] = withRole(page, 'main')
      if (!first) report(page.elements[0]!, 'The page has no main landmark.')
      for (const main of others) report(main, 'The page has more than one main landmark.')
    },
  },
  {
    id: 'heading-order',
    severity: 'moderate',
    wcag: '1.3.1',
    fix: 'Go down one level at a time, and set the size with CSS.',
    check(page, report) {
      let previous = Infinity
      for (const heading of withRole(page, 'heading')) {
        const level = levelOf(heading)
        if (level > previous + 1)
          report(heading, `A level ${level} heading follows level ${previous}.`)
        previous = level
      }
    },
  },
]
