// Runs a page's server components and keeps their output as elements. If nothing in it needs
// Flight, the elements go straight to the HTML renderer, which is several times cheaper.
//
// It runs only what React is certain to render before the first byte. Whatever is inside
// `<Suspense>`, a hidden `<Activity>` or a client component is left for Flight to run.
import {
  Activity,
  createElement,
  Fragment,
  type ReactElement,
  StrictMode,
  Suspense,
  ViewTransition,
} from 'react'
import { SERVER_ONLY, withScope } from '../scope.ts'
import { type Child, ChildSlot, markIfStreamed, withBoundary } from '../slot.ts'
import { callComponent, type IdCounter, isThenable } from './call-component.ts'
import {
  copyElement,
  ELEMENT,
  type Element,
  inheritKeyWarning,
  isWrappedType,
  LAZY,
  readLazy,
  unwrapElement,
} from './elements.ts'
import { isClientComponent, referenceId } from './references.ts'

export interface WalkState extends IdCounter {
  /** The output holds something that only Flight can carry. */
  needsFlight: boolean
  /** For a mail: `<Suspense>` is awaited, and a client component is an error. */
  staticMarkup?: boolean
}

/**
 * A server component leaves no element behind, so Flight moves its key to its output. This is the
 * key so far: a string, `null` directly below an element or in a list, or an `Unkeyed`.
 */
type InheritedKey = string | null | Unkeyed

/**
 * The outermost component had no key, so React matches it by position. Keyed output is then put in
 * a list of its own, where its key cannot collide with a sibling's.
 */
interface Unkeyed {
  inner: string | null
}
const UNKEYED: Unkeyed = { inner: null }

const joinKeys = (outer: string | null, inner: string | null): string | null =>
  outer === null || inner === null ? (outer ?? inner) : `${outer},${inner}`

function inherit(inherited: InheritedKey, key: string | null): InheritedKey {
  if (inherited === null) return key ?? UNKEYED
  if (key === null) return inherited
  return typeof inherited === 'string'
    ? joinKeys(inherited, key)
    : { inner: joinKeys(inherited.inner, key) }
}

const keyIn = (inherited: InheritedKey): string | null =>
  typeof inherited === 'string' ? inherited : (inherited?.inner ?? null)

/** The element as it goes into the output, with the key of the components that returned it. */
function output(element: Element, props: Element['props'], inherited: InheritedKey): unknown {
  const key = joinKeys(keyIn(inherited), element.key)
  const same = key === element.key && props === element.props
  const result = same ? element : copyElement(element, key, props)
  return key !== null && inherited !== null && typeof inherited === 'object' ? [result] : result
}

/** In development, an element that takes the place of `owner` needs a key only if that did. */
function inPlaceOf(owner: Element, result: any): unknown {
  if (owner._store === undefined) return result
  if (result instanceof Promise) return result.then((ready) => inPlaceOf(owner, ready))
  if (result?.$$typeof !== ELEMENT) return result
  return inheritKeyWarning(owner, copyElement(result, result.key, result.props))
}

function walkItems(list: readonly unknown[], state: WalkState): unknown {
  let items: unknown[] | undefined
  let waits = false
  try {
    for (let index = 0; index < list.length; index++) {
      const item = list[index]
      const walked = walk(item, state)
      if (walked === item) continue
      items ??= list.slice()
      items[index] = walked
      waits ||= walked instanceof Promise
    }
  } catch (error) {
    // Siblings that have already started must not cause unhandled rejections.
    if (waits) void Promise.allSettled(items!)
    throw error
  }
  return waits ? Promise.all(items!) : (items ?? list)
}

function keyedFragment(children: unknown, inherited: InheritedKey): unknown {
  if (keyIn(inherited) === null) return children
  return output(createElement(Fragment) as unknown as Element, { children }, inherited)
}

function walkList(list: readonly unknown[], state: WalkState, inherited: InheritedKey): unknown {
  const items = walkItems(list, state)
  return items instanceof Promise
    ? items.then((ready) => keyedFragment(ready, inherited))
    : keyedFragment(items, inherited)
}

function walkChildren(element: Element, state: WalkState, inherited: InheritedKey): unknown {
  const { props } = element
  const children = walk(props.children, state)
  if (children === props.children)
    return inherited === null ? element : output(element, props, inherited)
  return children instanceof Promise
    ? children.then((ready) => output(element, { ...props, children: ready }, inherited))
    : output(element, { ...props, children }, inherited)
}

/** Calls `read` again whenever it throws a promise, as a `lazy` does until it has loaded. */
function whenLoaded(read: () => unknown, then: (loaded: any) => unknown): unknown {
  let loaded: unknown
  try {
    loaded = read()
  } catch (thrown) {
    if (!isThenable(thrown)) throw thrown
    return Promise.resolve(thrown).then(() => whenLoaded(read, then))
  }
  return then(loaded)
}

/** A layout's `children`, which have been walked already. */
function fillSlot(child: Child, inherited: InheritedKey): unknown {
  const fill = (ready: unknown): unknown => {
    const boundary = withBoundary(child, ready) as unknown as Element
    return output(boundary, boundary.props, inherited)
  }
  return child.output instanceof Promise ? child.output.then(fill) : fill(child.output)
}

/** Flight lets the result of an async generator component be iterated more than once. */
function reusable(result: any): unknown {
  if (result?.$$typeof !== undefined) return result
  if (typeof result?.[Symbol.asyncIterator] !== 'function' || result instanceof ReadableStream)
    return result
  return { [Symbol.asyncIterator]: () => result[Symbol.asyncIterator]() }
}

function walkComponent(
  element: Element,
  component: any,
  state: WalkState,
  inherited: InheritedKey,
): unknown {
  const key = inherit(inherited, element.key)
  if (component === ChildSlot) return fillSlot(element.props.child as Child, key)
  const result = callComponent(component, element.props, state)
  return inPlaceOf(element, walk(reusable(result), state, key))
}

function walkWrapped(element: Element, state: WalkState, inherited: InheritedKey): unknown {
  return whenLoaded(
    () => unwrapElement(element),
    (inner) => walkElement(inner, state, inherited),
  )
}

export function clientComponentInMail(id: string | undefined): Error {
  return new Error(
    `The client component ${id} cannot be part of a mail, where no script runs. Use server components and HTML elements.`,
  )
}

function walkElement(element: Element, state: WalkState, inherited: InheritedKey): unknown {
  const { type, props } = element
  if (typeof type === 'string') {
    for (const name in props) {
      // A server function, or a mistake such as onClick, which Flight knows how to report.
      if (typeof props[name] === 'function' || name === 'ref') state.needsFlight = true
    }
    return walkChildren(element, state, inherited)
  }
  const client = isClientComponent(type)
  if (typeof type === 'function' && !client) return walkComponent(element, type, state, inherited)
  if (type === Fragment && element.key === null)
    return inPlaceOf(element, walk(props.children, state, inherited ?? UNKEYED))
  if (type === Fragment || type === StrictMode) return walkChildren(element, state, inherited)
  if (isWrappedType(type)) return walkWrapped(element, state, inherited)
  if (state.staticMarkup) {
    if (client) throw clientComponentInMail(referenceId(type))
    const hidden = type === Activity && props.mode === 'hidden'
    return hidden ? null : walk(props.children, state)
  }
  if (type === ViewTransition || (type === Activity && props.mode !== 'hidden')) {
    // Only the streaming HTML renderer writes the attributes of a view transition.
    state.needsFlight ||= type === ViewTransition
    return walkChildren(element, state, inherited)
  }
  state.needsFlight = true
  markIfStreamed(element as unknown as ReactElement)
  const deferred = type === Suspense || type === Activity
  const scoped = deferred ? (withScope(element, SERVER_ONLY) as Element) : element
  return output(element, scoped.props, inherited)
}

function walkPending(node: any, state: WalkState, inherited: InheritedKey): unknown {
  const next = (ready: unknown): unknown => walk(ready, state, inherited)
  return node.$$typeof === LAZY
    ? whenLoaded(() => readLazy(node), next)
    : Promise.resolve(node).then(next)
}

/** Returns the output, or a promise of it. A node with no component in it is returned unchanged. */
export function walk(node: any, state: WalkState, inherited: InheritedKey = null): unknown {
  if (typeof node !== 'object' || node === null) return node
  if (node.$$typeof === ELEMENT) return walkElement(node, state, inherited)
  if (Array.isArray(node)) return walkList(node, state, inherited)
  if (node.$$typeof === LAZY || isThenable(node)) return walkPending(node, state, inherited)
  if (Symbol.iterator in node && !ArrayBuffer.isView(node))
    return walkList([...node], state, inherited)
  state.needsFlight = true
  return Symbol.asyncIterator in node ? keyedFragment(node, inherited) : node
}
