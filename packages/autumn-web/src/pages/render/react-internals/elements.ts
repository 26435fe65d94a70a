// The private fields of React's elements, and of the objects that `memo`, `forwardRef` and `lazy` return.

export const ELEMENT: symbol = Symbol.for('react.transitional.element')
export const LAZY: symbol = Symbol.for('react.lazy')
const MEMO = Symbol.for('react.memo')
const FORWARD_REF = Symbol.for('react.forward_ref')

export type Props = Record<string, unknown>

export interface Element {
  $$typeof: symbol
  type: any
  key: string | null
  props: Props
  /** In development, whether React has checked that this element needs no key. */
  _store?: { validated: number }
}

/** Like `cloneElement`, but several times faster. */
export function copyElement(
  element: Element,
  key: string | null,
  props: Props,
  type: unknown = element.type,
): Element {
  if (element._store === undefined)
    return { $$typeof: ELEMENT, type, key, ref: null, props } as Element
  // Development elements have non-enumerable fields, such as their owner and stack.
  return Object.create(Object.prototype, {
    ...Object.getOwnPropertyDescriptors(element),
    type: { value: type, enumerable: true },
    key: { value: key, enumerable: true },
    props: { value: props, enumerable: true },
    _store: { value: { validated: element._store.validated }, enumerable: true },
  })
}

/** Makes React warn of a missing key on `replacement` only if it would have on `original`. */
export function inheritKeyWarning<T>(original: unknown, replacement: T): T {
  const from = (original as Element)._store
  const to = (replacement as Element)._store
  if (from && to) to.validated = from.validated
  return replacement
}

/** The value of a `lazy`. Until it has loaded, this throws its promise. */
export const readLazy = (lazy: any): unknown => lazy._init(lazy._payload)

function unwrapType(type: any): unknown {
  if (type?.$$typeof === MEMO) return unwrapType(type.type)
  if (type?.$$typeof === FORWARD_REF) return type.render
  return type?.$$typeof === LAZY ? unwrapType(readLazy(type)) : type
}

/** The element with `memo`, `forwardRef` and `lazy` taken off its type. It can throw a promise. */
export const unwrapElement = (element: Element): Element =>
  copyElement(element, element.key, element.props, unwrapType(element.type))

export const isWrappedType = (type: any): boolean =>
  type?.$$typeof === MEMO || type?.$$typeof === FORWARD_REF || type?.$$typeof === LAZY
