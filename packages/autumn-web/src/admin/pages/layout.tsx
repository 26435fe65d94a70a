import { href, type LayoutProps, request } from 'autumn-web'
import { Form, LiveRegion, SkipLink } from 'autumn-web/ui'
import type { ReactNode } from 'react'
import { site, url, viewableModels } from '../site.ts'
import { STYLES } from '../styles/sheet.ts'
import { Icon, type IconName } from './components.tsx'

export const SIGN_OUT = '_sign-out'

function Item({ to, icon, label }: { to: string[]; icon: IconName; label: string }): ReactNode {
  const target = url(to)
  const { pathname } = new URL(request().url)
  const within = to.length > 0 && pathname.startsWith(`${target}/`)
  return (
    <li>
      <a href={target} aria-current={pathname === target ? 'page' : within || undefined}>
        <Icon name={icon} />
        {label}
      </a>
    </li>
  )
}

export async function AdminLayout({ children }: LayoutProps): Promise<ReactNode> {
  const { title, stylesheet, history, jobs, signsOut, actor } = site()
  const [models, user] = await Promise.all([viewableModels(), actor()])
  return (
    <html lang="en">
      <head>
        <meta charSet="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta name="robots" content="noindex" />
        <style dangerouslySetInnerHTML={{ __html: STYLES }} />
        {stylesheet && <link rel="stylesheet" href={stylesheet} />}
      </head>
      <body>
        <SkipLink />
        <header className="admin-side">
          <a className="admin-brand" href={url([])}>
            <Icon name="leaf" />
            {title}
          </a>
          {/* A popover opens, closes and keeps focus in order without a script. */}
          <button type="button" className="admin-button admin-toggle" popoverTarget="admin-menu">
            <Icon name="menu" />
            Menu
          </button>
          <div id="admin-menu" className="admin-menu" popover="auto">
            <nav aria-label="Admin">
              <ul>
                <Item to={[]} icon="home" label="Overview" />
                <Item to={[history]} icon="clock" label="History" />
                {jobs && <Item to={[jobs]} icon="bolt" label="Jobs" />}
              </ul>
              {models.length > 0 && (
                <ul>
                  {models.map(({ slug, pluralLabel }) => (
                    <Item key={slug} to={[slug]} icon="table" label={pluralLabel} />
                  ))}
                </ul>
              )}
            </nav>
            <div className="admin-user">
              {user && <span className="admin-muted">{user.name}</span>}
              <div className="admin-row">
                <a className="admin-button" href={href('/')}>
                  View site
                </a>
                {user && signsOut && (
                  <Form action={url([SIGN_OUT])}>
                    <button className="admin-button">Sign out</button>
                  </Form>
                )}
              </div>
            </div>
          </div>
        </header>
        <main id="main-content" className="admin-main" tabIndex={-1}>
          <LiveRegion />
          {children}
        </main>
      </body>
    </html>
  )
}
