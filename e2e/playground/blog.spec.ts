import { expect, type Page, test } from '@playwright/test'
import { expectAccessible, expectKeyboardAccessible } from 'autumn-web/playwright'
import { join } from 'node:path'
import { makeApp, type RunningApp, startApp } from '../support/apps.ts'
import { hydrated, watchErrors } from '../support/browser.ts'

// One pixel.
const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==',
  'base64',
)

let app: RunningApp
test.beforeAll(async () => {
  app = await startApp(makeApp(join(import.meta.dirname, '../../playground')), 'dev')
})
test.afterAll(() => app.stop())

async function open(page: Page, path: string) {
  await page.goto(app.url + path)
  await hydrated(page)
}

async function signIn(page: Page) {
  await page.goto(app.url)
  const password = await page.getByTestId('password').textContent()
  await page.goto(`${app.url}/login?next=/write`)
  await page.getByLabel('Email').fill('editor@example.com')
  await page.getByLabel('Password').fill(password!)
  await page.getByRole('button', { name: 'Sign in' }).click()
  await expect(page.locator('h1')).toHaveText('Write')
}

test('the first page tells how to sign in, and the editor writes for a live reader', async ({
  page,
  browser,
}) => {
  const errors = watchErrors(page)
  await signIn(page)
  await open(page, '/write')
  await page.getByLabel('Title').fill('Höst & 秋')
  await page.getByLabel('Text').fill('One.\n\nTwo.')
  await page
    .getByLabel('Cover')
    .setInputFiles({ name: 'a.png', mimeType: 'image/png', buffer: PNG })
  await page.getByLabel('Published').check()
  await page.getByRole('button', { name: 'Create' }).click()
  await expect(page.locator('h1')).toHaveText('Höst & 秋')
  await expect(page.locator('article img')).toHaveJSProperty('naturalWidth', 1)

  const reader = await (await browser.newContext()).newPage()
  await open(reader, new URL(page.url()).pathname)
  await page.getByLabel('Your comment').fill('Seen at once')
  await page.getByRole('button', { name: 'Add comment' }).click()
  await expect(reader.getByText('Seen at once')).toBeVisible()
  await reader.context().close()
  expect(errors).toEqual([])
})

test('a conflicting edit keeps its input, and can then be saved', async ({ page, context }) => {
  await signIn(page)
  const other = await context.newPage()
  for (const tab of [page, other]) await open(tab, '/posts/the-first-frost/edit')
  for (const [tab, text] of [
    [other, 'Theirs.'],
    [page, 'Mine.'],
  ] as const) {
    await tab.getByLabel('Text').fill(text)
    await tab.getByRole('button', { name: 'Save' }).click()
    if (tab === other) await expect(other.locator('h1')).toHaveText('The first frost')
  }
  await expect(page.getByRole('link', { name: 'reload to see theirs' })).toBeVisible()
  await expect(page.getByLabel('Text')).toHaveValue('Mine.')
  await page.getByRole('button', { name: 'Save' }).click()
  await expect(page.locator('article')).toContainText('Mine.')
})

test('search and pagination need no script', async ({ browser }) => {
  const page = await (await browser.newContext({ javaScriptEnabled: false })).newPage()
  await page.goto(app.url)
  await page.getByRole('link', { name: 'Older' }).click()
  await expect(page.getByText('Page 2 of 2')).toBeVisible()
  await page.getByLabel('Search the posts').fill('ACORNS')
  await page.keyboard.press('Enter')
  await expect(page.locator('h2')).toHaveText(['What the jay buries'])
  await page.context().close()
})

test('every page passes axe, light and dark, and the keyboard checklist', async ({ page }) => {
  test.slow()
  async function check(path: string) {
    await page.goto(app.url + path)
    if (await page.locator('script[async]').count()) await hydrated(page)
    await expectKeyboardAccessible(page)
    for (const colorScheme of ['dark', 'light'] as const) {
      await page.emulateMedia({ colorScheme })
      await expectAccessible(page)
    }
  }
  for (const path of ['/', '/archive', '/login', '/signup', '/forgot-password', '/nowhere'])
    await check(path)
  await signIn(page)
  for (const path of ['/write', '/account', '/posts/geese-overhead', '/posts/geese-overhead/edit'])
    await check(path)
})
