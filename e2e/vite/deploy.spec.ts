import { expect, test } from '@playwright/test'
import { buildApp, makeApp, startApp } from '../support/apps.ts'
import { hydrated } from '../support/browser.ts'
import { freePort } from '../support/processes.ts'

const inline = (name: string) =>
  `async function ${name}() { 'use server'; announce('Ran ${name} ' + captured) }`

function release(actions: string[]) {
  return buildApp(
    makeApp(undefined, {
      'app/routes/index.tsx': `import { announce } from 'autumn-web'
        import { Form, SubmitButton, TextInput } from 'autumn-web/ui'
        export default function Page({ searchParams }) {
          const captured = searchParams.get('v')
          ${actions.map(inline).join('\n')}
          return <>${actions.map((name) => `<Form action={${name}}><TextInput name="a" label="For ${name}" /><SubmitButton>${name}</SubmitButton></Form>`).join('')}</>
        }`,
    }),
  )
}

test('a tab left open across a deploy runs an unchanged action, and never another one', async ({
  browser,
}) => {
  const [before, after] = await Promise.all([
    release(['removed', 'kept']),
    release(['added', 'other', 'kept']),
  ])
  const env = { PORT: String(await freePort()), AUTUMN_SECURITY__SECRET: crypto.randomUUID() }
  let app = await startApp(before, 'build', env)
  const tabs = []
  for (const js of [true, false]) {
    const page = await (await browser.newContext({ javaScriptEnabled: js })).newPage()
    await page.goto(`${app.url}/?v=1`)
    if (js) await hydrated(page)
    tabs.push({ page, js })
  }
  await app.stop()
  app = await startApp(after, 'build', env)

  const { page: scripted } = tabs[0]!
  await scripted.getByLabel('For removed').fill('typed')
  await scripted.getByRole('button', { name: 'removed' }).click()
  await expect(scripted.getByRole('link', { name: 'reload the page' })).toBeVisible()
  await expect(scripted.getByLabel('For removed')).toHaveValue('typed')

  const plain = tabs[1]!.page
  const fields = await plain
    .locator('form')
    .first()
    .evaluate((form: HTMLFormElement) => [...new FormData(form)] as string[][])
  const refused = await fetch(app.url, {
    method: 'POST',
    body: new URLSearchParams(fields),
    headers: { origin: app.url, accept: 'text/html' },
  })
  expect([refused.status, await refused.text()]).toEqual([
    404,
    expect.stringContaining('Reload it'),
  ])

  for (const { page } of tabs) {
    await page.getByRole('button', { name: 'kept' }).click()
    await expect(page.locator('.autumn-announcement')).toHaveText('Ran kept 1')
    await page.context().close()
  }
  await app.stop()
})
