import { type Finding, snippetOf } from './finding.ts'
import { nameFinder } from './accessible-name.ts'
import { type Page, readPage } from './page.ts'
import { documentRules } from './rules/document.ts'
import { namingRules } from './rules/naming.ts'
import { referenceRules } from './rules/references.ts'
import type { Rule } from './rules/rule.ts'
import { structureRules } from './rules/structure.ts'
import { accessibilityTree } from './accessibility-tree.ts'

export const RULES: Rule[] = [
  ...documentRules,
  ...structureRules,
  ...namingRules,
  ...referenceRules,
]

export function checkPage(page: Page): Finding[] {
  const tree = accessibilityTree(page)
  const subject = { ...tree, hasName: nameFinder(tree) }
  const findings: Finding[] = []
  for (const { id, severity, wcag, fix, check } of RULES) {
    check(subject, ({ location: at, tag }, message) => {
      const snippet = snippetOf(at ? page.source.slice(at.startOffset, at.endOffset) : `<${tag}>`)
      const [line, column] = [at?.startLine ?? 1, at?.startCol ?? 1]
      findings.push({ rule: id, severity, message, line, column, snippet, wcag, fix })
    })
  }
  return findings.sort((a, b) => a.line - b.line || a.column - b.column)
}

/** Checks markup that is known to be a page. */
export const checkHtml = (html: string): Finding[] => checkPage(readPage(html))
