import { AxeBuilder } from '@axe-core/playwright'
import { expect, type Page } from '@playwright/test'

/** Waits until React has taken over the page. Before that, links and forms work natively. */
export async function hydrated(page: Page): Promise<void> {
  await expect(page.locator('html[data-hydrated]')).toBeAttached()
}

async function audit(page: Page): Promise<void> {
  // The legacy mode needs no second page, and no page here has frames.
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ resultTypes: ['violations'] })
    .analyze()
  expect(
    violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.html).join(' ')}`),
  ).toEqual([])
}

/** Runs axe. It is a script, so a page without JavaScript is audited as a copy, less its scripts. */
export async function expectAccessible(page: Page, javaScript = true): Promise<void> {
  if (javaScript) return audit(page)
  const body = (await page.content()).replaceAll(/<(script|noscript)[^]*?<\/\1>/g, '')
  const context = await page.context().browser()!.newContext({ javaScriptEnabled: true })
  const copy = await context.newPage()
  const url = new URL('/audited-copy', page.url()).href
  await copy.route(url, (route) => route.fulfill({ contentType: 'text/html; charset=utf-8', body }))
  await copy.goto(url)
  await audit(copy).finally(() => context.close())
}

/** Collects uncaught errors and what the console reports as one, CSP violations included. */
export function watchErrors(page: Page): string[] {
  const errors: string[] = []
  page.on('pageerror', (error) => errors.push(error.message))
  page.on('console', (message) => {
    if (message.type() === 'error' && !message.text().startsWith('Failed to load resource'))
      errors.push(message.text())
  })
  return errors
}
