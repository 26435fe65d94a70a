import { request } from 'autumn-web'
import type { Posted } from './input.ts'

/** Prefixes the search box of a relation with too many rows for a dropdown. */
export const FIND = '_find.'

const refused = new WeakMap<Request, Posted>()

/** Hands a post to the page that renders after it, whose dropdowns must offer what it chose. */
export const keepPosted = (posted: Posted): void => void refused.set(request(), posted)
export const keptPost = (): Posted | undefined => refused.get(request())

export const searchFor = (posted: Posted | undefined, name: string): string =>
  posted?.get(FIND + name)?.[0]?.trim() ?? ''
