import { activate } from '../../plugin/index.ts'
import { cachePlugin } from './plugin.ts'

activate(cachePlugin)

export { cached, type CachedOptions } from './cached.ts'
export { invalidate } from './invalidate.ts'
export { cacheResponse, type CacheResponseOptions } from './response.ts'
export type { CacheStore } from './store.ts'
