import type { Page } from '@playwright/test'
import { axeFor, runAxe, WCAG_TAGS } from '../../features/a11y/axe.ts'
import { formatFindings } from '../../features/a11y/finding.ts'

export interface AuditOptions {
  /** CSS selectors of the parts to leave out, such as a third party's widget. */
  exclude?: string[]
  /** The axe-core rules not to run. */
  disableRules?: string[]
}

/**
 * Audits the page as it is now with axe-core: WCAG 2.2 A and AA, and axe's best practices.
 *
 * @example await expectAccessible(page)
 */
export async function expectAccessible(page: Page, options: AuditOptions = {}): Promise<void> {
  // With scripts off, axe-core would wait for its timers for ever.
  if (await page.evaluate(() => matchMedia('(scripting: none)').matches))
    throw new Error(
      'expectAccessible() needs JavaScript. Call it in a test with javaScriptEnabled.',
    )
  const axe = axeFor(page).withTags([...WCAG_TAGS, 'best-practice'])
  for (const selector of options.exclude ?? []) axe.exclude(selector)
  const findings = await runAxe(axe.disableRules(options.disableRules ?? []))
  if (findings.length > 0)
    throw new Error(`${page.url()} is not accessible:\n${formatFindings(findings)}`)
}
