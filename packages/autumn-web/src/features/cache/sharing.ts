// The rules for which responses one visitor may get in place of another.
import type { Seal } from './sealed-request.ts'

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
 * What earlier middleware has read, and may have handed on to the route, as part of the key. Nothing
 * if it has seen this visitor's cookies, or all headers at once.
 */
export function earlierReads(seal: Seal, vary: readonly string[]): Seal['reads'] | undefined {
  const cookies = seal.reads.some(([name, value]) => name === 'cookie' && value !== null)
  return seal.broken || (cookies && !vary.includes('cookie')) ? undefined : [...seal.reads]
}

/** Gives a test of whether a header outside `vary` has been read from now on. */
export function watchReads(seal: Seal, vary: readonly string[]): () => boolean {
  const from = seal.reads.length
  return () => seal.broken || seal.reads.slice(from).some(([name]) => !vary.includes(name))
}
