import { activate } from '../app/features.ts'
import { cacheFeature } from './feature.ts'

activate(cacheFeature)

export { cached, type CachedOptions } from './cached.ts'
export { invalidate } from './invalidate.ts'
export { cacheResponse, type CacheResponseOptions } from './response.ts'
export type { CacheStore } from './store.ts'
