import type { Answer, Handle, Incoming, Reply } from '../core/http/incoming.ts'

/** A placeholder reply for a client that has disconnected. It is never sent. */
export const clientHasLeft = (): Reply => ({ status: 499, headers: {}, body: null })

/**
 * Answers with the reply that `decision` resolves to, or passes the request to `next` if there is
 * none.
 *
 * @param onError is told if sending that reply fails
 */
export function deferred(
  decision: Promise<Reply | undefined>,
  next: Handle,
  incoming: Incoming,
  onError: (error: unknown) => void,
): Answer {
  let inner: Answer | undefined
  let over = false
  return {
    reply: decision.then(
      (reply) => reply ?? (over ? clientHasLeft() : (inner = next(incoming)).reply),
    ),
    finish(status, complete) {
      over = true
      inner?.finish(status, complete)
    },
    fail: (error) => (inner ? inner.fail(error) : onError(error)),
  }
}
