import { activate } from '../app/features.ts'
import { storageFeature } from './feature.ts'

activate(storageFeature)

export type { BlobBody } from './body.ts'
export { type PutOptions, storage, type StoredBlob } from './storage.ts'
export type { BlobInfo, BlobMetadata, BlobStore, ByteRange, UrlGrant } from './store.ts'
export type { UrlOptions } from './urls.ts'
