import { expectAccessible, hydrated } from '../support/browser.ts'
import { expect, test, withAndWithoutScript } from './test.ts'

withAndWithoutScript((js) => {
  test('params are decoded once, on load and on navigation', async ({ page, open }) => {
    for (const [encoded, value] of Object.entries({
      'caf%C3%A9': 'café',
      'a%2Fb': 'a/b',
      'a%2520b': 'a%20b',
    })) {
      await open(`/nav/echo/${encoded}`)
      await expect(page.locator('h1')).toHaveText(value)
      await page.getByRole('link', { name: '/nav', exact: true }).click()
      await expect(page.locator('h1')).toHaveText('Search')
      await page.getByRole('link', { name: encoded }).click()
      await expect(page.locator('h1')).toHaveText(value)
    }
  })

  test('links to a redirect, a missing page and a handler each arrive', async ({ page, open }) => {
    await open('/nav')
    await page.getByRole('link', { name: 'redirect' }).click()
    await expect(page).toHaveURL('/nav/echo/redirected')
    await page.getByRole('link', { name: 'missing' }).click()
    await expect(page.locator('h1')).toHaveText('Not in this section')
    if (js) await hydrated(page)
    await expectAccessible(page, js)
    await page.getByRole('link', { name: '/api/rows/none' }).click()
    await expect(page.locator('pre')).toHaveText('[]')
  })

  test('Tab continues from the target of the skip link and of any #link', async ({
    page,
    open,
  }) => {
    await open('/nav/long')
    await page.keyboard.press('Tab')
    await expect(page.getByRole('link', { name: 'Skip to main content' })).toBeInViewport({
      ratio: 1,
    })
    await page.keyboard.press('Enter')
    await page.keyboard.press('Tab')
    await expect(page.getByRole('button', { name: 'Count 0' })).toBeFocused()
    await page.getByRole('link', { name: 'To the end' }).click()
    await page.keyboard.press('Tab')
    await expect(page.getByRole('button', { name: 'After the end' })).toBeFocused()
  })

  test('a streamed part arrives after the rest, as text', async ({ page, request, errors: _ }) => {
    const key = crypto.randomUUID()
    await page.goto(`/stream/${key}`, { waitUntil: 'commit' })
    if (js) await expect(page.getByText('Waiting')).toBeVisible()
    await request.put(`/api/rows/${key}`)
    await expect(page.getByText('Arrived </script><!--')).toBeVisible()
    if (!js) return
    await hydrated(page)
    await expect(async () => {
      await page.getByRole('button', { name: 'Count' }).click()
      await expect(page.getByRole('button', { name: 'Count' })).not.toHaveText('Count 0', {
        timeout: 1000,
      })
    }).toPass()
  })
})

test('navigation keeps layout state, moves the focus and names each page once', async ({
  page,
  open,
}) => {
  await open('/nav')
  await expect(page.getByRole('status')).toBeEmpty()
  await page.getByRole('status').evaluate((region) => {
    const said: unknown[] = ((window as any).said = [])
    new MutationObserver(() => region.textContent && said.push(region.textContent)).observe(
      region,
      { childList: true },
    )
  })
  await page.getByRole('button', { name: 'Count 0' }).click()
  await page.getByRole('link', { name: 'caf%C3%A9' }).click()
  await expect(page.getByRole('heading', { name: 'café' })).toBeFocused()
  await expect.poll(() => page.evaluate('said')).toEqual(['Echo'])
  await page.getByRole('button', { name: 'Push' }).click()
  await expect(page.getByRole('heading', { name: 'pushed' })).toBeFocused()
  await expect.poll(() => page.evaluate('said')).toEqual(['Echo', 'Echo'])
  await expect(page.getByRole('button', { name: 'Count 1' })).toBeVisible()
  await expect(page.getByTestId('where')).toHaveText('at /nav/echo/pushed')
})

test('a new query and a refresh leave the search box alone', async ({ page, open }) => {
  await open('/nav')
  await page.getByLabel('Query').fill('a b&c')
  await page.keyboard.press('Enter')
  await expect(page.getByText('Results for a b&c')).toBeVisible()
  await expect(page).toHaveURL('/nav?q=a+b%26c')
  await expect(page.getByLabel('Query')).toBeFocused()
  const before = await page.getByTestId('render').textContent()
  await page.getByRole('button', { name: 'Refresh' }).click()
  await expect(page.getByTestId('render')).not.toHaveText(before!)
  await expect(page.getByLabel('Query')).toHaveValue('a b&c')
})

test('the latest navigation wins, and the abandoned request is aborted', async ({
  page,
  open,
  request,
}) => {
  const key = crypto.randomUUID()
  const rows = async () => (await request.get(`/api/rows/${key}`)).json()
  await open(`/nav?gate=${key}`)
  await page.getByRole('link', { name: 'Held' }).click()
  await expect(page.getByTestId('where')).toHaveText('loading /nav')
  await expect.poll(rows).toEqual(['started'])
  await page.getByRole('link', { name: '/nav/long' }).click()
  await expect.poll(rows).toEqual(['started', 'aborted'])
  await request.put(`/api/rows/${key}`)
  await expect(page.getByTestId('where')).toHaveText('at /nav/long')
})

test('Back restores the scroll position, also past a #hash entry', async ({ page, open }) => {
  const scrolled = () => page.evaluate(() => Math.round(scrollY))
  await open('/nav/long')
  await page.evaluate(() => scrollTo(0, 1300))
  await page.getByRole('link', { name: 'To the end' }).click()
  await expect(page.locator('#end')).toBeInViewport()
  await page.evaluate(() => scrollTo(0, 3300))
  await page.getByRole('link', { name: 'caf%C3%A9' }).dispatchEvent('click')
  await expect(page.locator('h1')).toHaveText('café')
  await page.goBack()
  await expect.poll(scrolled).toBe(3300)
  await page.goBack()
  await expect.poll(scrolled).toBe(1300)
})

test('styles and CSS modules apply, and only a client component brings React', async ({
  page,
  request,
  mode,
}) => {
  await page.goto('/')
  await expect(page.locator('h1')).toHaveCSS('color', 'rgb(1, 2, 3)')
  await expect(page.getByText('A card')).toHaveCSS('color', 'rgb(0, 0, 128)')
  await expectAccessible(page)
  for (const path of ['/', '/form/x?plain', '/hinted']) {
    const response = await request.get(path)
    expect(response.headers()['content-security-policy']).not.toContain('nonce-')
    const scripts = (await response.text()).match(/<script[^>]*>/g) ?? []
    expect(scripts).toEqual(mode === 'dev' ? [expect.stringContaining('data-autumn-dev')] : [])
  }
})
