import { SetupError } from '../../plugin/index.ts'
import { openAuditor } from './browser.ts'
import type { Finding } from './finding.ts'
import { pageFrom } from './input.ts'
import { checkSite, findingsOf, type SiteOptions } from './check-site.ts'

export type { Finding, Severity } from './finding.ts'

export interface CheckA11yOptions extends SiteOptions {
  /** A page's markup. Bytes are decoded as a browser would decode them. */
  html?: string | Uint8Array
  url?: string | URL
  /** Also runs axe-core in Chromium, for contrast and the rest of WCAG 2.2 AA. */
  browser?: boolean
  /** Leaves out every finding that is not critical. */
  criticalOnly?: boolean
}

/**
 * Checks a page, given as `html` or `url`. It rejects when a page could not be checked, so an
 * empty list always means a clean page.
 *
 * @example expect(await checkA11y({ url: 'http://localhost:3000' })).toEqual([])
 */
export async function checkA11y(options: CheckA11yOptions): Promise<Finding[]> {
  const { html, url, browser, criticalOnly } = options
  if ((html == null) === (url == null))
    throw new SetupError('checkA11y() takes either html or url.')
  if (options.crawl && !url) throw new SetupError('checkA11y() needs a url to crawl from.')
  const page = html == null ? undefined : pageFrom(html, 'The html')
  const auditor = browser ? await openAuditor() : undefined
  try {
    const pages = page ? [await findingsOf(page, auditor)] : []
    for await (const outcome of page ? [] : checkSite(url!, options, auditor)) {
      if ('error' in outcome) throw outcome.error
      if ('findings' in outcome) pages.push(outcome.findings)
    }
    return pages.flat().filter(({ severity }) => !criticalOnly || severity === 'critical')
  } finally {
    await auditor?.close()
  }
}
