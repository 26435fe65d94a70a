import { renameSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@playwright/test'
import { buildApp, makeApp, startApp, VITE, writeFiles } from '../support/apps.ts'
import { expectAccessible, hydrated, watchErrors } from '../support/browser.ts'
import { freePort, launch } from '../support/processes.ts'

const PACKAGE = 'autumn-plugin-guestbook'

/** The dev server is given no port: it has to find the one in `autumn.toml`. */
async function startDev(root) {
  const port = await freePort()
  writeFiles(root, { 'autumn-dev.toml': `server.port = ${port}` })
  const dev = launch(process.execPath, [VITE, 'dev', '--host', '127.0.0.1'], { cwd: root })
  await dev.waitFor(/Local: /)
  return { ...dev, url: `http://127.0.0.1:${port}` }
}

for (const mode of ['dev', 'build']) {
  test(`an installed plugin joins the app, in ${mode}`, async ({ page, request }) => {
    const root = makeApp('plugin', { '.env': 'OWNER=Ada\nAUTUMN_ACTUATOR__TOKEN=token' })
    renameSync(join(root, PACKAGE), join(root, 'node_modules', PACKAGE))
    const app = await (mode === 'dev' ? startDev(root) : startApp(await buildApp(root)))
    const headers = mode === 'dev' ? {} : { authorization: 'Bearer token' }
    const read = async (path) => (await request.get(app.url + path, { headers })).json()
    try {
      const errors = watchErrors(page)
      const response = await page.goto(`${app.url}/guestbook`)
      expect(response.headers()['x-guestbook']).toBe('here')
      await hydrated(page)
      await expect(page.getByRole('heading', { level: 1 })).toHaveText('Our guests')
      await page.getByRole('button', { name: 'Waved 0' }).click()
      await page.getByLabel('Name').fill('G')
      await page.getByRole('button', { name: 'Sign' }).click()
      await expect(page.getByRole('link', { name: /Give a longer name/ })).toBeVisible()
      await page.getByLabel('Name').fill('Grace')
      await page.getByRole('button', { name: 'Sign' }).click()
      await expect(page.getByText('Signed by Grace')).toBeVisible()
      await expect(page.getByRole('button', { name: 'Waved 1' })).toBeVisible()
      expect(errors).toEqual([])

      expect(await read('/actuator/guestbook')).toEqual({ guests: ['Grace'] })
      expect(await read('/ready')).toMatchObject({ status: 'ok', checks: { guestbook: 'ok' } })
      expect((await read('/actuator/env')).config).toMatchObject({
        'guestbook.heading': { source: 'autumn.toml:2' },
        'actuator.token': { source: 'AUTUMN_ACTUATOR__TOKEN in .env:2' },
      })
      expect(await (await request.get(app.url)).text()).toContain('Home of Ada')
      await app.waitFor(/Nobody waited for this/)
      expect(app.log()).toContain('The plugin "guestbook" was added twice')
      expect(app.log().match(/The guestbook is open/g)).toHaveLength(1)

      await page.goto(`${app.url}/nowhere`)
      await expectAccessible(page)
    } finally {
      await app.stop()
    }
    expect(app.log()).toContain('The guestbook is shut.')
  })
}
