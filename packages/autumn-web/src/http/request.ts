/**
 * A `Request` whose signal is made only if someone reads it. Passing one in would cost every request
 * a listener and a finaliser. A getter on each instance is worse: V8 keeps those in its old
 * generation, and with them the whole request until the next full collection.
 */
export class ServedRequest extends Request {
  readonly #owner: { readonly signal: AbortSignal } | undefined

  constructor(url: URL, init: RequestInit, owner?: { readonly signal: AbortSignal }) {
    super(url, init)
    this.#owner = owner
  }

  override get signal(): AbortSignal {
    return this.#owner?.signal ?? super.signal
  }
}
