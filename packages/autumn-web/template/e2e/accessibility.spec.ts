import { test } from '@playwright/test'
import { expectAccessible, expectKeyboardAccessible } from 'autumn-web/playwright'

// Add each page that should be audited.
const paths = ['/']

for (const path of paths) {
  for (const colorScheme of ['light', 'dark'] as const) {
    test(`${path} is accessible in ${colorScheme} mode`, async ({ page }) => {
      await page.emulateMedia({ colorScheme })
      await page.goto(path)
      await expectAccessible(page)
      await expectKeyboardAccessible(page)
    })
  }
}
