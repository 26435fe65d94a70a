import { SetupError } from '../../plugin/index.ts'
import type { Auditor } from './browser.ts'
import { checkPage } from './check.ts'
import { crawl, DEFAULT_MAX_PAGES } from './crawl.ts'
import { fetchPage, getsCookie, parseUrl } from './fetch-page.ts'
import type { Finding } from './finding.ts'
import type { Page } from './page.ts'

export interface SiteOptions {
  /** Also checks the same-origin pages that `url` links to, and those that they link to. */
  crawl?: boolean
  /** How many addresses a crawl requests at most. Default: 100. */
  maxPages?: number
  /** A `Cookie` header, for pages behind a login. It is sent to the site of `url` alone. */
  cookie?: string
}

export type Outcome =
  | { url: string; findings: Finding[] }
  | { url: string; error: SetupError }
  /** The crawl reached its bound, with this many links to go. */
  | { unvisited: number }

/** The checker's findings, then what only the browser saw. */
export async function findingsOf(page: Page, auditor?: Auditor, url?: URL): Promise<Finding[]> {
  const own = checkPage(page)
  const known = new Set(own.map(({ rule }) => rule))
  const seen = (await auditor?.audit(page.source, url)) ?? []
  const findings = [...own, ...seen.filter(({ rule }) => !known.has(rule))]
  return url ? findings.map((finding) => ({ ...finding, url: url.href })) : findings
}

/** Checks the page at an address, and with `crawl` the rest of its site, a page at a time. */
export async function* checkSite(
  address: string | URL,
  { maxPages = DEFAULT_MAX_PAGES, ...options }: SiteOptions,
  auditor?: Auditor,
): AsyncGenerator<Outcome> {
  if (!Number.isInteger(maxPages) || maxPages < 1)
    throw new SetupError('The most pages to crawl must be a whole number, 1 or more.')
  if (options.cookie && !/^[\x20-\x7E]+=[\x20-\x7E]*$/.test(options.cookie))
    throw new SetupError(
      'The cookie must be written as in a Cookie header: name=value; other=value',
    )
  const start = parseUrl(address)
  const first = await fetchPage(start, options.cookie)
  if (!first.page) throw new SetupError(first.reason)
  const cookie = getsCookie(start, first.url) ? options.cookie : undefined
  if (cookie) await auditor?.signIn(cookie, first.url)
  const check = async ({ page, url }: typeof first): Promise<Outcome> => ({
    url: url.href,
    findings: await findingsOf(page, auditor, url),
  })
  yield await check(first)
  if (!options.crawl) return
  const visits = crawl(first, cookie, maxPages)
  let step = await visits.next()
  for (; !step.done; step = await visits.next()) {
    const visit = step.value
    yield 'error' in visit ? { url: visit.url.href, error: visit.error } : await check(visit)
  }
  if (step.value > 0) yield { unvisited: step.value }
}
