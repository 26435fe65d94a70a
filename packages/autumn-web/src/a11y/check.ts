import { type DefaultTreeAdapterTypes as Tree, parse } from 'parse5'
import type { Finding } from './finding.ts'

export function elementsOf(html: string): Tree.Element[] {
  const found: Tree.Element[] = []
  const stack: Tree.ChildNode[] = parse(html, { sourceCodeLocationInfo: true }).childNodes
  for (let node; (node = stack.pop());) {
    if (!('tagName' in node)) continue
    found.push(node)
    for (const child of node.childNodes.toReversed()) stack.push(child)
  }
  return found
}

export const attribute = (element: Tree.Element, name: string): string | undefined =>
  element.attrs.find((one) => one.name === name)?.value

/** Checks a page without waiting, for callers that chain. */
export function checkHtml(html: string): Finding[] {
  return elementsOf(html).flatMap((element): Finding[] => {
    const at = element.sourceCodeLocation?.startTag
    const base = {
      severity: 'critical',
      line: at?.startLine ?? 1,
      column: at?.startCol ?? 1,
      snippet: at ? html.slice(at.startOffset, at.endOffset) : `<${element.tagName}>`,
    } as const
    if (element.tagName === 'html' && !attribute(element, 'lang')?.trim())
      return [
        {
          ...base,
          rule: 'html-has-lang',
          wcag: '3.1.1',
          message: 'The page names no language.',
          fix: 'Add lang to <html>.',
        },
      ]
    if (element.tagName === 'img' && attribute(element, 'alt') === undefined)
      return [
        {
          ...base,
          rule: 'image-alt',
          wcag: '1.1.1',
          message: 'The image has no text alternative.',
          fix: 'Add alt.',
        },
      ]
    return []
  })
}
