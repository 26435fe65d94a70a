import { expect, test } from '@playwright/test'
import { buildApp, makeApp, startApp } from '../support/apps.ts'
import { hydrated, watchErrors } from '../support/browser.ts'

const files = {
  'vite.config.ts': `import { autumn } from 'autumn-web/vite'\nexport default { base: '/app/', plugins: [autumn()] }`,
  'public/note.txt': 'A note',
  'app/main.css': 'h1 { color: rgb(1, 2, 3) }',
  'app/routes/done.tsx': `export default () => <h1>Done</h1>`,
  'app/routes/index.tsx': `import { href, redirect } from 'autumn-web'
    import { Form, Link, SubmitButton } from 'autumn-web/ui'
    import '../main.css'
    export default function Page() {
      async function go() { 'use server'; redirect('/done') }
      return <><h1>Start</h1><Link href="/done">Plain</Link><Link href={href('/done')}>Built</Link>
        <Form action={go}><SubmitButton>Go</SubmitButton></Form></>
    }`,
}

for (const mode of ['dev', 'build'] as const) {
  test(`links, assets, posts and redirects carry the base once (${mode})`, async ({ browser }) => {
    const root = makeApp(undefined, files)
    const app = await startApp(mode === 'dev' ? root : await buildApp(root), mode)
    for (const js of [true, false]) {
      const page = await (await browser.newContext({ javaScriptEnabled: js })).newPage()
      const errors = watchErrors(page)
      await page.goto(`${app.url}/app/`)
      if (js) await hydrated(page)
      await expect(page.locator('h1')).toHaveCSS('color', 'rgb(1, 2, 3)')
      for (const name of ['Plain', 'Built'])
        await expect(page.getByRole('link', { name })).toHaveAttribute('href', '/app/done')
      await page.getByRole('button', { name: 'Go' }).click()
      await expect(page).toHaveURL(`${app.url}/app/done`)
      await expect(page.locator('h1')).toHaveText('Done')
      expect(errors).toEqual([])
      await page.context().close()
    }
    expect(await (await fetch(`${app.url}/app/note.txt`)).text()).toBe('A note')
    expect((await fetch(`${app.url}/done`)).status).toBe(404)
    await app.stop()
  })
}
