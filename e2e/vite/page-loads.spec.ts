// Where the router has to hand over to the browser, what an action announced must still be said.
import { expect, test } from '@playwright/test'
import { buildApp, makeApp, startApp } from '../support/apps.ts'
import { hydrated } from '../support/browser.ts'
import { freePort } from '../support/processes.ts'

function release(version: string) {
  return buildApp(
    makeApp(undefined, {
      'app/version.tsx': `'use client'\nexport const Version = () => <h1>${version}</h1>`,
      'app/actions.ts': `'use server'
        import { announce, redirect } from 'autumn-web'
        export async function stay() { announce('Saved; 100% 🍂') }
        export async function go() { announce('Moved.'); redirect('/other') }`,
      'app/app.tsx': `import { createApp } from 'autumn-web'
        import { LiveRegion } from 'autumn-web/ui'
        const Other = ({ children }) => <html lang="en"><body><LiveRegion />{children}</body></html>
        const route = { path: '/other', layout: Other, page: () => <h1>Other</h1> }
        export default createApp().plugin({ name: 'other', build: (app) => void app.route(route) })`,
      'app/routes/index.tsx': `import { go, stay } from '../actions.ts'
        import { Version } from '../version.tsx'
        export default () => <form><Version /><button formAction={stay}>Stay</button><button formAction={go}>Go</button></form>`,
    }),
  )
}

test('an announcement outlives a new client build, and a redirect to another document', async ({
  page,
}) => {
  const [before, after] = await Promise.all([release('One'), release('Two')])
  const env = { PORT: String(await freePort()), AUTUMN_SECURITY__SECRET: crypto.randomUUID() }
  let app = await startApp(before, 'build', env)
  await page.goto(app.url)
  await hydrated(page)
  await app.stop()
  app = await startApp(after, 'build', env)

  const said = page.locator('.autumn-announcement')
  await page.getByRole('button', { name: 'Stay' }).click()
  await expect(page.locator('h1')).toHaveText('Two')
  await expect(said).toHaveText('Saved; 100% 🍂')
  await hydrated(page)
  await page.getByRole('button', { name: 'Go' }).click()
  await expect(page.locator('h1')).toHaveText('Other')
  await expect(said).toHaveText('Moved.')
  await page.reload()
  await expect(said).toHaveCount(0)
  await app.stop()
})
