import { brand } from '../config/brand.ts'

/** Carries the answer of an action's middleware out through the action's caller. */
export class Halt extends Error {
  override name = 'Halt'
  readonly response: Response

  constructor(response: Response) {
    super(`An action's middleware answered ${response.status}. Rethrow this if you catch it.`)
    this.response = response
  }
}
brand(Halt, 'Halt')
