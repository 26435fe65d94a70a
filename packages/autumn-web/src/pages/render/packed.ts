// Flight spends most of its time on plain HTML elements, at both ends. A built app sends those as
// one JSON text instead, and leaves to Flight only what JSON cannot say.
import type { ReactNode } from 'react'

const ELEMENT = Symbol.for('react.transitional.element')
const FRAGMENT = Symbol.for('react.fragment')
const CLIENT_REFERENCE = Symbol.for('react.client.reference')

// A node is text, a number, a boolean, null, or an array that starts with one of these or a tag name.
const LIST = 0
const HOLE = 1
const GROUP = 2
const CLIENT = 3

export interface Packed {
  json: string
  /** Client components, and whole nodes, that the JSON refers to by position. */
  holes: unknown[]
}

type Props = Record<string, unknown>

function isPlain(value: unknown): boolean {
  if (typeof value === 'number') return Number.isFinite(value) && !Object.is(value, -0)
  return typeof value === 'string' || typeof value === 'boolean' || value === null
}

/** Such as `style`. */
function isPlainRecord(value: unknown): boolean {
  return (
    Object.getPrototypeOf(value) === Object.prototype &&
    Object.values(value as Props).every(isPlain)
  )
}

/** An HTML element's props less its children: 0 if there are none, `undefined` if JSON cannot hold them. */
function attributesOf(props: Props): Props | 0 | undefined {
  let attributes: Props | 0 = 0
  for (const name in props) {
    const value = props[name]
    if (name === 'children' || value === undefined) continue
    if (name === 'ref' || !(isPlain(value) || isPlainRecord(value))) return undefined
    ;(attributes ||= {})[name] = value
  }
  return attributes
}

/** @param tree as the walk left it */
export function pack(tree: unknown): { packed: Packed; outline: unknown } {
  const holes: unknown[] = []
  const types = new Map<unknown, number>()

  function encode(node: any): unknown {
    if (node === undefined) return null
    if (isPlain(node)) return node
    if (Array.isArray(node)) {
      const list: unknown[] = [LIST]
      for (const item of node) list.push(encode(item))
      return list
    }
    if (node.$$typeof === ELEMENT) {
      const { type, props, key } = node
      const attributes =
        typeof type === 'string' || type === FRAGMENT ? attributesOf(props) : undefined
      if (attributes !== undefined) {
        const packed = [type === FRAGMENT ? GROUP : type, attributes, encode(props.children)]
        if (key !== null) packed.push(key)
        return packed
      }
      if (type.$$typeof === CLIENT_REFERENCE && Object.values(props).every(isPlain)) {
        if (!types.has(type)) types.set(type, holes.push(type) - 1)
        return [CLIENT, props, types.get(type), key]
      }
    }
    return [HOLE, holes.push(node) - 1]
  }

  const outline = encode(tree)
  return { packed: { json: JSON.stringify(outline), holes }, outline }
}

/** @param outline what the JSON says, which the server has at hand */
export function unpack({ json, holes }: Packed, outline: unknown = JSON.parse(json)): ReactNode {
  function decode(node: any): unknown {
    if (typeof node !== 'object' || node === null) return node
    let type = node[0]
    if (type === LIST) return node.slice(1).map(decode)
    if (type === HOLE) return holes[node[1]]
    const props: Props = node[1] || {}
    if (type === CLIENT) type = holes[node[2]]
    else if (node[2] !== null) props.children = decode(node[2])
    return {
      $$typeof: ELEMENT,
      type: type === GROUP ? FRAGMENT : type,
      key: node[3] ?? null,
      ref: null,
      props,
    }
  }
  return decode(outline) as ReactNode
}
