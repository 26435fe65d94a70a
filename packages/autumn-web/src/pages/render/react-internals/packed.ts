// Flight spends most of its time on plain HTML elements, at both ends. A built app sends those as
// one JSON text instead, and leaves to Flight only what JSON cannot hold.
import { Fragment, type ReactNode, Suspense } from 'react'
import { ELEMENT, type Props } from './elements.ts'
import { BOUNDARY_MODULE, isClientComponent, referenceId } from './references.ts'

// A node is text, a number, a boolean, null, or an array that starts with one of these or a tag name.
const LIST = 0
const HOLE = 1
const FRAGMENT = 2
const CLIENT = 3
/** A built-in such as `<StrictMode>`, or a route's error boundary, with packed children. */
const WRAPPER = 4

export interface Packed {
  json: string
  /** The element types and whole nodes that Flight carries. The JSON refers to them by index. */
  holes: unknown[]
}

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

/** An element's props without its children: 0 if there are none, `undefined` if JSON cannot hold them. */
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

const isWrapper = (type: unknown): boolean =>
  typeof type === 'symbol'
    ? type !== (Suspense as unknown)
    : referenceId(type)?.startsWith(BOUNDARY_MODULE) === true

/** @param tree the output of `walk` */
export function pack(tree: unknown): { packed: Packed; outline: unknown } {
  const holes: unknown[] = []
  const types = new Map<unknown, number>()

  function indexOf(type: unknown): number {
    if (!types.has(type)) types.set(type, holes.push(type) - 1)
    return types.get(type)!
  }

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
        typeof type === 'string' || type === Fragment ? attributesOf(props) : undefined
      if (attributes !== undefined) {
        const packed = [type === Fragment ? FRAGMENT : type, attributes, encode(props.children)]
        if (key !== null) packed.push(key)
        return packed
      }
      if (isClientComponent(type) && Object.values(props).every(isPlain))
        return [CLIENT, props, indexOf(type), key]
      const wrapperProps = isWrapper(type) ? attributesOf(props) : undefined
      if (wrapperProps !== undefined)
        return [WRAPPER, wrapperProps, encode(props.children), key, indexOf(type)]
    }
    return [HOLE, holes.push(node) - 1]
  }

  const outline = encode(tree)
  return { packed: { json: JSON.stringify(outline), holes }, outline }
}

/** @param outline the parsed JSON, which the server still has and need not parse again */
export function unpack({ json, holes }: Packed, outline: unknown = JSON.parse(json)): ReactNode {
  function decode(node: any): unknown {
    if (typeof node !== 'object' || node === null) return node
    let type = node[0]
    if (type === LIST) return node.slice(1).map(decode)
    if (type === HOLE) return holes[node[1]]
    const props: Props = node[1] || {}
    if (type === CLIENT) type = holes[node[2]]
    else if (node[2] !== null) props.children = decode(node[2])
    if (type === WRAPPER) type = holes[node[4]]
    return {
      $$typeof: ELEMENT,
      type: type === FRAGMENT ? Fragment : type,
      key: node[3] ?? null,
      ref: null,
      props,
    }
  }
  return decode(outline) as ReactNode
}
