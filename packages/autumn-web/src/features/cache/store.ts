/** The extension that `withCacheStore` sets. */
export const CACHE_STORE = 'autumn.cacheStore'
/**
 * Text by key, for a time. A store may drop any key early. One that rejects counts as down, and
 * the app computes what it would have read.
 */
export interface CacheStore {
  /** The values in the order of `keys`, with `undefined` for those that are missing. */
  get(keys: string[]): Promise<(string | undefined)[]>
  set(key: string, value: string, ttlMs: number): Promise<void>
  /** Sets the key only if it is missing, in one step. Says whether it did. */
  add(key: string, value: string, ttlMs: number): Promise<boolean>
  /** Makes the keys that exist last at least this long from now. */
  touch(keys: string[], ttlMs: number): Promise<void>
  delete(keys: string[]): Promise<void>
}
