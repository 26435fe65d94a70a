// The rules for which responses may be shared between visitors.
import type { HeaderTracker } from './header-tracker.ts'

/** Why the response itself rules sharing out. */
export function whyUnshareable(
  status: number,
  headers: Record<string, string>,
  vary: readonly string[],
): string | undefined {
  if (status !== 200) return 'status'
  if ('set-cookie' in headers) return 'personal'
  if (/\b(private|no-store)\b/i.test(headers['cache-control'] ?? '')) return 'cache-control'
  if (headers['content-type']?.startsWith('text/event-stream')) return 'event-stream'
  const named = headers.vary?.toLowerCase().match(/[^\s,]+/g) ?? []
  return named.every((name) => vary.includes(name)) ? undefined : 'vary'
}

/**
 * The headers that earlier middleware has read. They become part of the key, since it may have
 * passed them on to the route. `undefined` if it has read this visitor's cookies, or all headers at
 * once.
 */
export function earlierReads(
  tracker: HeaderTracker,
  vary: readonly string[],
): HeaderTracker['reads'] | undefined {
  const cookies = tracker.reads.some(([name, value]) => name === 'cookie' && value !== null)
  return tracker.restored || (cookies && !vary.includes('cookie')) ? undefined : [...tracker.reads]
}

/** Gives a test of whether a header outside `vary` has been read from now on. */
export function watchReads(tracker: HeaderTracker, vary: readonly string[]): () => boolean {
  const from = tracker.reads.length
  return () => tracker.restored || tracker.reads.slice(from).some(([name]) => !vary.includes(name))
}
