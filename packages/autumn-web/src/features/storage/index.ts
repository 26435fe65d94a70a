import { activate } from '../../core/app/features.ts'
import { storageFeature } from './plugin.ts'

activate(storageFeature)

export type { BlobBody } from './body.ts'
export { type PutOptions, storage, type StoredBlob } from './storage.ts'
export type { BlobInfo, BlobMetadata, BlobStore, ByteRange, UrlGrant } from './store.ts'
export type { UrlOptions } from './urls.ts'
