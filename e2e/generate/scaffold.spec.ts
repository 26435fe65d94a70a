import { appendFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { expect, type Page, test } from '@playwright/test'
import { expectAccessible, expectKeyboardAccessible } from 'autumn-web/playwright'
import { autumn, buildApp, makeApp, type RunningApp, startApp } from '../support/apps.ts'
import { hydrated, watchErrors } from '../support/browser.ts'
import { run } from '../support/processes.ts'

const REPOSITORY = resolve(import.meta.dirname, '../..')
const TYPES = `String Text bool i32 i64 f64 Decimal Uuid DateTime Date Json Bytea`.split(' ')
const FIELDS = [
  ...TYPES.flatMap((type) => [
    `the_${type.toLowerCase()}:${type}`,
    `maybe_${type.toLowerCase()}:${type}?`,
  ]),
  'category:references',
  'owner:references:User?',
  'link:references?',
  'parent:references:BlogPost?',
  'lock_version:i32',
]
// Written by hand, and named like a component that its pages import.
const LINK = `
enum Level {
  LOW
  HIGH
}

model Link {
  id       String   @id @default(uuid()) @db.Uuid
  level    Level
  password String
  tags     String[]
}
`
const TYPED = {
  'The string': '<b>Fish & chips</b>',
  'The text': 'One\nTwo',
  'The i32': '-5',
  'The i64': '9007199254740993',
  'The f64': '0.1',
  'The decimal': '12345678901234567.89',
  'The uuid': '0f8fad5b-d9cb-469f-a165-70867728950e',
  'The datetime': '2030-01-31T09:30:15.123',
  'The date': '2030-01-31',
  'The json': 'null',
}

let root: string
let app: RunningApp | undefined

test.describe.configure({ mode: 'serial', timeout: 600_000 })
test.use({ timezoneId: 'Australia/Brisbane', actionTimeout: 60_000 })
test.afterAll(() => app?.stop())

async function succeeds(command: ReturnType<typeof run>): Promise<string> {
  const { code, output } = await command
  expect(code, output).toBe(0)
  return output
}
const tool = (path: string, ...args: string[]) =>
  succeeds(run(process.execPath, [join(REPOSITORY, 'node_modules', path), ...args], { cwd: root }))
const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click()

test('an app with every field type builds, type-checks and passes its own tests', async () => {
  root = makeApp(join(REPOSITORY, 'packages/autumn-web/template'))
  appendFileSync(join(root, 'prisma/schema.prisma'), LINK)
  const generate = (...args: string[]) => succeeds(autumn(root, ['generate', ...args]))
  await generate('scaffold', 'Link')
  await generate('scaffold', 'Category', 'name:String:unique')
  await generate('auth')
  expect(await generate('scaffold', 'blog_post', ...FIELDS)).toMatch(
    /\d+_create_blog_posts\/migration\.sql/,
  )
  expect(await generate('scaffold', 'BlogPost', ...FIELDS)).not.toMatch(/^ *(create|update) /m)

  await buildApp(root)
  await tool('typescript/bin/tsc')
  const report = await tool(
    'vitest/vitest.mjs',
    'run',
    '--maxWorkers=1',
    '--testTimeout=120000',
    'links',
    'blog-posts',
  )
  expect(report).toMatch(/Tests +11 passed \(11\)/)
})

test('its pages keep every value, and pass axe', async ({ page }) => {
  app = await startApp(root)
  const errors = watchErrors(page)
  const open = (path: string) => page.goto(app!.url + path)
  const openForm = (path: string) => open(path).then(() => hydrated(page))
  const said = (text: string) => expect(page.getByText(text).first()).toBeAttached()

  for (const path of ['/signup', '/login']) {
    await openForm(path)
    await page.getByLabel('Email').fill('ada@example.com')
    await page.getByLabel('Password').fill('a long password')
    await page.getByLabel('Password').press('Enter')
    await page.waitForURL((url) => url.pathname !== path)
  }

  for (const outcome of ['Category created.', 'That is already taken.']) {
    await openForm('/categories/new')
    await page.getByLabel('Name').fill('News')
    await press(page, 'Save')
    await said(outcome)
  }

  await openForm('/blog-posts/new')
  for (const [label, value] of Object.entries({ ...TYPED, 'The json': '{' }))
    await page.getByLabel(label, { exact: true }).fill(value)
  const file = { name: 'a.bin', mimeType: 'application/octet-stream', buffer: Buffer.of(0, 255) }
  await page.getByLabel('The bytea').setInputFiles(file)
  await page.getByLabel('Category').selectOption('News')
  await expect(page.getByLabel('Owner')).not.toContainText('ada@')
  await press(page, 'Save')
  await said('Enter JSON')
  await expectAccessible(page)
  await page.getByLabel('The json').fill('null')
  await press(page, 'Save')
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(TYPED['The string'])
  const details = await page.locator('dd').allTextContents()
  expect(details).toEqual(
    expect.arrayContaining([TYPED['The i64'], TYPED['The decimal'], '2 bytes', 'News']),
  )

  // Saving an untouched form changes nothing, and a second tab that does so too late is refused.
  const late = await page.context().newPage()
  await late.goto(`${app.url}/blog-posts/1/edit`)
  await hydrated(late)
  await openForm('/blog-posts/1/edit')
  await press(page, 'Save')
  await expect(page.locator('dd')).toHaveText(details)
  await press(late, 'Save')
  await expect(late.getByRole('alert')).toContainText('Someone else changed this')
  await late.close()
  await openForm('/blog-posts/1/edit')
  for (const [label, value] of Object.entries(TYPED))
    await expect(page.getByLabel(label, { exact: true })).toHaveValue(value)

  await openForm('/categories/1/delete')
  await press(page, 'Delete')
  await said('Other records depend on this one.')
  await expectAccessible(page)

  await page.setViewportSize({ width: 320, height: 640 })
  await page.emulateMedia({ colorScheme: 'dark' })
  for (const path of ['/blog-posts/1', '/blog-posts?page=x']) {
    await open(path)
    await expectAccessible(page)
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320)
  }
  await expectKeyboardAccessible(page)
  expect(errors).toEqual([])

  for (const path of ['/blog-posts/x', '/blog-posts/99999999999', '/links/1'])
    expect((await page.request.get(app.url + path)).status()).toBe(404)
})
