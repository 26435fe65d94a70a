import { createElement, Fragment, type ReactNode, Suspense } from 'react'
import { callComponent, type Place } from './server-hooks.ts'

// Runs a page's server components and keeps their output as elements. Where nothing in it needs
// Flight, the elements go straight to the HTML renderer, which is several times cheaper.

export interface Page {
  ids: number
  /** Something was met that only Flight can carry. */
  needsFlight: boolean
  /** No browser will take over, so `Suspense` is waited for and a client component is an error. */
  inert?: boolean
  /** What to show in place of a streamed part that fails. */
  onLateError(error: unknown): ReactNode
}
interface At extends Place {
  readonly page: Page
}
interface Element {
  $$typeof: symbol
  type: any
  key: string | null
  props: Record<string, unknown>
  _store?: unknown
}

const ELEMENT = Symbol.for('react.transitional.element')
const CLIENT_REFERENCE = Symbol.for('react.client.reference')
const MEMO = Symbol.for('react.memo')
const FORWARD_REF = Symbol.for('react.forward_ref')
const LAZY = Symbol.for('react.lazy')

export const isClientComponent = (type: any): boolean => type?.$$typeof === CLIENT_REFERENCE

/** Holds output that has been walked already, or a promise of it. */
export function Walked({ output }: { output: unknown }): ReactNode {
  return output as ReactNode
}

/** Gives the components below a value, through `currentPlace()`. */
export function Provide({ children }: { value: unknown; children: ReactNode }): ReactNode {
  return children
}

function copy(
  element: Element,
  key: string | null,
  props: Element['props'],
  from = element,
): Element {
  if (element._store === undefined) {
    return { $$typeof: ELEMENT, type: element.type, key, ref: null, props } as Element
  }
  // Development elements carry hidden fields, among them whether a missing key is excused.
  return Object.create(Object.prototype, {
    ...Object.getOwnPropertyDescriptors(element),
    key: { value: key, enumerable: true },
    props: { value: props, enumerable: true },
    _store: { value: from._store, enumerable: true },
  })
}

/** Hands a component's key on to its output, as Flight does, so that client state follows it. */
function keyed(output: unknown, owner: Element): unknown {
  const { key } = owner
  const element = output as Element | null | undefined
  if (element?.$$typeof === ELEMENT) {
    if (key === null && owner._store === undefined) return output
    const own = element.key
    return copy(
      element,
      key === null || own === null ? (key ?? own) : `${key},${own}`,
      element.props,
      owner,
    )
  }
  return key !== null && Array.isArray(output) ? createElement(Fragment, { key }, output) : output
}

function walkList(list: readonly unknown[], at: At): unknown {
  let output: unknown[] | undefined
  let waits = false
  try {
    for (let index = 0; index < list.length; index++) {
      const item = list[index]
      const walked = walk(item, at)
      if (walked === item) continue
      output ??= list.slice()
      output[index] = walked
      waits ||= walked instanceof Promise
    }
  } catch (error) {
    // Nobody will wait for the siblings that have already started.
    if (waits) void Promise.allSettled(output!)
    throw error
  }
  return waits ? Promise.all(output!) : (output ?? list)
}

function walkChildren(element: Element, at: At): unknown {
  const { props, key } = element
  const children = walk(props.children, at)
  if (children === props.children) return element
  return children instanceof Promise
    ? children.then((ready) => copy(element, key, { ...props, children: ready }))
    : copy(element, key, { ...props, children })
}

async function Streamed({ node, at }: { node: unknown; at: At }): Promise<ReactNode> {
  try {
    return (await walk(node, at)) as ReactNode
  } catch (error) {
    return at.page.onLateError(error)
  }
}

/** Waits for a `lazy`, which throws its promise until it has loaded. */
function whenLoaded(lazy: any, then: (loaded: any) => unknown): unknown {
  let loaded: unknown
  try {
    loaded = lazy._init(lazy._payload)
  } catch (thrown) {
    if (typeof (thrown as Promise<unknown> | undefined)?.then !== 'function') throw thrown
    return Promise.resolve(thrown).then(() => whenLoaded(lazy, then))
  }
  return then(loaded)
}

function walkElement(element: Element, type: any, at: At): unknown {
  const { props } = element
  if (typeof type === 'string') {
    for (const name in props) {
      // A server function, or a mistake such as onClick, which Flight knows how to report.
      if (typeof props[name] === 'function' || name === 'ref') at.page.needsFlight = true
    }
    return walkChildren(element, at)
  }
  if (typeof type === 'function' && !isClientComponent(type)) {
    let output: unknown
    if (type === Walked) output = props.output
    else if (type === Provide)
      output = walk(props.children, { page: at.page, provided: props.value })
    else output = walk(callComponent(type, props, at), at)
    return output instanceof Promise
      ? output.then((ready) => keyed(ready, element))
      : keyed(output, element)
  }
  if (type === Fragment) return walkChildren(element, at)
  if (type?.$$typeof === MEMO) return walkElement(element, type.type, at)
  if (type?.$$typeof === FORWARD_REF) return walkElement(element, type.render, at)
  if (type?.$$typeof === LAZY) return whenLoaded(type, (loaded) => walkElement(element, loaded, at))

  if (at.page.inert) {
    if (!isClientComponent(type)) return walk(props.children, at)
    throw new Error(
      `The client component ${type.$$id} cannot be part of a mail, where no script runs. Use server components and HTML elements.`,
    )
  }
  at.page.needsFlight = true
  if (type !== Suspense) return element
  const children = createElement(Streamed, { node: props.children, at })
  const fallback = createElement(Walked, { output: walk(props.fallback, at) })
  return copy(element, element.key, { ...props, fallback, children })
}

/** Returns the output, or a promise of it. What holds no component is returned as it came. */
export function walk(node: any, at: At): unknown {
  if (typeof node !== 'object' || node === null) return node
  if (node.$$typeof === ELEMENT) return walkElement(node, node.type, at)
  if (Array.isArray(node)) return walkList(node, at)
  if (node.$$typeof === LAZY) return whenLoaded(node, (loaded) => walk(loaded, at))
  if (typeof node.then === 'function') return Promise.resolve(node).then((ready) => walk(ready, at))
  if (Symbol.iterator in node && !ArrayBuffer.isView(node)) return walkList([...node], at)
  at.page.needsFlight = true
  return node
}
