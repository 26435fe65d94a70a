import { currentApp } from '../app/context.ts'
import { SetupError } from '../config/setup-error.ts'
import { withBase } from '../http/base.ts'

const HERE = 'http://here.invalid'

/**
 * `path` if it leads to this site, else `fallback`. For a return address that a visitor supplied.
 *
 * @example redirect(returnPath(searchParams.get('next')))
 */
export function returnPath(path: string | null | undefined, fallback: string = '/'): string {
  const url = path?.startsWith('/') ? URL.parse(path, HERE) : null
  if (url?.origin !== HERE || url.pathname.startsWith('//')) return fallback
  return url.pathname + url.search + url.hash
}

/**
 * An absolute URL on `server.public_url`, for mail. The request's `Host` is never used, since the
 * sender chooses it. Outside production the origin defaults to `localhost`.
 */
export function publicUrl(path: string): string {
  const { server, mode } = currentApp('publicUrl()')
  if (!server.public_url && mode === 'prod')
    throw new SetupError('publicUrl() needs the site’s address. Set server.public_url.')
  const { origin } = new URL(server.public_url ?? `http://localhost:${server.port}`)
  return origin + withBase(path.startsWith('/') ? path : `/${path}`)
}
