import { once } from 'node:events'
import { request as nodeRequest } from 'node:http'
import { expect, test } from './test.ts'

test('middleware can change the headers of a fetched response, and of a redirect', async ({
  app,
}) => {
  const url = `${app.url}/edges/relay`
  const relayed = await fetch(url)
  expect(relayed.headers.get('x-marked')).toBe('yes')
  expect(await relayed.text()).toContain('<h1>Search</h1>')
  const moved = await fetch(url, { method: 'PUT', redirect: 'manual' })
  expect([moved.status, moved.headers.get('x-marked')]).toEqual([303, 'yes'])
})

test('TRACE is refused, also where there is middleware', async ({ app }) => {
  const [response] = await once(
    nodeRequest(`${app.url}/edges`, { method: 'TRACE' }).end(),
    'response',
  )
  expect(response.resume().statusCode).toBe(405)
})

test('next() returns when the client has left before the page began', async ({ app, request }) => {
  const key = crypto.randomUUID()
  const rows = async () => (await request.get(`/api/rows/${key}`)).json()
  const visit = nodeRequest(`${app.url}/edges?leaves=${key}`).on('error', () => {})
  visit.end()
  await expect.poll(rows).toEqual(['entered'])
  visit.destroy()
  await expect.poll(rows).toEqual(['entered', 'returned'])
})

test('a hidden id follows the query to the next record', async ({ page, open }) => {
  await open('/edges')
  await page.getByRole('link', { name: 'Next' }).click()
  await expect(page.locator('h1')).toHaveText('Record 2')
  await expect(page.locator('[name=id]')).toHaveValue('2')
})

test('a refresh that began during a navigation does not bring the old page back', async ({
  page,
  open,
  request,
}) => {
  const key = crypto.randomUUID()
  await open(`/nav?gate=${key}`)
  const arrived = Promise.withResolvers<void>()
  await page.route(/\/nav\?gate=.*_rsc/, (route) => arrived.promise.then(() => route.continue()))
  await page.getByRole('link', { name: 'Held' }).click()
  const refresh = page.waitForRequest(/\/nav\?gate=.*_rsc/)
  await page.getByRole('button', { name: 'Refresh' }).click()
  await request.put(`/api/rows/${key}`)
  await expect(page.locator('h1')).toHaveText('Held')
  arrived.resolve()
  await refresh
  // The page that is now on screen is asked for in its place.
  await expect
    .poll(async () => (await request.get(`/api/rows/${key}`)).json())
    .toEqual(['started', 'started'])
  await expect(page.locator('h1')).toHaveText('Held')
})

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false })

  for (const path of ['/edges', '/edges?plain']) {
    test(`fields that share a name each keep their value at ${path}`, async ({ page, open }) => {
      await open(path)
      await page.getByLabel('Tag x').fill('one')
      await page.getByLabel('Tag y').fill('two')
      await page.getByRole('button', { name: 'Save' }).click()
      await expect(page.getByText('No tags today.')).toBeVisible()
      await expect(page.getByLabel('Tag x')).toHaveValue('one')
      await expect(page.getByLabel('Tag y')).toHaveValue('two')
      await expect(page.locator('[name=owners]').last()).toHaveValue('y')
      await expect(page.getByLabel('small')).toBeChecked()
      await page.getByRole('link', { name: /Pick one/ }).click()
      await expect(page.locator(':target').getByLabel('Pick x')).toBeVisible()
    })
  }

  test('an action’s middleware can copy the response to add cookies', async ({ page, open }) => {
    await open('/edges')
    await page.getByRole('button', { name: 'Save' }).click()
    await expect(page.locator('.autumn-announcement')).toHaveText('Saved.')
    const cookies = await page.context().cookies()
    expect(cookies.map(({ name }) => name).toSorted()).toEqual(['a', 'b'])
  })
})

test('a page gets its styles whatever its component is called', async ({ page }) => {
  for (const name of ['arrow', 'lower', 'wrapped']) {
    await page.goto(`/edges/styled/${name}`)
    await expect(page.locator('h1')).toHaveCSS('color', 'rgb(0, 100, 0)')
  }
})

test('a page and a layout that are client components get params and searchParams', async ({
  page,
  open,
}) => {
  await open('/edges/browser/7?q=a&q=b')
  await expect(page.getByRole('region', { name: 'Around a' }).locator('h1')).toHaveText('7 a,b')
  await page.getByRole('link', { name: 'Next' }).click()
  await expect(page.getByRole('region', { name: 'Around c' }).locator('h1')).toHaveText('7 c')
})
