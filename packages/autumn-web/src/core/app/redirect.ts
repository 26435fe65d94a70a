import { withBase } from '../http/base.ts'
import { brand } from '../config/brand.ts'
import { HttpError } from '../http/errors.ts'
import { currentExchange } from './scope.ts'

export interface RedirectOptions {
  /** Default: 303 after a post, else 307. */
  status?: 301 | 302 | 303 | 307 | 308
  /** Allows another origin. Never set it for a URL that a visitor supplied. */
  external?: boolean
}

export class Redirect extends Error {
  override name = 'Redirect'
  readonly location: string
  readonly status: number

  constructor(location: string, status: number) {
    super(`redirect('${location}') works by throwing. Call it outside try/catch, or rethrow.`)
    this.location = location
    this.status = status
  }
}
brand(Redirect, 'Redirect')

/** The exchange's list of redirects that were thrown and have not reached the framework yet. */
export const THROWN_REDIRECTS = 'redirects'

/**
 * Sends the visitor elsewhere. It throws, so nothing after it runs.
 *
 * @example redirect(`/posts/${post.slug}`)
 */
export function redirect(to: string, options: RedirectOptions = {}): never {
  const exchange = currentExchange('redirect()')
  const target = URL.parse(withBase(to), exchange.url.href)
  const own = target?.origin === exchange.url.origin && !target.pathname.startsWith('//')
  if (!target || !(own || (options.external && /^https?:$/.test(target.protocol)))) {
    throw new HttpError(
      400,
      'A redirect to another site needs redirect(url, { external: true }).',
      {
        code: 'external_redirect',
      },
    )
  }
  const location = own ? target.pathname + target.search + target.hash : target.href
  const safe = exchange.method === 'GET' || exchange.method === 'HEAD'
  const thrown = new Redirect(location, options.status ?? (safe ? 307 : 303))
  exchange.local<Redirect[]>(THROWN_REDIRECTS, () => []).push(thrown)
  throw thrown
}
