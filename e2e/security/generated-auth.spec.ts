import { join } from 'node:path'
import { expect, type Page, test } from '@playwright/test'
import { autumn, buildApp, makeApp, type RunningApp, startApp } from '../support/apps.ts'
import { expectAccessible, hydrated, watchErrors } from '../support/browser.ts'
import { run, until } from '../support/processes.ts'
import { hiddenFields, HTML, type Visitor, visitor } from './visitor.ts'

const PASSWORD = 'analytical engine'
const REPOSITORY = join(import.meta.dirname, '../..')
let app: RunningApp
let visitors = 0

const createUser = (root: string, args: string[], input = PASSWORD) =>
  autumn(root, ['user', 'create', ...args, '--password-stdin'], { input })

test.describe.configure({ mode: 'serial', timeout: 400_000 })

test.beforeAll(async () => {
  test.setTimeout(400_000)
  const root = makeApp(join(REPOSITORY, 'packages/autumn-web/template'), {
    'app/routes/rename.ts': `import { db } from 'autumn-web/db'
      export const POST = async (request: Request) =>
        Response.json(await db.user.updateMany(await request.json()))`,
  })
  expect(await autumn(root, ['generate', 'auth'])).toMatchObject({ code: 0 })
  const created = await createUser(
    root,
    ['Ada@Example.com', '--role', 'admin'],
    `\uFEFF${PASSWORD}\r\n`,
  )
  expect(created).toMatchObject({ code: 0, output: expect.stringContaining('with the role admin') })
  app = await startApp(await buildApp(root), 'build', {
    AUTUMN_LOG__FORMAT: 'json',
    AUTUMN_DATABASE__CONNECT_TIMEOUT_SECS: '60',
    AUTUMN_DATABASE__ACQUIRE_TIMEOUT_SECS: '60',
    // Each visitor gets an address, and so a rate limit, of its own.
    AUTUMN_SERVER__TRUSTED_PROXIES: '127.0.0.1',
  })
})
test.afterAll(() => app?.stop())

/** Posts a page's form as a browser without scripts would. */
async function submit(who: Visitor, path: string, values: Record<string, string>, headers = {}) {
  const fields = hiddenFields((await who.get(path, HTML)).text, Object.keys(values)[0])
  const from = { 'x-forwarded-for': `192.0.2.${++visitors}`, 'sec-fetch-site': 'same-origin' }
  return who.form(path, { ...fields, ...values }, { ...HTML, ...from, ...headers })
}

const logIn = (who: Visitor, email: string, password = PASSWORD, path = '/login') =>
  submit(who, path, { email, password })
const isSignedIn = async (who: Visitor) => (await who.get('/account')).status === 200

async function member(email: string) {
  const who = visitor(app.url)
  await submit(who, '/signup', { email, password: PASSWORD })
  await logIn(who, email)
  expect(await isSignedIn(who)).toBe(true)
  return who
}

const linksFor = (email: string) =>
  app
    .log()
    .split('\n')
    .filter((line) => line.includes(`Mail to ${email}`))
    .flatMap((line) => /http:[^\\\s"]+token=[\w-]{43}/.exec(line) ?? [])

async function resetLink(email: string, headers = {}) {
  const earlier = linksFor(email).length
  await submit(visitor(app.url), '/forgot-password', { email }, headers)
  const link = new URL(await until(() => linksFor(email)[earlier], app.log))
  return { origin: link.origin, path: link.pathname + link.search }
}

async function audit(page: Page, heading: string) {
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(heading)
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme })
    await expectAccessible(page)
  }
}

test('the whole journey works in a browser, and passes axe in both themes', async ({ page }) => {
  const errors = watchErrors(page)
  const email = 'grace@example.com'
  async function send(button: string, values: Record<string, string> = {}) {
    for (const [label, value] of Object.entries(values))
      await page.getByLabel(label, { exact: true }).fill(value)
    await page.getByRole('button', { name: button }).click()
  }

  await page.goto(`${app.url}/signup`)
  await hydrated(page)
  await send('Create account', { Email: email, Password: 'short' })
  await expect(page.locator('.autumn-error-summary')).toContainText('at least 8')
  await audit(page, 'Create an account')
  await send('Create account', { Password: PASSWORD })
  await audit(page, 'Sign in')

  await page.getByRole('link', { name: 'Forgot your password?' }).click()
  await audit(page, 'Reset your password')
  await send('Send the link', { Email: email })
  const link = new URL(await until(() => linksFor(email)[0], app.log))
  await page.goto(app.url + link.pathname + link.search)
  await hydrated(page)
  await audit(page, 'Choose a new password')
  await send('Change password', { 'New password': 'a new compiler' })
  await expect(page).toHaveURL(`${app.url}/login`)
  await page.goto(app.url + link.pathname + link.search)
  await audit(page, 'This link no longer works')

  await page.goto(`${app.url}/account?tab=1`)
  await hydrated(page)
  await send('Sign in', { Email: email, Password: 'a new compiler' })
  await expect(page).toHaveURL(`${app.url}/account?tab=1`)
  await audit(page, 'Your account')
  await page.goto(`${app.url}/logout`)
  await audit(page, 'Sign out')
  await send('Sign out')
  await expect(page.getByText('You are signed out.')).toBeVisible()
  expect(errors).toEqual([])
})

test('a user from the command line signs in, in any letter case, and stays on the site', async () => {
  const ada = visitor(app.url)
  const { headers } = await logIn(ada, ' ADA@example.COM', PASSWORD, '/login?next=//other.example')
  expect(headers.location).toBe('/account')
  expect((await ada.get('/account', HTML)).text).not.toContain('scrypt')
  expect((await logIn(visitor(app.url), 'a_a@example.com')).status).toBe(422)
})

test('an address that other code writes in capitals can still sign in', async () => {
  const who = await member('barbara@example.com')
  await who.post('/rename', {
    where: { email: 'barbara@example.com' },
    data: { email: 'Liskov@Example.com' },
  })
  expect((await logIn(visitor(app.url), 'liskov@example.com')).status).toBe(303)
})

test('no form tells whether an account exists', async () => {
  async function answers(email: string) {
    const seen = []
    for (const path of ['/login', '/forgot-password', '/signup']) {
      const { status, headers, text } = await submit(visitor(app.url), path, {
        email,
        password: 'not the password',
      })
      const summary = /class="autumn-error-summary".*?<\/div>/.exec(text)?.[0]
      seen.push([status, headers.location, headers['set-cookie'], summary])
    }
    return seen
  }
  const known = await answers('ada@example.com')
  expect(known.map(([status]) => status)).toEqual([422, 303, 303])
  expect(await answers('nobody@example.com')).toEqual(known)
  expect((await logIn(visitor(app.url), 'ada@example.com', 'not the password')).status).toBe(422)
})

test('a logout ends that device and its copies; a new password ends all others', async () => {
  const laptop = await member('alan@example.com')
  const [phone, tablet] = [visitor(app.url), visitor(app.url)]
  await Promise.all([phone, tablet].map((device) => logIn(device, 'alan@example.com')))
  const copy = phone.copy()
  await submit(phone, '/logout', {})
  expect(await Promise.all([phone, copy, tablet].map(isSignedIn))).toEqual([false, false, true])

  const before = laptop.copy()
  const change = (currentPassword: string) =>
    submit(laptop, '/account', { currentPassword, password: 'universal machine' })
  expect((await change('a guess')).status).toBe(422)
  expect((await change(PASSWORD)).status).toBe(303)
  expect(await Promise.all([laptop, before, tablet].map(isSignedIn))).toEqual([true, false, false])
})

test('guesses are throttled by account; only the newest reset link lifts that, once', async () => {
  const email = 'edsger@example.com'
  const device = await member(email)
  const guesses = Array.from({ length: 12 }, () => logIn(visitor(app.url), email, 'a guess'))
  const statuses = (await Promise.all(guesses)).map(({ status }) => status)
  expect(statuses.toSorted()).toEqual([...Array(10).fill(422), 429, 429])
  expect((await logIn(visitor(app.url), email)).status).toBe(429)

  const older = await resetLink(email)
  const newer = await resetLink(email, {
    host: 'other.example',
    'x-forwarded-host': 'other.example',
  })
  expect(newer.origin).toBe(app.url.replace('127.0.0.1', 'localhost'))
  expect((await visitor(app.url).get(older.path)).text).toContain('no longer works')

  const fields = hiddenFields((await visitor(app.url).get(newer.path)).text)
  const use = () => visitor(app.url).form(newer.path, { ...fields, password: 'shortest path' })
  expect((await Promise.all([use(), use()])).map(({ status }) => status).toSorted()).toEqual([
    303, 422,
  ])
  expect(await isSignedIn(device)).toBe(false)
  expect((await logIn(visitor(app.url), email, 'shortest path')).status).toBe(303)
  // It is in the logged mail, and nowhere else.
  expect(app.log().split(fields.token!)).toHaveLength(2)
})

test('`user create` explains a refusal', async () => {
  for (const [args, input, message] of [
    [['ada@example.com'], PASSWORD, 'already has an account'],
    [['bob'], 'short', 'email: Enter an address like ada@example.com.\n  password: Use at least 8'],
    [['bob@example.com', '--rol', 'admin'], PASSWORD, 'Unknown option --rol'],
  ] as const) {
    const { code, output } = await createUser(app.root, [...args], input)
    expect([code, output]).toEqual([1, expect.stringContaining(message)])
    expect(output).not.toMatch(/^\s+at /m)
  }
})

test('the generated code type-checks, and passes its own test', async () => {
  const tool = (path: string, ...args: string[]) =>
    run(process.execPath, [join(REPOSITORY, 'node_modules', path), ...args], { cwd: app.root })
  expect(await tool('typescript/bin/tsc')).toEqual({ code: 0, output: '' })
  const { code, output } = await tool(
    'vitest/vitest.mjs',
    'run',
    'tests/auth',
    '--testTimeout=120000',
  )
  expect(code, output).toBe(0)
})
