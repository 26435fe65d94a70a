import { checkHtml } from './check.ts'
import type { Finding } from './finding.ts'

export type { Finding, Severity } from './finding.ts'

export interface CheckA11yOptions {
  html?: string | Uint8Array
  url?: string | URL
}

/** Checks a page, given as `html` or `url`. */
export async function checkA11y({ html, url }: CheckA11yOptions): Promise<Finding[]> {
  if (html === undefined) return checkHtml(await (await fetch(url!)).text())
  return checkHtml(typeof html === 'string' ? html : new TextDecoder().decode(html))
}
