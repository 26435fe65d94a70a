import { type DefaultTreeAdapterTypes as Tree, parse } from 'parse5'

export type Element = Tree.Element
type Node = Tree.Node

// Parsed as by a browser without JavaScript, in which the content of `<noscript>` is markup.
export const parsePage = (html: string): Tree.Document => parse(html, { scriptingEnabled: false })

export const attribute = (element: Element, name: string): string | undefined =>
  element.attrs.find((each) => each.name === name)?.value

export const has = (element: Element, name: string): boolean =>
  attribute(element, name) !== undefined

export const tidy = (text: string): string => text.replaceAll(/\s+/g, ' ').trim()

/** The elements below a node, in document order. */
export function* descendants(node: Node): Generator<Element> {
  for (const child of 'childNodes' in node ? node.childNodes : []) {
    if (!('tagName' in child)) continue
    yield child
    yield* descendants(child)
  }
}

export function* ancestors(element: Element): Generator<Element> {
  for (let at = element.parentNode; at && 'tagName' in at; at = at.parentNode) yield at
}

const INLINE =
  /^(a|abbr|b|bdi|cite|code|data|del|em|i|ins|kbd|mark|q|s|small|span|strong|sub|sup|time|u)$/

export function textOf(node: Node, skip: (element: Element) => boolean = () => false): string {
  if (node.nodeName === '#text') return (node as Tree.TextNode).value
  if (!('childNodes' in node)) return ''
  return node.childNodes
    .map((child) => {
      if (!('tagName' in child)) return textOf(child)
      if (/^(script|style)$/.test(child.tagName) || skip(child)) return ''
      const text = child.tagName === 'img' ? (attribute(child, 'alt') ?? '') : textOf(child, skip)
      return INLINE.test(child.tagName) ? text : ` ${text} `
    })
    .join('')
}

/** The words of a page, with its markup and entities resolved. */
export const pageText = (html: string): string => tidy(textOf(parsePage(html)))
