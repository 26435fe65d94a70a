import { expect, test } from '@playwright/test'
import { readFileSync, renameSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { makeApp, type RunningApp, startApp, writeFiles } from '../support/apps.ts'
import { hydrated } from '../support/browser.ts'

let app: RunningApp
test.beforeAll(async () => void (app = await startApp(makeApp('pages'), 'dev')))
test.afterAll(() => app.stop())

const read = (file: string) => readFileSync(join(app.root, file), 'utf8')
function edit(file: string, from: string, to: string) {
  expect(read(file)).toContain(from)
  writeFiles(app.root, { [file]: read(file).replace(from, to) })
}

test('edits to a server component, a client component and CSS keep what was typed', async ({
  page,
}) => {
  const connected = page.waitForEvent(
    'console',
    (message) => message.text() === '[vite] connected.',
  )
  await page.goto(`${app.url}/nav`)
  await Promise.all([hydrated(page), connected])
  await page.getByLabel('Query').fill('typed')
  await page.getByRole('button', { name: 'Count 0' }).click()

  edit('app/routes/nav/index.tsx', '<h1>Search', '<h1 className="p-[7px]">Look up')
  await expect(page.locator('h1')).toHaveText('Look up')
  await expect(page.locator('h1')).toHaveCSS('padding-top', '7px')
  edit('app/counter.tsx', 'Count {count}', 'Clicks {count}')
  await expect(page.getByRole('button', { name: 'Clicks 1' })).toBeVisible()
  edit('app/styles.css', 'rgb(1, 2, 3)', 'rgb(4, 5, 6)')
  await expect(page.locator('h1')).toHaveCSS('color', 'rgb(4, 5, 6)')
  await expect(page.getByLabel('Query')).toHaveValue('typed')
  await expect(page.getByRole('button', { name: 'Clicks 1' })).toBeVisible()
})

for (const query of ['', '?plain']) {
  test(`a page ${query ? 'without' : 'with'} React shows a broken file, and recovers with its input`, async ({
    page,
  }) => {
    const file = 'app/routes/form/[key].tsx'
    await page.goto(`${app.url}/form/x${query}`)
    if (!query) await hydrated(page)
    await page.getByLabel('Your name').fill('typed')
    const heading = /<h1>\w+/.exec(read(file))![0]
    edit(file, heading, '<h1 <<')
    await expect(page.locator('vite-error-overlay')).toBeAttached()
    edit(file, '<h1 <<', `${heading}X`)
    await expect(page.locator('h1')).toHaveText(`${heading.slice(4)}X`)
    await expect(page.locator('vite-error-overlay')).toHaveCount(0)
    await expect(page.getByLabel('Your name')).toHaveValue('typed')
    await page.waitForLoadState()
  })
}

test('routes come and go, and a page that was loaded broken recovers', async ({ page }) => {
  const status = (path: string) => expect.poll(async () => (await fetch(app.url + path)).status)
  await status('/fresh').toBe(404)
  writeFiles(app.root, { 'app/routes/fresh.tsx': 'export default () => <h1 <<' })
  await status('/fresh').toBe(500)
  await page.goto(`${app.url}/fresh`)
  await expect(page.locator('main')).toContainText('fresh.tsx')
  await app.waitFor(/GET \/fresh 500/)
  expect(app.log()).toMatch(/GET \/fresh failed[^]*fresh\.tsx/)
  expect(app.log()).not.toContain('pluginCode')
  edit('app/routes/fresh.tsx', '<h1 <<', '<h1>Fresh</h1>')
  await expect(page.locator('h1')).toHaveText('Fresh')
  // The edits below would reload the page, and Chromium can hang when it is closed in mid-load.
  await page.waitForLoadState()
  await page.close()

  renameSync(join(app.root, 'app/routes/fresh.tsx'), join(app.root, 'app/routes/moved.tsx'))
  await status('/moved').toBe(200)
  await status('/fresh').toBe(404)
  expect(read('.autumn/routes.d.ts')).toContain('"/moved"')
  rmSync(join(app.root, 'app/routes/moved.tsx'))
  await status('/moved').toBe(404)
})

test('the app starts anew when app/app.ts changes, and not when a page does', async () => {
  const builder = (name: string) => `import { createApp } from 'autumn-web'
    export default createApp().onStart(() => console.log('up ${name}')).onStop(() => console.log('down ${name}'))`
  const events = async () => (
    await (await fetch(app.url)).text(),
    app.log().match(/(up|down) \w+$/gm)
  )
  writeFiles(app.root, { 'app/app.ts': builder('one') })
  await expect.poll(events).toEqual(['up one'])
  edit('app/routes/index.tsx', 'Welcome', 'Greetings')
  await expect.poll(async () => (await fetch(app.url)).text()).toContain('Greetings')
  writeFiles(app.root, { 'app/app.ts': builder('two') })
  await expect.poll(events).toEqual(['up one', 'down one', 'up two'])
})
