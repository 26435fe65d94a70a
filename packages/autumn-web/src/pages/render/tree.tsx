import { type ComponentType, createElement, Fragment, type ReactNode } from 'react'
import type { Exchange } from '../../core/app/exchange.ts'
import { paramOf, segmentsOf } from '../router/matcher.ts'
import type { PageProps } from '../router/props.ts'
import type { Frame } from '../router/table.ts'
import { ClientRoute } from './client-route.tsx'
import { DefaultDocument } from './default-document.tsx'
import { isClientComponent, type Page, walk, Walked } from './walk.ts'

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

/**
 * Runs `content` and its layouts side by side, and waits for all of them, also for a page that a
 * layout puts inside a client component. So each can still decide the status.
 */
export function renderTree(
  exchange: Exchange,
  content: ReactNode,
  frames: Frame[],
  page: Page,
): unknown {
  const at = { page, provided: undefined }
  const waiting: Promise<unknown>[] = []
  function start(node: ReactNode): unknown {
    let output: unknown
    try {
      output = walk(node, at)
    } catch (error) {
      output = Promise.reject(error)
    }
    if (output instanceof Promise) waiting.push(output)
    return output
  }

  let output = start(<Fragment key={exchange.path}>{content}</Fragment>)
  for (let depth = Math.max(frames.length - 1, 0); depth >= 0; depth--) {
    const frame = frames[depth]
    const layout = frame?.layout ?? (depth === 0 ? DefaultDocument : undefined)
    if (!layout) continue
    const key = depth === 0 ? undefined : keyOf(frame!, exchange)
    output = start(routeElement(exchange, layout, { key, children: <Walked output={output} /> }))
  }
  if (waiting.length === 0) return output
  // The outermost failure counts: a layout's redirect to the login page, not what its page made
  // of the missing user.
  return Promise.allSettled(waiting).then((results) => {
    const failure = results.findLast((result) => result.status === 'rejected')
    if (failure) throw failure.reason
    return output
  })
}
