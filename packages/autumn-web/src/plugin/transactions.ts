import type { App } from '../core/app/app.ts'

/** Whether the calling code is inside a database transaction. It loads no database code. */
export function inTransaction(app: App): boolean {
  return app.provider('transactions')?.active() ?? false
}

/** Runs `work` now, or at the commit if the caller is inside a transaction. */
export async function whenCommitted(app: App, work: () => unknown): Promise<void> {
  if (inTransaction(app)) app.provider('transactions')!.afterCommit(work)
  else await work()
}
