import { hydrated } from '../support/browser.ts'
import { expect, test, withAndWithoutScript } from './test.ts'

const GENERIC = 'Something went wrong on our side.'
const press = (page, name: string) => page.getByRole('button', { name }).click()

test.describe('a client component that throws', () => {
  withAndWithoutScript(() => {
    test('on the server gets the nearest error page, with status 500', async ({ page }) => {
      expect((await page.goto('/failing/inner/server'))!.status()).toBe(500)
      await expect(page.getByRole('region').locator('h1')).toHaveText('Inner error page')
    })
  })

  test('during hydration gets it too', async ({ page, mode }) => {
    await page.goto('/failing/inner/browser')
    await expect(page.getByRole('region').locator('h1')).toHaveText('Inner error page')
    const message = mode === 'dev' ? 'The secret reason' : GENERIC
    await expect(page.getByText(`500 for browser: ${message}`)).toBeVisible()
  })

  test('later keeps the layouts and their state, until a refresh or a link recovers', async ({
    page,
  }) => {
    await page.goto('/failing/inner/never')
    await hydrated(page)
    await press(page, 'Count 0')
    await press(page, 'Break the page')
    await expect(page.getByRole('heading', { name: 'Inner error page' })).toBeFocused()
    await expect(page).toHaveURL('/failing/inner/never')
    await press(page, 'Refresh')
    await expect(page.locator('h1')).toHaveText('Working')
    await page.getByRole('link', { name: 'Broken' }).click()
    await expect(page.locator('h1')).toHaveText('Inner error page')
    await expect(page).toHaveURL('/failing/inner/always')
    await page.goBack()
    await expect(page.locator('h1')).toHaveText('Working')
    await expect(page.getByRole('button', { name: 'Count 1' })).toBeVisible()
  })

  test('in a layout or an error page gets one from further out', async ({ page }) => {
    for (const buttons of [
      ['Break the inner layout'],
      ['Break the page', 'Break the error page'],
    ]) {
      await page.goto('/failing/inner/never')
      await hydrated(page)
      await press(page, 'Count 0')
      for (const name of buttons) await press(page, name)
      await expect(page.locator('h1')).toHaveText('Outer error page')
      await expect(page.getByRole('button', { name: 'Count 1' })).toBeVisible()
    }
    await press(page, 'Break the outer layout')
    await expect(page.locator('h1')).toHaveText('Something went wrong')
    await expect(page.getByRole('link', { name: 'Home', exact: true })).toBeVisible()
  })

  test('offline gets a short message in its place', async ({ page, context }) => {
    await page.goto('/failing/inner/never')
    await hydrated(page)
    await context.setOffline(true)
    await press(page, 'Break the page')
    await expect(page.getByRole('region').getByRole('alert')).toContainText('Reload the page')
  })
})

test('asking for an error page passes no guard, and takes any header', async ({ request }) => {
  const page = await (await request.get('/failing/inner/never')).text()
  const build = /"build":"(\w+)"/.exec(page)![1]
  const ask = (path: string, header: string) =>
    request.get(`${path}?_rsc=${build}.error`, { headers: { 'x-autumn-failure': header } })
  expect((await ask('/private', '{"depth":9}')).status()).toBe(403)
  const guarded = await ask('/failing/inner/guarded', '{"depth":9}')
  expect([guarded.headers()['x-autumn-redirect'], await guarded.text()]).toEqual(['/', ''])
  for (const header of ['%', 'null', '{"depth":-1,"status":"x","message":{}}'])
    expect(await (await ask('/failing/inner/never', header)).text()).toContain(GENERIC)
})

for (const query of ['', '?late']) {
  test(`an error boundary sees an error inside <Suspense> at /meaning/table${query}`, async ({
    page,
  }) => {
    const response = await page.goto(`/meaning/table${query}`)
    expect(response!.status()).toBe(200)
    await expect(page.locator('tbody > tr')).toHaveText(['First', 'No rows'])
    await expect(page.locator('main p')).toHaveCount(0)
  })

  test.describe(() => {
    test.use({ javaScriptEnabled: false })
    test(`without JavaScript, /meaning/table${query} is the error page`, async ({ page }) => {
      await page.goto(`/meaning/table${query}`, { waitUntil: 'commit' })
      await expect(page.locator('h1')).toHaveText('Something went wrong')
    })
  })
}

const OUTCOMES = {
  fine: ['Loaded', 200],
  redirect: ['redirected', 307],
  missing: ['Nothing to load', 404],
  forbidden: ['Loading failed with 403', 403],
  broken: ['Loading failed with 500', 500],
} as const

test.describe('a page inside its layout’s <Suspense>', () => {
  for (const [outcome, [heading, status]] of Object.entries(OUTCOMES)) {
    withAndWithoutScript((js) => {
      test(`streams, and ends as ${outcome}`, async ({ page, request }) => {
        const key = crypto.randomUUID()
        const url = `/loading/${key}?outcome=${outcome}`
        expect((await page.goto(url, { waitUntil: 'commit' }))!.status()).toBe(200)
        if (js) await expect(page.getByText('Loading the page')).toBeVisible()
        await request.put(`/api/rows/${key}`)
        await expect(page.locator('h1')).toHaveText(heading)
        if (outcome === 'forbidden') await expect(page.getByText('Members only.')).toBeVisible()
        if (!js)
          expect((await request.get(`${url}&_whole=1`, { maxRedirects: 0 })).status()).toBe(status)
      })
    })

    if (outcome === 'forbidden') continue
    test(`streams on navigation, and ends as ${outcome}`, async ({ page, request }) => {
      const key = crypto.randomUUID()
      // An app's own boundary must not swallow a redirect.
      const query = outcome === 'redirect' ? 'hydrated&boundary' : 'hydrated'
      const next = encodeURIComponent(`/loading/${key}?${query}&outcome=${outcome}`)
      await request.put('/api/rows/open')
      await page.goto(`/loading/open?${query}&next=${next}`)
      await hydrated(page)
      await press(page, 'Count 0')
      await page.getByRole('link', { name: 'Next' }).click()
      await expect(page.getByText('Loading the page')).toBeVisible()
      await request.put(`/api/rows/${key}`)
      await expect(page.locator('h1')).toHaveText(heading)
      if (outcome !== 'redirect')
        return expect(page.getByRole('button', { name: 'Count 1' })).toBeVisible()
      await page.goBack()
      await expect(page).toHaveURL(/\/loading\/open/)
    })
  }

  test('is logged once when it fails, under the id that the visitor is shown', async ({
    app,
    page,
    request,
    mode,
  }) => {
    const key = crypto.randomUUID()
    const response = await page.goto(`/loading/${key}?outcome=broken`, { waitUntil: 'commit' })
    await request.put(`/api/rows/${key}`)
    await expect(page.locator('code')).toHaveText(response!.headers()['x-request-id']!)
    expect((await page.content()).includes('The secret reason')).toBe(mode === 'dev')
    const logged = (path: string) => app.log().split(`GET ${path} failed.`).length - 1
    // A later error shows that the log has caught up.
    await request.put(`/api/rows/${key}-2`)
    await request.get(`/loading/${key}-2?outcome=broken&_whole=1`)
    await expect.poll(() => logged(`/loading/${key}-2`)).toBe(1)
    expect(logged(`/loading/${key}`)).toBe(1)
  })
})

test('a link to a page that fails shows its error page in place, and fails once', async ({
  app,
  page,
  request,
}) => {
  const logged = (path: string) => app.log().split(`GET /failing/inner/${path} failed.`).length - 1
  const [before, fence] = [logged('page'), logged('server')]
  await page.goto('/failing/inner/never')
  await hydrated(page)
  await press(page, 'Count 0')
  await page.getByRole('link', { name: 'Failing on the server' }).click()
  await expect(page.getByRole('heading', { name: 'Inner error page' })).toBeFocused()
  await expect(page).toHaveURL('/failing/inner/page')
  await page.goBack()
  await expect(page.locator('h1')).toHaveText('Working')
  await expect(page.getByRole('button', { name: 'Count 1' })).toBeVisible()
  // A later error shows that the log has caught up.
  await request.get('/failing/inner/server')
  await expect.poll(() => logged('server')).toBeGreaterThan(fence)
  expect(logged('page')).toBe(before + 1)
})
