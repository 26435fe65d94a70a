import { registerClientReference } from '@vitejs/plugin-rsc/rsc/server.node'
import { type ComponentType, createElement, type ReactNode } from 'react'
import type { Exchange } from '../../core/app/exchange.ts'
import { paramOf, segmentsOf } from '../router/matcher.ts'
import type { PageProps } from '../router/props.ts'
import type { Frame } from '../router/table.ts'
import { ClientRoute } from './client-route.tsx'
import { DefaultDocument } from './default-document.tsx'
import type { BoundaryProps } from './failure.ts'
import { BOUNDARY_MODULE, isClientComponent } from './react-internals/references.ts'
import { walk, type WalkState } from './react-internals/walk.ts'
import { type Child, ChildSlot } from './slot.ts'

/** `browser/boundary.tsx` in the browser. A page that skips Flight calls the function given here. */
const RouteBoundary: ComponentType<BoundaryProps> = registerClientReference(
  ({ children }: BoundaryProps) => children,
  BOUNDARY_MODULE,
  'default',
)

/** A page, a layout or an error page, with the props that all of them get. */
export function routeElement(exchange: Exchange, component: unknown, props?: object): ReactNode {
  const { params, search } = exchange
  return isClientComponent(component)
    ? createElement(ClientRoute, { ...props, params, component, search } as never)
    : createElement(component as ComponentType<PageProps>, {
        ...props,
        params,
        searchParams: new URLSearchParams(search),
      })
}

/** A layout keeps its client state for as long as its own params stay the same. */
function keyOf(frame: Frame, exchange: Exchange): string {
  if (!frame.path.includes('[')) return frame.name
  const values = segmentsOf(frame.path).map((part) => exchange.params[paramOf(part)?.name ?? ''])
  return frame.name + values.join('/')
}

/** Puts `content` in its layouts, and calls `start` on each. Returns them from the root inwards. */
function nest(
  exchange: Exchange,
  content: ReactNode,
  frames: Frame[],
  start: (node: ReactNode) => unknown,
): Child[] {
  const levels: Child[] = []
  function add(node: ReactNode, key: string, depth: number): void {
    levels.unshift({ output: start(node), boundary: RouteBoundary, key, depth, streamed: false })
  }
  add(content, exchange.path ?? '', frames.length)
  for (let depth = Math.max(frames.length - 1, 0); depth >= 0; depth--) {
    const frame = frames[depth]
    const layout = frame?.layout ?? (depth === 0 ? DefaultDocument : undefined)
    if (!layout) continue
    const children = <ChildSlot child={levels[0]!} />
    add(routeElement(exchange, layout, { children }), frame ? keyOf(frame, exchange) : '', depth)
  }
  return levels
}

/** The page inside its layouts, with nothing run yet. */
export function plainTree(exchange: Exchange, content: ReactNode, frames: Frame[]): ReactNode {
  return nest(exchange, content, frames, (node) => node)[0]!.output as ReactNode
}

/**
 * Runs `content` and its layouts side by side, and waits for them so that each can decide the
 * status. With `streams`, it does not wait for those that a layout has put inside `<Suspense>`.
 */
export async function walkTree(
  exchange: Exchange,
  content: ReactNode,
  frames: Frame[],
  state: WalkState,
  streams: boolean,
): Promise<ReactNode> {
  const levels = nest(exchange, content, frames, (node) => {
    let output: unknown
    try {
      output = walk(node, state)
    } catch (error) {
      output = Promise.reject(error)
    }
    // If an outer layout fails first, nothing will wait for this one.
    if (output instanceof Promise) output.catch(() => {})
    return output
  })
  // From the root inwards, so that a layout's redirect to the login page wins over the error that
  // the missing user caused in its page.
  for (const level of levels) {
    if (level.streamed && streams) break
    if (level.output instanceof Promise) level.output = await level.output
  }
  return levels[0]!.output as ReactNode
}
