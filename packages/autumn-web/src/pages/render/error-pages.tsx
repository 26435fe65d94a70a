import type { ReactNode } from 'react'
import type { App } from '../../core/app/app.ts'
import type { ErrorContext } from '../../core/app/problem.ts'
import { withBase } from '../../core/http/base.ts'

type Render = (error: ErrorContext) => ReactNode | Promise<ReactNode>

/** The content of error pages. `renderError` serves every status without a method of its own. */
export interface ErrorPages {
  render404?: Render
  render422?: Render
  render500?: Render
  renderError: Render
}

export const ERROR_PAGES = 'autumn.errorPages'

const HEADINGS: Record<number, string> = {
  404: 'Page not found',
  422: 'Check what you entered',
  500: 'Something went wrong',
}

export function BuiltInError({ error }: { error: ErrorContext }): ReactNode {
  const heading = HEADINGS[error.status] ?? error.title
  return (
    <>
      <title>{heading}</title>
      <h1>{heading}</h1>
      <p>{error.message}</p>
      {error.errors && (
        <ul>
          {Object.entries(error.errors).map(([field, message]) => (
            <li key={field}>{`${field}: ${message}`}</li>
          ))}
        </ul>
      )}
      {error.stack && <pre>{error.stack}</pre>}
      {error.status >= 500 && (
        <p>
          Request ID: <code>{error.requestId}</code>
        </p>
      )}
      <p>
        <a href={withBase('/')}>Go to the home page</a>
      </p>
    </>
  )
}

export function AppError({ app, error }: { app: App; error: ErrorContext }): ReturnType<Render> {
  const pages = app.extension<ErrorPages>(ERROR_PAGES)
  if (!pages) return <BuiltInError error={error} />
  const own = { 404: pages.render404, 422: pages.render422, 500: pages.render500 }[error.status]
  return (own ?? pages.renderError).call(pages, error)
}
