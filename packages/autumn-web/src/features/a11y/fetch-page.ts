import { SetupError } from '../../plugin/index.ts'
import { pageFrom, readBytes } from './input.ts'
import type { Page } from './page.ts'

const TIMEOUT_SECONDS = 60
const MAX_REDIRECTS = 10

export type Fetched =
  | { url: URL; page: Page }
  /** The address leads to something else, such as a download. */
  | { url: URL; page?: undefined; reason: string }

export function parseUrl(given: string | URL): URL {
  const url = URL.parse(String(given))
  if (url && /^https?:$/.test(url.protocol)) return url
  throw new SetupError(`"${given}" is no web address. Write it in full: http://localhost:3000/`)
}

/** A cookie is for the site that was named, also once that has redirected to HTTPS. */
export const getsCookie = (site: URL, url: URL): boolean =>
  url.origin === site.origin || (url.protocol === 'https:' && url.host === site.host)

/** @param follows whether to go on to an address that a redirect names */
export async function fetchPage(
  start: URL,
  cookie: string | undefined,
  follows: (url: URL) => boolean = () => true,
): Promise<Fetched> {
  const signal = AbortSignal.timeout(TIMEOUT_SECONDS * 1000)
  let url = start
  try {
    for (let hops = 0; hops <= MAX_REDIRECTS; hops++) {
      const headers = { accept: 'text/html', ...(cookie && getsCookie(start, url) && { cookie }) }
      const response = await fetch(url, { headers, signal, redirect: 'manual' })
      const { status, body } = response
      const type = response.headers.get('content-type') ?? 'no content type'
      if (response.ok && body && /^(text\/html|application\/xhtml\+xml)/i.test(type)) {
        const charset = /charset="?([^\s";]+)/i.exec(type)?.[1]
        return { url, page: pageFrom(await readBytes(body, url.href), url.href, charset) }
      }
      await body?.cancel()
      if (response.ok) return { url, reason: `${url} is not HTML: it answered with ${type}.` }
      const location = status < 400 && response.headers.get('location')
      if (!location) {
        const hint = status === 401 || status === 403 ? ' Pass a session cookie to sign in.' : ''
        throw new SetupError(`${url} answered with status ${status}, so it was not checked.${hint}`)
      }
      url = parseUrl(new URL(location, url))
      if (!follows(url)) return { url, reason: `${start} redirects to ${url}.` }
    }
  } catch (error) {
    if (error instanceof SetupError) throw error
    const cause = ((error as Error).cause ?? error) as NodeJS.ErrnoException
    const why = signal.aborted ? `no answer in ${TIMEOUT_SECONDS} s` : cause.message || cause.code
    throw new SetupError(`${url} could not be reached (${why}). Is the server running?`, { cause })
  }
  throw new SetupError(
    `${start} redirects more than ${MAX_REDIRECTS} times, so it was not checked.`,
  )
}
