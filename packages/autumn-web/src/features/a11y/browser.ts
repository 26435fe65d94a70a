import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { SetupError } from '../../plugin/index.ts'
import { axeFor, requireTool, runAxe, WCAG_TAGS } from './axe.ts'
import type { Finding } from './finding.ts'

export interface Auditor {
  /** Runs axe-core on the page at `url`, or without one, on `html`. */
  audit(html: string, url: URL | undefined): Promise<Finding[]>
  signIn(cookie: string, site: URL): Promise<void>
  close(): Promise<void>
}

function findChromium(playwrightsOwn: string): string {
  const folders = (process.env.PATH ?? '').split(delimiter)
  const installed = ['chromium', 'chromium-browser', 'google-chrome'].flatMap((name) =>
    folders.map((folder) => join(folder, name)),
  )
  const found = process.env.CHROMIUM_PATH || [playwrightsOwn, ...installed].find(existsSync)
  if (found) return found
  throw new SetupError('No Chromium was found. Run: npx playwright install chromium')
}

const failure =
  (what: string) =>
  (cause: Error): never => {
    if (cause instanceof SetupError) throw cause
    throw new SetupError(`${what}: ${cause.message.split('\n')[0]}`, { cause })
  }

export async function openAuditor(): Promise<Auditor> {
  const { chromium } = requireTool<typeof import('@playwright/test')>(
    '@playwright/test',
    'playwright',
    'playwright-core',
  )
  const browser = await chromium
    .launch({ executablePath: findChromium(chromium.executablePath()) })
    .catch(failure('Chromium did not start'))
  const context = await browser.newContext({ reducedMotion: 'reduce' })
  async function audit(html: string, url: URL | undefined): Promise<Finding[]> {
    const page = await context.newPage()
    try {
      await (url ? page.goto(url.href) : page.setContent(html))
      return await runAxe(axeFor(page).withTags(WCAG_TAGS))
    } finally {
      await page.close()
    }
  }
  return {
    audit: (html, url) =>
      audit(html, url).catch(failure(`The browser could not check ${url ?? 'the page'}`)),
    signIn(cookie, site) {
      const cookies = [...cookie.matchAll(/([^\s=;]+)=([^;]*)/g)].map(([, name, value]) => {
        const secure = site.protocol === 'https:' || /^__(Host|Secure)-/.test(name!)
        return { name: name!, value: value!.trim(), domain: site.hostname, path: '/', secure }
      })
      return context.addCookies(cookies).catch(failure('The browser refused the cookie'))
    },
    close: () => browser.close(),
  }
}
