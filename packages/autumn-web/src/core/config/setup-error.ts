import { brand } from './brand.ts'

/** A mistake in the app's set-up. Its message names cause and fix, and is shown with no stack. */
export class SetupError extends Error {
  override name = 'SetupError'
}
brand(SetupError, 'SetupError')
