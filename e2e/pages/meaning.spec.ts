import { writeFiles } from '../support/apps.ts'
import { hydrated } from '../support/browser.ts'
import { expect, test, withAndWithoutScript } from './test.ts'

const BUILT_INS = ['Fragment', 'StrictMode', 'Activity', 'ViewTransition', 'Suspense']

test('a form that needs no script ships no React, whatever built-in is above it', async ({
  request,
}) => {
  for (const under of BUILT_INS) {
    const html = await (await request.get(`/meaning/${under}?_whole=1`)).text()
    expect(html, under).toContain('Subscriber')
    expect(html, under).not.toMatch(/__autumn\b|modulepreload/)
  }
})

withAndWithoutScript((js) => {
  test('such a form shows a refusal on its field, also below a client component', async ({
    page,
    errors: _,
  }) => {
    for (const under of ['ViewTransition', 'Suspense', 'Pass', 'Suspense?memo']) {
      await page.goto(`/meaning/${under}${under.includes('?') ? '&' : '?'}_whole=1`)
      if (js && under === 'Pass') await hydrated(page)
      await page.getByLabel('Subscriber').fill('x')
      await page.getByRole('button', { name: 'Subscribe' }).click()
      await expect(page.getByLabel('Subscriber')).toHaveAttribute('aria-invalid', 'true')
      await expect(page.getByLabel('Subscriber')).toHaveValue('x')
      await expect(page.getByLabel('Search')).toHaveValue('')
    }
  })
})

test('an async generator component is an iterable that can be read twice', async ({
  page,
  open,
  request,
}) => {
  await open('/meaning/generator')
  await expect(page.locator('output')).toHaveText('[["a","b"],["a","b"]]')
  // React DOM cannot render one.
  expect((await request.get('/meaning/generator?bare')).status()).toBe(500)
})

test('a page that waits can set a cookie and announce, also on navigation', async ({
  page,
  open,
}) => {
  await open('/loading/nothing/here?hydrated&next=/meaning/cookie')
  await page.getByRole('link', { name: 'Next' }).click()
  await expect(page.getByRole('status')).toContainText('Welcome back.')
  expect((await page.context().cookies()).map(({ name }) => name)).toContain('visited')
})

test('only an untested React is warned of, and only once', async ({ app, request, mode }) => {
  await request.get('/')
  await request.get('/nav/late/broken')
  await app.waitFor(/late\/broken failed/)
  const warnings = app.log().match(/has not been tested with react 19\.99\.0/g) ?? []
  expect(warnings).toHaveLength(mode === 'untested-react' ? 1 : 0)
})

test('in development, fixing a client component takes the error page away', async ({
  app,
  page,
  mode,
}) => {
  test.skip(mode !== 'dev')
  const widget = (body: string) => `'use client'\nexport function Widget() { ${body} }`
  writeFiles(app.root, {
    'app/widget.tsx': widget(`if (!import.meta.env.SSR) throw new Error('Typo'); return null`),
    'app/routes/failing/widget.tsx': `export { Widget as default } from '../../widget.tsx'`,
  })
  await expect(async () =>
    expect((await page.goto('/failing/widget'))!.status()).toBe(200),
  ).toPass()
  await expect(page.locator('h1')).toHaveText('Outer error page')
  await hydrated(page)
  writeFiles(app.root, { 'app/widget.tsx': widget('return <h1>Fixed</h1>') })
  await expect(page.locator('h1')).toHaveText('Fixed')
})
