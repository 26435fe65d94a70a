import type { ReactNode } from 'react'
import type { App } from '../../core/app/app.ts'
import type { Renderer } from './page.tsx'
import { type Page, walk } from './walk.ts'

// A service rather than a function, because the caller may be another copy of this package, in
// plain Node, whose React cannot run server components.
const SERVICE = 'render.markup'
type Render = (node: ReactNode) => Promise<string>

export function provideMarkup(app: App, renderer: Renderer): void {
  const render: Render = async (node) => {
    const page: Page = { ids: 0, needsFlight: false, inert: true, onLateError: () => null }
    const tree = (await walk(node, { page, provided: undefined })) as ReactNode
    return (await renderer.html()).renderInert(tree)
  }
  app.services.set(SERVICE, render)
}

/** Turns server components into HTML outside a page. */
export function renderMarkup(app: App, node: ReactNode): Promise<string> {
  const render = app.services.get(SERVICE) as Render | undefined
  if (!render) throw new Error('This app was started without a renderer, so it cannot render JSX.')
  return render(node)
}
