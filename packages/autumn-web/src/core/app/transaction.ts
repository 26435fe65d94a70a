import type { App } from './app.ts'

/** The extension through which the database tells other features of the caller's transaction. */
export const TRANSACTIONS = 'autumn.transactions'
export interface Transactions {
  active(): boolean
  /** Runs `work` once the transaction has committed, and never if it rolls back. */
  afterCommit(work: () => Promise<void>): unknown
}

export function inTransaction(app: App): boolean {
  return app.extension<Transactions>(TRANSACTIONS)?.active() ?? false
}

/** Runs `work` now, or at the commit if the caller is inside a transaction. */
export async function whenCommitted(app: App, work: () => Promise<void>): Promise<void> {
  if (inTransaction(app)) app.extension<Transactions>(TRANSACTIONS)!.afterCommit(work)
  else await work()
}
