import type { TestKitPart } from '../../plugin/index.ts'
import { outboxOf } from './deliver.ts'
import type { RenderedMail } from './types.ts'

export interface MailTestMembers {
  /** The mail that has been sent, or committed with `deliverLater`, oldest first. */
  readonly mail: readonly RenderedMail[]
}

export default {
  // A mail server in `autumn.toml` or `.env` must not get a test's mail.
  config: { mail: { transport: 'memory' } },
  members({ app, onReset }) {
    onReset(() => outboxOf(app).splice(0))
    return { mail: outboxOf(app) }
  },
} satisfies TestKitPart<MailTestMembers>
