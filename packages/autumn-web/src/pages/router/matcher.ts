import type { Params } from '../../core/http/types.ts'

interface Node<T> {
  fixed: Map<string, Node<T>>
  param?: Node<T>
  rest?: Leaf<T>
  leaf?: Leaf<T>
}
interface Leaf<T> {
  value: T
  names: string[]
}

export const segmentsOf = (path: string): string[] => (path === '/' ? [] : path.slice(1).split('/'))

/** The name in `[id]` or `[...path]`. */
export function paramOf(segment: string): { name: string; rest: boolean } | undefined {
  const match = /^\[(\.\.\.)?([^[\].]+)\]$/.exec(segment)
  return match ? { name: match[2]!, rest: match[1] !== undefined } : undefined
}

/** A tree of URL segments: a fixed one wins over `[param]`, and that over `[...rest]`. */
export class Matcher<T> {
  readonly #root: Node<T> = { fixed: new Map() }

  /** Returns what already holds the path, in which case nothing is added. */
  add(path: string, value: T): T | undefined {
    let node = this.#root
    let slot: 'leaf' | 'rest' = 'leaf'
    const names: string[] = []
    for (const segment of segmentsOf(path)) {
      const param = paramOf(segment)
      if (param) names.push(param.name)
      if (param?.rest) slot = 'rest'
      else if (param) node = node.param ??= { fixed: new Map() }
      else {
        const key = segment.normalize()
        if (!node.fixed.has(key)) node.fixed.set(key, { fixed: new Map() })
        node = node.fixed.get(key)!
      }
    }
    const holder = node[slot]?.value
    node[slot] ??= { value, names }
    return holder
  }

  /** @param segments decoded once, after splitting */
  match(segments: string[]): { value: T; params: Params } | undefined {
    const values: string[] = []
    function search(node: Node<T> | undefined, index: number): Leaf<T> | undefined {
      const segment = segments[index]
      if (!node || segment === undefined) return node?.leaf
      const fixed = search(
        node.fixed.get(segment) ?? node.fixed.get(segment.normalize()),
        index + 1,
      )
      if (fixed) return fixed
      values.push(segment)
      const param = segment === '' ? undefined : search(node.param, index + 1)
      if (param) return param
      values.pop()
      if (node.rest) values.push(segments.slice(index).join('/'))
      return node.rest
    }
    const leaf = search(this.#root, 0)
    if (!leaf) return undefined
    const params: Params = {}
    leaf.names.forEach((name, index) => (params[name] = values[index]!))
    return { value: leaf.value, params }
  }
}
