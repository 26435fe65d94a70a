import { SetupError } from '../../plugin/index.ts'
import { fetchPage } from './fetch-page.ts'
import { attribute, type Page } from './page.ts'

export const DEFAULT_MAX_PAGES = 100

// Sign-out links are skipped, since after one every later page would be the login form.
const SIGN_OUT = /\/(log|sign)[-_]?(out|off)\/?$/i

export type Visit = { url: URL; page: Page } | { url: URL; error: SetupError }

const address = (url: URL): string => url.origin + url.pathname + url.search

function* linksOf({ elements }: Page, url: URL): Generator<URL> {
  const base = elements.find((element) => element.tag === 'base')
  const from = URL.parse((base && attribute(base, 'href')) ?? '', url.href) ?? url
  for (const element of elements) {
    if (element.tag !== 'a' && element.tag !== 'area') continue
    const href = attribute(element, 'href')
    const link = href !== undefined && URL.parse(href, from.href)
    if (link && attribute(element, 'download') === undefined) yield link
  }
}

/**
 * The pages of a site that `first` leads to, nearest first.
 *
 * @returns how many links were left when `maxPages` addresses had been requested
 */
export async function* crawl(
  first: { url: URL; page: Page },
  cookie: string | undefined,
  maxPages: number,
): AsyncGenerator<Visit, number> {
  const seen = new Set([address(first.url)])
  const requested = new Set(seen)
  const paths = new Set([first.url.pathname])
  // Sorts and filters make endless URLs, so new paths are visited before other queries of a known
  // path.
  const [fresh, variants]: [URL[], URL[]] = [[], []]
  const inScope = (url: URL): boolean =>
    url.origin === first.url.origin && !SIGN_OUT.test(url.pathname)
  const claim = (url: URL): boolean =>
    inScope(url) && !requested.has(address(url)) && Boolean(requested.add(address(url)))
  function collect(page: Page, url: URL): void {
    for (const link of linksOf(page, url)) {
      if (!inScope(link) || seen.has(address(link))) continue
      const queue = paths.has(link.pathname) ? variants : fresh
      queue.push(new URL(address(link)))
      seen.add(address(link))
      paths.add(link.pathname)
    }
  }

  collect(first.page, first.url)
  for (let count = 1, next; count < maxPages && (next = fresh.shift() ?? variants.shift());) {
    if (!claim(next)) continue
    count++
    const visit = await fetchPage(next, cookie, claim).catch((error: unknown) => {
      if (error instanceof SetupError) return error
      throw error
    })
    if (visit instanceof SetupError) yield { url: next, error: visit }
    else if (visit.page) {
      collect(visit.page, visit.url)
      yield visit
    }
  }
  return [...fresh, ...variants].filter((url) => !requested.has(address(url))).length
}
