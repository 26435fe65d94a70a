import type { App } from '../../core/app/app.ts'
import type { Handle } from '../../core/http/incoming.ts'

/** What a feature's test helper needs of a `TestApp`. */
export interface Kit {
  app: App
  handle: Handle
  /** Imports the app's own copy of a module, such as `autumn-web/db`. */
  import<T>(id: string): Promise<T>
  /** What the app logged as errors during a request. */
  takeErrors(requestId: string | null): string[]
  /** Adds a step to `TestApp.reset()`. */
  onReset(step: () => unknown): void
}
