import { brand } from '../../plugin/index.ts'

/** A message that was not delivered. */
export class MailError extends Error {
  override name = 'MailError'
  /** Sending the same message again would fail again. */
  readonly permanent: boolean

  constructor(message: string, options: { permanent: boolean; cause?: unknown }) {
    super(message, 'cause' in options ? { cause: options.cause } : {})
    this.permanent = options.permanent
  }
}
brand(MailError, 'MailError')

export const invalidMail = (message: string): MailError =>
  new MailError(message, { permanent: true })
