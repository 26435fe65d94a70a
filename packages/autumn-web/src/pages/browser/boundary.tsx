// The error boundary around each page and layout. It keeps the layouts outside it mounted while
// the router fetches the error page.
import { Component, type Context, createContext, type ReactNode, use } from 'react'
import type { BoundaryProps } from '../render/failure.ts'
import type { Payload } from '../render/payload.ts'
import { failureOf } from './error-page.ts'
import type { BrowserRouter } from './router.ts'

interface Shown extends Pick<BrowserRouter, 'showErrorPage'> {
  /** A new payload resets the boundary. */
  payload: Payload
}

export const BoundaryContext: Context<Shown | undefined> = createContext<Shown | undefined>(
  undefined,
)

interface Props extends BoundaryProps {
  /** It is outside `<html>`, so its fallback must be a whole document. */
  isRoot?: boolean
}

interface State {
  payload?: Payload
  caught?: { error: unknown } | undefined
  /** No error page could be fetched, as when the visitor is offline. */
  noErrorPage?: boolean
}

function LastResort({ error }: { error: unknown }): ReactNode {
  return (
    <div role="alert">
      <h1>Something went wrong</h1>
      <p>{failureOf(error).message}</p>
      <a href="" data-native="">
        Reload the page
      </a>
    </div>
  )
}

class Boundary extends Component<Props & Shown, State> {
  override state: State = {}

  static getDerivedStateFromProps({ payload }: Shown, state: State): State | null {
    return payload === state.payload ? null : { payload, caught: undefined, noErrorPage: false }
  }

  static getDerivedStateFromError(error: unknown): State {
    return { caught: { error } }
  }

  override async componentDidCatch(error: unknown): Promise<void> {
    const { payload, depth, showErrorPage } = this.props
    if (!(await showErrorPage(payload, error, depth))) this.setState({ noErrorPage: true })
  }

  override render(): ReactNode {
    const { caught, noErrorPage } = this.state
    if (!caught) return this.props.children
    const message = noErrorPage && <LastResort error={caught.error} />
    if (!this.props.isRoot) return message
    return (
      <html lang="en">
        <head>
          <title>Something went wrong</title>
        </head>
        <body>
          <main>{message}</main>
        </body>
      </html>
    )
  }
}

export function RouteBoundary(props: Props): ReactNode {
  return <Boundary {...props} {...use(BoundaryContext)!} />
}
