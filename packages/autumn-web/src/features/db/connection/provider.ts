import type { Pool } from 'pg'

export const POOL_PROVIDER = 'autumn.db.poolProvider'

/** What `[database]` says of one pool. */
export interface PoolSettings {
  role: 'primary' | 'replica'
  url: string
  size: number
  connectTimeoutMs: number
  acquireTimeoutMs: number
  /** 0 sets no limit. */
  statementTimeoutMs: number
}

/** Makes the `pg` pools, for `withPoolProvider`. The app ends them when it stops. */
export interface PoolProvider {
  createPool(settings: PoolSettings): Pool | Promise<Pool>
}
