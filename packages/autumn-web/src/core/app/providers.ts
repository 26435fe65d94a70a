import type { App } from './app.ts'
import type { DecimalClass } from './codec.ts'
import type { Exchange } from './exchange.ts'

/** What one plugin supplies with `provide()`, for the framework and for all other plugins. */
export interface Providers {
  /** The secrets from which signing keys are derived, newest first. */
  secrets(app: App): string[]
  /** The token that a form should carry, if any. */
  csrfToken(exchange: Exchange): string | undefined
  transactions: Transactions
  /** The class with which stored decimals are read. */
  decimal: DecimalClass
  /** Holds the browser's files of every build, for rolling deploys. */
  assetStore: AssetStore
}

export interface Transactions {
  /** Whether the calling code is inside a transaction. */
  active(): boolean
  /** Runs `work` once that transaction has committed, and never if it rolls back. */
  afterCommit(work: () => unknown): unknown
}

/** Hashed files by their path in the build. A name always stands for the same bytes. */
export interface AssetStore {
  /** Notes that these files are in use, and stores those that it lacks. */
  keep(names: string[], read: (name: string) => Promise<Buffer>): Promise<void>
  get(name: string): Promise<Buffer | undefined>
  /** Removes the files that nobody has kept for this long. */
  prune(ageSecs: number): Promise<void>
}
