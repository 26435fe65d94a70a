import type { ReactNode } from 'react'
import type { App } from '../../core/app/app.ts'
import type { Renderer } from './page.tsx'
import { isTestedReact, warnIfUntested } from './react-internals/version.ts'
import { walk } from './react-internals/walk.ts'

// A service rather than a function, because the caller may be another copy of this package, in
// plain Node, whose React cannot run server components.
const SERVICE = 'render.markup'
type Render = (node: ReactNode) => Promise<string>

export function provideMarkup(app: App, renderer: Renderer): void {
  const render: Render = async (node) => {
    const html = await renderer.html()
    if (isTestedReact) {
      const tree = await walk(node, { ids: 0, needsFlight: false, staticMarkup: true })
      return html.renderMarkup(tree as ReactNode)
    }
    warnIfUntested(app.log)
    // Imported here because plain Node, which also loads this file, cannot load Flight.
    const { toFlight } = await import('./flight-markup.ts')
    return html.renderMarkupFromFlight(await toFlight(node))
  }
  app.services.set(SERVICE, render)
}

/** Turns server components into HTML outside a page. */
export function renderMarkup(app: App, node: ReactNode): Promise<string> {
  const render = app.services.get(SERVICE) as Render | undefined
  if (!render) throw new Error('This app was started without a renderer, so it cannot render JSX.')
  return render(node)
}
