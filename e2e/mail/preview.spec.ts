import { expect, test } from '@playwright/test'
import { makeApp, startApp, writeFiles } from '../support/apps.ts'
import { expectAccessible } from '../support/browser.ts'

test('with no set-up, the dev server queues, logs and previews mail', async ({ page, request }) => {
  const root = makeApp('jobs', { 'app/jobs/ticks.ts': `export * from './greet.ts'` })
  const patient = {
    AUTUMN_DATABASE__CONNECT_TIMEOUT_SECS: '60',
    AUTUMN_DATABASE__ACQUIRE_TIMEOUT_SECS: '60',
  }
  const app = await startApp(root, 'dev', patient)
  try {
    const part = page.frameLocator('iframe')
    await page.goto(`${app.url}/_autumn/mail`)
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Hello Ada')
    await expect(part.getByText('Greetings so far: 0')).toBeVisible()

    await request.post(`${app.url}/later`, { data: '"grace@example.com"' })
    await app.waitFor(/Mail to grace@example.com: Hello Ada\n +Hello Ada\n/)
    expect(app.log()).not.toContain('Accessibility:')
    await page.reload()
    await expect(page.getByRole('definition').nth(1)).toHaveText('Ada <grace@example.com>')
    await expect(part.getByRole('link')).toHaveAttribute('href', `${app.url}/account?tab=1`)
    for (const colorScheme of ['light', 'dark'] as const) {
      await page.emulateMedia({ colorScheme })
      await expectAccessible(page)
    }

    writeFiles(root, {
      'app/mailers/broken.ts': `export const preview = () => ({ to: 'nobody' })`,
      'app/mailers/scripted.ts': `export const preview = () => ({
        to: 'ada@example.com',
        subject: 'Scripted',
        html: '<p>Inert</p><script>document.body.textContent = "Ran"</script>',
      })`,
    })
    await page.reload()
    await page.getByRole('link', { name: 'broken' }).click()
    await expect(page.getByRole('main')).toContainText('to must be one address')
    await page.getByRole('link', { name: 'scripted' }).click()
    await page.waitForLoadState()
    await expect(part.locator('body')).toHaveText('Inert', { useInnerText: true })
  } finally {
    await app.stop()
  }
})
