import type { APIRequestContext } from '@playwright/test'
import { expectAccessible, hydrated } from '../support/browser.ts'
import { expect, test, withAndWithoutScript } from './test.ts'

const rows = async (request: APIRequestContext, key: string) =>
  (await request.get(`/api/rows/${key}`)).json()

withAndWithoutScript((js) => {
  for (const plain of js ? [false] : [false, true]) {
    test(`two refusals in a row keep every value but the password${plain ? ', with enhance off' : ''}`, async ({
      page,
      open,
      request,
    }) => {
      const key = crypto.randomUUID()
      await open(`/form/${key}${plain ? '?plain' : ''}`)
      await page.getByLabel('Your name').fill('李')
      await page.getByLabel('Age').fill('1,234')
      await page.getByLabel('Bio').fill('\none 🍂\n</textarea>')
      await page.getByLabel('Plan').selectOption('pro')
      await page.getByLabel('Colours').selectOption(['red', 'blue'])
      await page.getByLabel('large').check()
      await page.getByLabel('Newsletter').uncheck()

      for (let round = 0; round < 2; round++) {
        await page.getByLabel('Password').fill('hunter2-secret')
        const answer = page.waitForResponse((response) => response.request().method() === 'POST')
        await page.getByRole('button', { name: 'Save' }).click()
        expect((await answer).status()).toBe(js ? 200 : 422)
        await expect(page.locator('.autumn-error-summary')).toBeFocused()
        if (!js) expect(await page.content()).not.toContain('hunter2')
        await expect(page.getByLabel('Your name')).toHaveValue('李')
        await expect(page.getByLabel('Age')).toHaveValue('1,234')
        await expect(page.getByLabel('Bio')).toHaveValue('\none 🍂\n</textarea>')
        await expect(page.getByLabel('Plan')).toHaveValue('pro')
        await expect(page.getByLabel('Colours')).toHaveValues(['red', 'blue'])
        await expect(page.getByLabel('large')).toBeChecked()
        await expect(page.getByLabel('Newsletter')).not.toBeChecked()
      }
      const name = page.getByLabel('Your name')
      await expect(name).toHaveAttribute('aria-invalid', 'true')
      await expect(name).toHaveAttribute('aria-required', 'true')
      await expect(name).toHaveAccessibleDescription('As others see it. Use at least 3 characters.')
      await expect(page.getByLabel('Age')).toHaveAccessibleDescription(/A comma can mean/)
      await expect(page.getByLabel('Subscriber')).not.toHaveAttribute('aria-invalid')
      await expectAccessible(page, js)
      await page.getByRole('link', { name: /^Your name:/ }).click()
      await expect(name).toBeFocused()

      await name.fill('Åsa')
      await page.getByLabel('Age').fill(' ４２ ')
      await page.getByLabel('Password').fill('x')
      await page
        .getByLabel('Avatar')
        .setInputFiles({ name: 'ré.txt', mimeType: 'text/plain', buffer: Buffer.from('me') })
      await page.getByRole('button', { name: 'Save' }).click()
      await expect(page).toHaveURL(/\/nav\/echo\/saved/)
      expect(await rows(request, key)).toEqual([
        {
          name: 'Åsa',
          age: 42,
          bio: '\none 🍂\n</textarea>',
          password: 'x',
          plan: 'pro',
          colours: ['red', 'blue'],
          size: 'large',
          news: false,
          avatar: ['ré.txt', 'me'],
        },
      ])
      if (js) await expect(page.getByRole('status')).toHaveText('Saved Åsa. Echo')
    })
  }

  test('an announcement is shown once, and a saved form is emptied', async ({ page, open }) => {
    await open('/form/x')
    await page.getByLabel('Subscriber').fill('Ada')
    await page.getByRole('button', { name: 'Subscribe' }).click()
    const message = page.locator('.autumn-announcement')
    await expect(message).toHaveText('Subscribed Ada.')
    await expect(js ? page.getByRole('button', { name: 'Subscribe' }) : message).toBeFocused()
    await expect(page.getByRole('status')).toHaveText(js ? 'Subscribed Ada.' : '')
    await expect(page.getByLabel('Subscriber')).toHaveValue('')
    await expectAccessible(page, js)
    await page.reload()
    await expect(message).toHaveCount(0)
  })

  test('a stateful action with bound arguments, and an inline one with a closure', async ({
    page,
    open,
  }) => {
    await open('/plain?value=seven')
    await page.getByRole('button', { name: 'Total 0' }).click()
    await page.getByRole('button', { name: 'Total 10' }).click()
    await expect(page.getByRole('button', { name: 'Total 20' })).toBeVisible()
    expect(await page.content()).not.toContain('closed over')
    await page.getByRole('button', { name: 'Reveal' }).click()
    await expect(page.locator('.autumn-announcement')).toHaveText('closed over seven')
  })
})

test('a form posted before its script arrives hydrates with its errors and values', async ({
  page,
  errors: _,
}) => {
  await page.route('**/*', (route) =>
    route.request().resourceType() === 'script' ? route.abort() : route.continue(),
  )
  await page.goto('/form/x')
  await page.unrouteAll()
  await page.getByLabel('Your name').fill('taken')
  await page.getByLabel('Password').fill('hunter2-secret')
  await page.getByRole('button', { name: 'Save' }).click()
  await hydrated(page)
  await expect(page.getByLabel('Your name')).toHaveValue('taken')
  await expect(page.getByLabel('Your name')).toHaveAccessibleDescription(/That name is taken/)
  expect(await page.content()).not.toContain('hunter2')
})

test('a pending button keeps the focus, and a double click writes one row', async ({
  page,
  open,
  request,
}) => {
  const key = crypto.randomUUID()
  await open(`/form/${key}`)
  await page.evaluate(() => Object.assign(window, { sameDocument: true }))
  await page.getByLabel('Your name').fill('held')
  const button = page.getByRole('button', { name: 'Save' })
  await button.dblclick()
  await expect(button).toHaveAttribute('aria-disabled', 'true')
  await expect(button).toBeFocused()
  await page.keyboard.press('Enter')
  await request.put(`/api/rows/${key}`)
  await expect(page).toHaveURL('/nav/echo/saved')
  expect(await rows(request, key)).toHaveLength(1)
  expect(await page.evaluate('window.sameDocument')).toBe(true)
})

test('a post that fails on the way shows why and keeps the input', async ({
  page,
  open,
  request,
}) => {
  const key = crypto.randomUUID()
  await open(`/form/${key}`)
  await page.getByLabel('Your name').fill('Grace')
  async function fails(message: RegExp) {
    await page.getByRole('button', { name: 'Save' }).click()
    await expect(page.locator('.autumn-error-summary')).toContainText(message)
    await expect(page.locator('.autumn-error-summary')).toBeFocused()
    await expect(page.getByLabel('Your name')).toHaveValue('Grace')
  }
  await page.route('**/form/**', (route) =>
    route.fulfill({ status: 200, contentType: 'text/html', body: '<h1>Proxy</h1>' }),
  )
  await fails(/unexpected answer \(200\)/)
  await page.route('**/form/**', (route) => route.abort('connectionreset'))
  await fails(/connection failed/)
  await page.unrouteAll()
  await page.getByLabel('Avatar').evaluate((input: HTMLInputElement) => {
    const transfer = new DataTransfer()
    transfer.items.add(new File([new Uint8Array(17 * 2 ** 20)], 'big.bin'))
    input.files = transfer.files
  })
  await fails(/server\.max_file_bytes/)
  await expectAccessible(page)
  expect(await rows(request, key)).toEqual([])
})

test('a conflict keeps the input, offers a way on and fires an event', async ({ page, open }) => {
  await open('/form/x')
  await page.evaluate(() => addEventListener('autumn:conflict', () => (document.title = 'Fired')))
  await page.getByLabel('Your name').fill('conflict')
  await page.getByRole('button', { name: 'Save' }).click()
  await expect(page.locator('.autumn-error-summary')).toContainText('Someone else changed this.')
  await expect(page.getByRole('link', { name: 'reload to see theirs' })).toBeVisible()
  await expect(page).toHaveTitle('Fired')
  await expect(page.getByLabel('Your name')).toHaveValue('conflict')
})

test('a swallowed redirect is reported by name in development alone', async ({
  page,
  open,
  app,
  mode,
}) => {
  await open('/plain')
  await page.getByRole('button', { name: 'Swallow' }).click()
  await expect(page.getByRole('status')).toHaveText('Swallowed.')
  await expect
    .poll(() => app.log().includes("action swallow swallowed a redirect. redirect('/')"))
    .toBe(mode === 'dev')
})

test('a third-party client library hydrates', async ({ page, open }) => {
  await open('/plain')
  await page.getByRole('button', { name: 'Help' }).click()
  await expect(page.getByRole('dialog', { name: 'How it works' })).toBeVisible()
})
