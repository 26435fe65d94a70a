import { Component, type ReactNode } from 'react'

interface Props {
  children: ReactNode
  /** A new one gets a new try. */
  payload: unknown
  /** Returns true if the browser is loading another document instead. */
  escape(): boolean
}
interface State {
  payload?: unknown
  failure?: { error: unknown } | undefined
  leaving?: boolean
}

/** Without it, an error in the browser would leave an empty document. */
export class Boundary extends Component<Props, State> {
  override state: State = {}

  static getDerivedStateFromProps({ payload }: Props, state: State): State | null {
    return payload === state.payload ? null : { payload, failure: undefined }
  }

  static getDerivedStateFromError(error: unknown): State {
    return { failure: { error } }
  }

  override componentDidCatch(): void {
    if (this.props.escape()) this.setState({ leaving: true })
  }

  override render(): ReactNode {
    const { failure, leaving } = this.state
    if (!failure) return this.props.children
    const { error } = failure
    const told = error instanceof Error && (error.name === 'CallError' || import.meta.env.DEV)
    return (
      <html lang="en">
        <head>
          <title>Something went wrong</title>
        </head>
        <body>
          <main role="alert" hidden={leaving}>
            <h1>Something went wrong</h1>
            {told && <p>{error.message}</p>}
            <a href="" data-native="">
              Reload the page
            </a>
          </main>
        </body>
      </html>
    )
  }
}
