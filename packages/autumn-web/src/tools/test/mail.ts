import type { RenderedMail } from '../../features/mail/types.ts'
import { outboxOf } from '../../features/mail/deliver.ts'
import type { Kit } from './kit.ts'

/** The list to which the `memory` transport adds. It is emptied with the app's reset. */
export function captureMail({ app, onReset }: Kit): readonly RenderedMail[] {
  onReset(() => outboxOf(app).splice(0))
  return outboxOf(app)
}
