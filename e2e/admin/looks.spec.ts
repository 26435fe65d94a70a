import { expectAccessible, watchErrors } from '../support/browser.ts'
import { expect, POSTS, test } from './test.ts'

// axe is a script. The pages themselves have none.
test.use({ javaScriptEnabled: true })

test('every page passes axe in both themes, and fits 320 pixels', async ({ page, query, send }) => {
  test.slow()
  await query(`${POSTS};
    INSERT INTO "Post" (title, slug, "updatedAt") SELECT 'Draft ' || n, 'draft-' || n, now() FROM generate_series(1, 3) n;
    INSERT INTO "Tag" SELECT n, 'Tag ' || n FROM generate_series(1, 101) n;
    INSERT INTO "Comment" VALUES (1, 'Which apples?', 1, NULL)`)
  await send('POST', '/admin/posts/1', { data: { views: 1205, title: 'Pressing cider' } })
  await send('POST', '/admin/pages', { data: { folder: 'a', file: 'b', title: 'W'.repeat(150) } })
  await send('DELETE', '/admin/posts/1001')
  await send('GET', '/harness?job=looks')
  await expect.poll(async () => (await send('GET', '/admin/jobs')).text).toContain('refused looks')
  const job = /\/jobs\/[\da-f-]{36}/.exec((await send('GET', '/admin/jobs?state=failed')).text)![0]
  const errors = watchErrors(page)

  async function check(name: string) {
    // The narrow and the wide layout share their colours, so each theme is audited in one.
    await page.setViewportSize({ width: 1280, height: 800 })
    await page.emulateMedia({ colorScheme: 'light' })
    await expectAccessible(page)
    await page.setViewportSize({ width: 320, height: 640 })
    await page.emulateMedia({ colorScheme: 'dark' })
    await expectAccessible(page)
    const { width, beyond } = await page.evaluate(() => ({
      width: document.documentElement.scrollWidth,
      beyond: [...document.querySelectorAll('body :not(.admin-scroll *)')]
        .filter((element) => element.getBoundingClientRect().right > 320)
        .map((element) => `${element.tagName}.${element.className}`),
    }))
    expect.soft(width, `${name}: ${beyond}`).toBe(320)
  }
  const paths = [
    '',
    '/history',
    '/jobs',
    job,
    `${job}/discard`,
    '/nothing',
    '/notes',
    '/tags?page=2',
    '/pages/a,b',
    '/samples/new',
    ...[
      '?published=yes',
      '?status=NOPE',
      '/1',
      '/1/delete',
      '/bulk?_on=page&_do=publish',
      '/1/edit',
    ].map((path) => `/posts${path}`),
  ]
  for (const path of paths) {
    await page.goto(`/admin${path}`)
    await check(path)
  }
  await page.getByLabel('Title').clear()
  await page.getByRole('button', { name: 'Save' }).click()
  await expect(page.locator('.autumn-error-summary')).toBeFocused()
  await check('a refused form')
  expect(errors).toEqual([])
  await page.goto(`/admin${job}/discard`)
  await page.getByRole('button', { name: 'Discard' }).click()
  await expect(page.getByText('The job was discarded.')).toBeVisible()
})

test.describe('on a phone, without JavaScript', () => {
  test.use({ javaScriptEnabled: false, viewport: { width: 320, height: 640 } })
  test('the menu works by keyboard', async ({ page }) => {
    await page.goto('/admin')
    const menu = page.getByRole('navigation', { name: 'Admin' })
    await expect(menu).toBeHidden()
    for (const key of ['Tab', 'Tab', 'Tab', 'Enter']) await page.keyboard.press(key)
    await expect(menu).toBeVisible()
    for (const key of ['Tab', 'Tab', 'Enter']) await page.keyboard.press(key)
    await expect(page).toHaveURL('/admin/history')
  })
})
