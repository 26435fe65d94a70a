import { activate } from '../../core/app/features.ts'
import { cacheFeature } from './plugin.ts'

activate(cacheFeature)

export { cached, type CachedOptions } from './cached.ts'
export { invalidate } from './invalidate.ts'
export { cacheResponse, type CacheResponseOptions } from './response.ts'
export type { CacheStore } from './store.ts'
