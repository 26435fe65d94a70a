// The rules for which responses one visitor may get in place of another.
import type { Exchange } from '../app/exchange.ts'
import { mayAnnounce } from '../render/announce.ts'

/** Why this request must be answered for itself. Asked before the route runs, and again after. */
export function whyPersonal(exchange: Exchange): string | undefined {
  if (exchange.personal || exchange.outgoingCookies) return 'personal'
  if (exchange.header('authorization') !== undefined) return 'authorization'
  return mayAnnounce(exchange) ? 'announcement' : undefined
}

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

const LISTING = ['entries', 'keys', 'values', 'forEach', Symbol.iterator] as const

/**
 * Notes whether the route reads a header that is not part of the key, such as `Cookie` or an API
 * key. What it answers would then be right for this request only.
 */
export function watchHeaders({ headers }: Request, vary: readonly string[]): { strayed: boolean } {
  const seen = { strayed: false }
  for (const method of ['get', 'has', ...LISTING] as const) {
    const original = headers[method] as (...args: unknown[]) => unknown
    Object.defineProperty(headers, method, {
      configurable: true,
      value(...args: unknown[]) {
        const named = method === 'get' || method === 'has'
        seen.strayed ||= !named || !vary.includes(String(args[0]).toLowerCase())
        return original.apply(headers, args)
      },
    })
  }
  return seen
}
