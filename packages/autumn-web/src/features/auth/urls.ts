import { currentApp, optionalExchange, SetupError, withBase } from '../../plugin/index.ts'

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
  // The port in use may not be the configured one: Vite moves on from a port that is taken.
  const exchange = optionalExchange()
  const port = exchange ? (exchange.incoming.socket?.localPort ?? 80) : server.port
  const { origin } = new URL(server.public_url ?? `http://localhost:${port}`)
  return origin + withBase(path.startsWith('/') ? path : `/${path}`)
}
