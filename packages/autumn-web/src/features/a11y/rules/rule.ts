import type { Severity } from '../finding.ts'
import type { Element } from '../page.ts'
import type { AccessibilityTree } from '../accessibility-tree.ts'

export interface Subject extends AccessibilityTree {
  hasName(element: Element): boolean
}

export interface Rule {
  id: string
  severity: Severity
  wcag: string
  fix: string
  check(page: Subject, report: (element: Element, message: string) => void): void
}

export const withRole = (page: AccessibilityTree, role: string): Element[] =>
  page.elements.filter(({ index }) => page.roles[index] === role && page.exposed[index])

/** A value from the page, cut to fit in a message. */
export const quoted = (value: string): string =>
  JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value)
