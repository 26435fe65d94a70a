// A page and its layouts run side by side, so a layout's `children` is a placeholder.
import {
  type ComponentType,
  createElement,
  isValidElement,
  type ReactElement,
  type ReactNode,
  Suspense,
} from 'react'
import type { BoundaryProps } from './failure.ts'

/** The page or inner layout that a layout wraps. */
export interface Child {
  /** What it rendered, or a promise of that. */
  output: unknown
  /** The error boundary around it, with that element's key and `depth`. */
  boundary: ComponentType<BoundaryProps>
  key: string
  depth: number
  /** The layout has put it inside `<Suspense>`. */
  streamed: boolean
}

export function withBoundary({ boundary, key, depth }: Child, content: unknown): ReactElement {
  return createElement(boundary, { key, depth }, content as ReactNode)
}

const Output = ({ child }: { child: Child }): ReactNode => child.output as ReactNode

/** The walk fills this in itself. It runs only where Flight meets it. */
export function ChildSlot({ child }: { child: Child }): ReactNode {
  return withBoundary(child, createElement(Output, { child }))
}

/** Looks for a slot inside `<Suspense>`, among elements that have not been rendered. */
export function markIfStreamed(node: unknown, inSuspense = false): void {
  if (Array.isArray(node)) return node.forEach((item) => markIfStreamed(item, inSuspense))
  if (!isValidElement<Record<string, unknown>>(node)) return
  const { type, props } = node
  if (type === ChildSlot) return void ((props.child as Child).streamed ||= inSuspense)
  for (const name in props) {
    if (name === 'children') markIfStreamed(props.children, inSuspense || type === Suspense)
    else if (isValidElement(props[name])) markIfStreamed(props[name], inSuspense)
  }
}
