import { type DefaultTreeAdapterTypes as Tree, html as Html, type Token } from 'parse5'
import { type Parsed, parseHtml } from './parse.ts'

export interface Element {
  tag: string
  /** It is SVG or MathML. */
  foreign: boolean
  attributes: Token.Attribute[]
  parent: Element | undefined
  /** Its place in document order, and that of its last descendant. */
  index: number
  last: number
  /** Its own text, without that of its children. */
  text: string
  /** Absent when the parser supplied the element. */
  location: Token.Location | null | undefined
}

/** A document as a flat list, so that no rule needs recursion, however deep the nesting. */
export interface Page {
  source: string
  elements: Element[]
  /** Every element with an id, in document order. */
  ids: Map<string, Element[]>
}

export function attribute(element: Pick<Element, 'attributes'>, name: string): string | undefined {
  for (const one of element.attributes) if (one.name === name) return one.value
}

/** An attribute whose value is a keyword. */
export const keyword = (element: Element, name: string): string | undefined =>
  attribute(element, name)?.trim().toLowerCase()

export const tokens = (value: string | undefined): string[] => value?.match(/[^ \t\n\f\r]+/g) ?? []
export const hasText = (text: string | undefined): boolean => /[^\s\u0085\u200B]/.test(text ?? '')
export const is = (element: Element, tag: string): boolean =>
  element.tag === tag && !element.foreign
export const contains = (outer: Element, inner: Element): boolean =>
  outer.index <= inner.index && inner.index <= outer.last

/** A node's children, with each Suspense fallback replaced as React's scripts would replace it. */
function childrenOf(
  node: Tree.Element,
  { streamed }: Parsed,
  moved: Set<unknown>,
): Tree.ChildNode[] {
  if (streamed.size === 0) return node.childNodes
  const children: Tree.ChildNode[] = []
  const pending = node.childNodes.toReversed()
  for (let child; (child = pending.pop());) {
    const id =
      child.nodeName === 'template' &&
      attribute({ attributes: (child as Tree.Element).attrs }, 'id')
    const [, prefix, kind, number] = /^(.*)([BP]):([\da-f]+)$/.exec(id || '') ?? []
    const content = kind && streamed.get(`${prefix}S:${number}`)
    if (!content || moved.has(content)) {
      children.push(child)
      continue
    }
    for (let depth = kind === 'B' ? 1 : 0; depth > 0 && pending.length > 0;) {
      const { data = '' } = pending.pop() as Partial<Tree.CommentNode>
      depth += data === '/$' ? -1 : data.startsWith('$') ? 1 : 0
    }
    moved.add(content)
    for (const part of content.childNodes.toReversed()) pending.push(part)
  }
  return children
}

export function readPage(source: string): Page {
  const parsed = parseHtml(source)
  const elements: Element[] = []
  const ids = new Map<string, Element[]>()
  const moved = new Set<unknown>()
  const pending: [Tree.Element, Element | undefined][] = [[parsed.root, undefined]]
  for (let next; (next = pending.pop());) {
    const [node, parent] = next
    if (moved.has(node)) continue
    const element: Element = {
      tag: node.tagName,
      foreign: node.namespaceURI !== Html.NS.HTML,
      attributes: node.attrs,
      parent,
      index: elements.length,
      last: elements.length,
      text: '',
      location: node.sourceCodeLocation,
    }
    elements.push(element)
    const id = attribute(element, 'id')
    if (id && !ids.get(id)?.push(element)) ids.set(id, [element])
    if (is(element, 'template')) continue
    for (const child of childrenOf(node, parsed, moved).toReversed()) {
      if ('tagName' in child) pending.push([child, element])
      else if ('value' in child) element.text = child.value + element.text
    }
  }
  for (const { parent, last } of elements.toReversed())
    if (parent) parent.last = Math.max(parent.last, last)
  return { source, elements, ids }
}
