// Server components have no context. This gives them one, whether the walk or Flight runs them, by
// wrapping each server component below a node in one that sets the scope while it runs.
import {
  cloneElement,
  createElement,
  isValidElement,
  type ReactElement,
  type ReactNode,
} from 'react'
import { isThenable } from './react-internals/call-component.ts'
import {
  type Element,
  inheritKeyWarning,
  isWrappedType,
  type Props,
  unwrapElement,
} from './react-internals/elements.ts'
import { isClientComponent, needsHydration, referenceId } from './react-internals/references.ts'
import { isTestedReact } from './react-internals/version.ts'
import { ChildSlot } from './slot.ts'

export interface Scope {
  value?: unknown
  /** A scope ends at a client component. This can wrap that in a provider of ordinary context. */
  aroundClient?(element: ReactElement): ReactElement
}

/** Says only that no client component is above. */
export const SERVER_ONLY: Scope = {}

let current: Scope | undefined

/** The scope of the running component. Read it before any `await`. */
export const currentScope = (): Scope | undefined => current

const isServerComponent = (type: unknown): type is (props: unknown) => unknown =>
  typeof type === 'function' && !isClientComponent(type)

function Scoped({ element, scope }: { element: ReactElement; scope: Scope }): ReactNode {
  const { type, props } = isWrappedType(element.type)
    ? unwrapElement(element as unknown as Element)
    : element
  if (!isServerComponent(type))
    return withScope(createElement(type, props as Props), scope) as ReactNode
  current = scope
  try {
    return withScope(type(props), scope) as ReactNode
  } finally {
    current = undefined
  }
}

function scopeElement(element: ReactElement<Props>, scope: Scope): ReactElement {
  const { type, key, props } = element
  // An inner scope wins, and a layout's children are rendered apart from it.
  if (type === Scoped || type === ChildSlot) return element
  if (isServerComponent(type) || (isTestedReact && isWrappedType(type)))
    return createElement(Scoped, { key: key ?? undefined, element, scope })
  if (typeof type !== 'string' && typeof type !== 'symbol') {
    const wraps = scope.aroundClient && needsHydration(referenceId(type) ?? '')
    return wraps ? scope.aroundClient!(element) : element
  }
  const children = withScope(props.children, scope)
  const fallback = withScope(props.fallback, scope)
  if (children === props.children && fallback === props.fallback) return element
  return cloneElement(element, fallback === props.fallback ? { children } : { children, fallback })
}

/** Returns `node` with `scope` set for every server component that it leads to. */
export function withScope(node: unknown, scope: Scope): unknown {
  if (typeof node !== 'object' || node === null) return node
  if (isValidElement<Props>(node)) return inheritKeyWarning(node, scopeElement(node, scope))
  if (Array.isArray(node)) {
    const items = node.map((item) => withScope(item, scope))
    return items.every((item, index) => item === node[index]) ? node : items
  }
  if (isThenable(node)) {
    const scoped = Promise.resolve(node).then((ready) => withScope(ready, scope))
    // The render may end before anything reads this promise.
    scoped.catch(() => {})
    return scoped
  }
  const iterable = Symbol.iterator in node && !ArrayBuffer.isView(node)
  return iterable ? withScope([...(node as Iterable<unknown>)], scope) : node
}
