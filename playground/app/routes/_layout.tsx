import type { LayoutProps } from 'autumn-web'
import { Link, LiveRegion, SkipLink } from 'autumn-web/ui'
import type { ReactNode } from 'react'
import '../styles.css'

// It does not read the session, so that a page inside it can be cached for everyone.
export default function Layout({ children }: LayoutProps): ReactNode {
  return (
    <html lang="en">
      <head>
        <meta charSet="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <link rel="icon" href="/favicon.svg" />
      </head>
      <body className="flex min-h-dvh flex-col">
        <SkipLink />
        <header className="border-b border-line">
          <nav aria-label="Main" className="page flex flex-wrap items-center gap-x-6 gap-y-2 py-4">
            <Link
              href="/"
              className="mr-auto flex items-center gap-2 font-semibold text-ink no-underline"
            >
              <img src="/favicon.svg" alt="" width={24} height={24} />
              Field Notes
            </Link>
            <Link href="/archive">Archive</Link>
            <Link href="/write">Write</Link>
            <Link href="/account">Account</Link>
          </nav>
        </header>
        <main id="main-content" tabIndex={-1} className="page grow py-12 outline-none">
          <LiveRegion />
          {children}
        </main>
        <footer className="border-t border-line">
          <p className="page py-6 text-sm text-muted">
            Built with Autumn. The posts are also <Link href="/api/posts">JSON</Link>.
          </p>
        </footer>
      </body>
    </html>
  )
}
