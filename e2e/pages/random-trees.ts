// Random descriptions of React trees, which the fixture's `/tree` renders.
import * as fc from 'fast-check'

export type Node = string | number | boolean | null | Branch
interface Branch {
  kind: string
  text: string
  key: string | null
  children: Node[]
}

const COMPONENTS = ['plain', 'memo', 'lazy', 'forward', 'async', 'use', 'throwsPromise', 'id']
const BUILT_INS = ['fragment', 'strict', 'activity', 'hidden', 'transition', 'suspense', 'suspense']
const PARENTS = [...COMPONENTS, ...BUILT_INS, 'div', 'list', 'set', 'form', 'pass', 'catch']
const LEAVES = ['stateful', 'stateful', 'stateful', 'client', 'field', 'title']
export const CLIENT_KINDS = ['stateful', 'client', 'pass', 'catch']

const text = fc.oneof(
  fc.string({ unit: 'grapheme', maxLength: 4 }),
  fc.constantFrom('', '$L1', '<&">', '</script>'),
)
const key = fc.constantFrom(null, null, '1', '2')
const branch = (kinds: string[], children: fc.Arbitrary<Node[]> = fc.constant([])) =>
  fc.record({ kind: fc.constantFrom(...kinds), text, key, children })

const leaf: fc.Arbitrary<Node> = fc.oneof(
  { weight: 8, arbitrary: fc.oneof(text, fc.integer(), fc.boolean(), fc.constant(null)) },
  { weight: 10, arbitrary: branch(LEAVES) },
  // A component that returns one element hands its key on to that.
  { weight: 8, arbitrary: branch(COMPONENTS, fc.tuple(branch(['stateful']))) },
  { weight: 1, arbitrary: branch(['error']) },
)

function nodes(depth: number): fc.Arbitrary<Node> {
  if (depth === 0) return leaf
  const children = fc.array(nodes(depth - 1), { minLength: 1, maxLength: 3 })
  return fc.oneof(leaf, { weight: 3, arbitrary: branch(PARENTS, children) })
}

const isBranch = (node: Node): node is Branch => typeof node === 'object' && node !== null

/** Removes what React itself would warn of, and what it renders at no fixed time. */
function valid(node: Node, above: string[] = []): Node {
  if (!isBranch(node)) return node
  let { kind } = node
  if (kind === 'form' && above.includes('form')) kind = 'div'
  if (kind === 'stateful' && above.includes('hidden')) kind = 'client'
  if (kind === 'error' && above.includes('hidden')) kind = 'div'
  // React cannot hydrate two texts that a hoisted <title> stood between.
  if (kind === 'title' && above.includes('browser')) kind = 'client'
  const taken = new Set<string | null>()
  const children = node.children.map((child, index) => {
    if (!isBranch(child)) return child
    const needsAnother = child.key === null ? ['list', 'set'].includes(kind) : taken.has(child.key)
    taken.add(child.key)
    return valid({ ...child, key: needsAnother ? `at${index}` : child.key }, [...above, kind])
  })
  return { ...node, kind, children }
}

const fitsUrl = (node: Node) => encodeURIComponent(JSON.stringify(node)).length < 6000

export const trees = nodes(4)
  .map((node) => valid(node))
  .filter(fitsUrl)

/** A tree, and the same one with some children moved and some keys changed. */
export const treePairs = fc
  .tuple(
    branch(['div'], fc.array(nodes(3), { minLength: 2, maxLength: 3 })),
    fc.array(fc.nat(5), { minLength: 30, maxLength: 30 }),
  )
  .map(([tree, choices]) => {
    let count = 0
    function changed(node: Node): Node {
      if (!isBranch(node)) return node
      const choice = choices[count++ % choices.length]
      const children = node.children.map(changed)
      if (choice <= 1) children.reverse()
      return { ...node, children, key: choice === 2 ? (node.key ? null : '1') : node.key }
    }
    return [tree, changed(tree)].map((each) => valid(each, ['browser']))
  })
  .filter((pair) => pair.every(fitsUrl))

export function holds(node: Node, ...kinds: string[]): boolean {
  if (!isBranch(node)) return false
  return kinds.includes(node.kind) || node.children.some((child) => holds(child, ...kinds))
}
