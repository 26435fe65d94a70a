// Each tag has a random version in the store, and an entry records the versions that its tags had
// before it was computed. Invalidating a tag deletes its version. So an entry becomes a miss after
// an invalidation, even one made while it was being computed, and also if the store evicts a
// version.
import { hash, randomBytes } from 'node:crypto'
import { AsyncLocalStorage } from 'node:async_hooks'
import {
  type App,
  type Backlog,
  createBacklog,
  defineService,
  outageWarning,
  processWide,
  type Service,
} from '../../plugin/index.ts'
import { storeOf } from './choose-store.ts'
import { cacheSection } from './config.ts'
import type { CacheStore } from './store.ts'

/** The versions of tags, by each tag's key in the store. */
export type TagVersions = Record<string, string>

/** Where one result is kept. */
export interface Slot {
  key: string
  tagKeys: string[]
  ttlMs: number
}

export interface Entry {
  payload: string
  versions: TagVersions
}

/** A miss has the versions to store the new result with. If the store is down, it has none. */
export type Found = Entry | { payload?: undefined; versions?: TagVersions | undefined }

/** Every entry has this tag. */
const EVERYTHING = 'v1:all'
// Added to the lifetime of a new version, which has to last until the result is stored.
const COMPUTE_MS = 10 * 60 * 1000

export const digest = (text: string): string => hash('sha256', text, 'base64url')
const tagKey = (tag: string): string =>
  tag.length > 200 ? `v1:long:${digest(tag)}` : `v1:tag:${tag}`

/** @param identity everything that the result depends on */
export function slotFor(identity: string, tags: readonly string[], ttlMs: number): Slot {
  const tagKeys = [EVERYTHING, ...new Set(tags.map(tagKey))]
  return { key: `v1:entry:${digest(identity)}`, tagKeys, ttlMs }
}

/** An app's entries. No method rejects: a store that fails is reported, and gives a miss. */
export class Entries {
  readonly store: CacheStore
  readonly undelivered: Backlog
  readonly counts = { hit: 0, miss: 0, bypass: 0, errors: 0, invalidations: 0 }
  readonly maxBytes: number
  readonly #warn: (error: unknown) => void
  readonly #warnSize: (error: unknown) => void

  constructor(app: App) {
    this.store = storeOf(app)
    this.undelivered = createBacklog(app, (keys) => this.store.delete(keys), EVERYTHING)
    this.maxBytes = app.section(cacheSection).max_entry_bytes
    this.#warn = outageWarning(app, 'cache', 'The cache failed, so results are computed anew.')
    this.#warnSize = outageWarning(app, 'cache', 'A result over cache.max_entry_bytes is not kept.')
  }

  readonly failed = (error: unknown): undefined => {
    this.counts.errors++
    this.#warn(error)
  }

  async #areCurrent(versions: TagVersions, except: string[]): Promise<boolean> {
    const keys = Object.keys(versions).filter((key) => !except.includes(key))
    if (keys.length === 0) return true
    const stored = await this.store.get(keys)
    return keys.every((key, index) => stored[index] === versions[key])
  }

  /** Whether a tag in `versions`, other than those of `slot`, has been invalidated since. */
  async outdated(versions: TagVersions, slot: Slot): Promise<boolean> {
    return !(await this.#areCurrent(versions, slot.tagKeys).catch(this.failed))
  }

  async #newVersion(key: string, ttlMs: number): Promise<string> {
    const version = randomBytes(12).toString('base64url')
    if (await this.store.add(key, version, ttlMs + COMPUTE_MS)) return version
    // Another caller set the version first. If that is gone already, ours is returned: it matches
    // nothing in the store, so the result is not kept.
    return (await this.store.get([key]))[0] ?? version
  }

  async find(slot: Slot): Promise<Found> {
    const { key, tagKeys, ttlMs } = slot
    try {
      // Send the invalidations that failed during an outage first, or stale entries would be
      // served.
      if (this.undelivered.size > 0) await this.undelivered.flush()
      const [text, ...stored] = await this.store.get([key, ...tagKeys])
      const entry = text ? parseEntry(text) : undefined
      const current =
        entry &&
        tagKeys.every((tag, index) => stored[index] && entry.versions[tag] === stored[index])
      if (current && (await this.#areCurrent(entry.versions, tagKeys))) return entry
      const versions = tagKeys.map(async (tag, index) => [
        tag,
        stored[index] ?? (await this.#newVersion(tag, ttlMs)),
      ])
      return { versions: Object.fromEntries(await Promise.all(versions)) }
    } catch (error) {
      this.failed(error)
      return {}
    }
  }

  /** Stores the entry, unless one of its tags has been invalidated since its versions were read. */
  async keep({ key, ttlMs }: Slot, { payload, versions }: Entry): Promise<void> {
    if (Buffer.byteLength(payload) > this.maxBytes) return this.#warnSize(undefined)
    try {
      if (!(await this.#areCurrent(versions, []))) return
      await Promise.all([
        this.store.set(key, `${JSON.stringify(versions)}\n${payload}`, ttlMs),
        this.store.touch(Object.keys(versions), ttlMs),
      ])
    } catch (error) {
      this.failed(error)
    }
  }

  /** Without tags, drops everything. */
  async invalidate(tags?: readonly string[]): Promise<void> {
    const keys = tags?.map(tagKey) ?? [EVERYTHING]
    this.counts.invalidations += keys.length
    try {
      await this.store.delete(keys)
    } catch (error) {
      this.failed(error)
      this.undelivered.add(keys)
    }
  }
}

function parseEntry(text: string): Entry | undefined {
  const end = text.indexOf('\n')
  try {
    return { versions: JSON.parse(text.slice(0, end)) ?? {}, payload: text.slice(end + 1) }
  } catch {
    return undefined
  }
}

export const entriesOf: Service<Entries> = defineService('cache.entries', (app) => new Entries(app))

/** The tag versions of a result that is being computed, or `undefined` once it cannot be cached. */
export interface Reads {
  versions: TagVersions | undefined
}

export const reading: AsyncLocalStorage<Reads> = processWide(
  'cache.reads',
  () => new AsyncLocalStorage(),
)

/**
 * Adds a cached result's tags to the computation that read it, so both are invalidated together.
 */
export function noteRead(versions: TagVersions | undefined): void {
  const outer = reading.getStore()
  // If a tag has two versions, the earlier is kept. It is outdated, so the result is not stored.
  if (outer?.versions) outer.versions = versions && { ...versions, ...outer.versions }
}
