import { defaultTreeAdapter, type DefaultTreeAdapterTypes as Tree, parse } from 'parse5'
import { SetupError } from '../../plugin/index.ts'

export interface Parsed {
  root: Tree.Element
  /** What React streamed after the shell, by the id of the place that it belongs in. */
  streamed: Map<string, Tree.Element>
}

export function parseHtml(html: string): Parsed {
  const streamed = new Map<string, Tree.Element>()
  // Every unclosed <b> or <font> is copied into each later block, which can fill the memory.
  let budget = 10_000 + html.length / 2
  const treeAdapter: typeof defaultTreeAdapter = {
    ...defaultTreeAdapter,
    createElement(tagName, namespace, attrs) {
      if (--budget < 0)
        throw new SetupError(
          'The page leaves too many tags such as <b> open to be checked. Close them.',
        )
      const element = defaultTreeAdapter.createElement(tagName, namespace, attrs)
      const id = attrs.find(({ name }) => name === 'id')?.value
      if (id && /S:[\da-f]+$/.test(id)) streamed.set(id, element)
      return element
    },
    // Only where elements start is needed, and keeping track of the rest doubles the time.
    getNodeSourceCodeLocation: () => undefined,
    updateNodeSourceCodeLocation: () => {},
  }
  const document = parse(html, { treeAdapter, sourceCodeLocationInfo: true })
  return { root: document.childNodes.find((node) => 'tagName' in node)!, streamed }
}
