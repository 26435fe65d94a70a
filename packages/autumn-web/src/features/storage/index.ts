import { activate } from '../../plugin/index.ts'
import { storagePlugin } from './plugin.ts'

activate(storagePlugin)

export type { BlobBody } from './body.ts'
export { type PutOptions, storage, type StoredBlob } from './storage.ts'
export type { BlobInfo, BlobMetadata, BlobStore, ByteRange, UrlGrant } from './store.ts'
export type { UrlOptions } from './urls.ts'
