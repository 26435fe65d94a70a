import type { ReactNode } from 'react'
import { SkipLink } from '../ui/basics.tsx'
import { LiveRegion } from '../ui/server/live-region.tsx'

const STYLE = `body{font:1rem/1.5 system-ui,sans-serif;max-width:48rem;margin:2rem auto;padding:0 1rem}pre{white-space:pre-wrap;overflow-wrap:anywhere}`

/** The document of an app with no root layout, and of errors that its layout cannot show. */
export function DefaultDocument({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en">
      <head>
        <meta charSet="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <style>{STYLE}</style>
      </head>
      <body>
        <SkipLink />
        <main id="main-content" tabIndex={-1}>
          <LiveRegion />
          {children}
        </main>
      </body>
    </html>
  )
}
