import { expect, test } from './test.ts'

const ADDRESSES = [
  ...['', '/history', '/jobs', '/jobs/1', '/jobs/1/discard', '/nothing/at/all/here'].map((path) => [
    'GET',
    path,
  ]),
  ...[
    '',
    '/new',
    '/bulk?_on=all',
    '/export.csv',
    '/dark-mode',
    '/dark-mode/edit',
    '/dark-mode/delete',
  ].map((path) => ['GET', `/feature-flags${path}`]),
  ['POST', '/feature-flags'],
  ['POST', '/feature-flags/dark-mode'],
  ['DELETE', '/feature-flags/dark-mode'],
]

test('the gate stands before every address, and before any adapter code', async ({
  context,
  page,
  send,
}) => {
  const calls = async () => JSON.parse((await send('GET', '/harness')).text).count
  const before = await calls()
  await send('GET', '/harness?as=viewer@example.com')
  for (const [method, path] of ADDRESSES)
    expect((await send(method, `/admin${path}`)).status, path).toBe(403)
  await context.clearCookies()
  for (const [method, path] of ADDRESSES)
    expect((await send(method, `/admin${path}`)).status, path).toBe(401)
  await page.goto('/admin/posts?q=a')
  await expect(page).toHaveURL('/login?next=%2Fadmin%2Fposts%3Fq%3Da')
  expect(await calls()).toBe(before)

  await send('GET', '/harness?as=admin@example.com')
  expect((await send('GET', '/admin/feature-flags')).status).toBe(200)
  expect(await calls()).toBeGreaterThan(before)
})

test('a form left open does nothing once the role is gone, wherever it is posted', async ({
  page,
  query,
  send,
}) => {
  await page.goto('/admin/tags/new')
  const hidden = await page.locator('#record input[type=hidden]').all()
  const entries = await Promise.all(
    hidden.map(async (input) => [await input.getAttribute('name'), await input.inputValue()]),
  )
  const form = { ...Object.fromEntries(entries), name: 'Late' }
  await query(`UPDATE "User" SET role = 'viewer'`)
  expect((await send('POST', '/admin/tags/new', { form })).status).toBe(403)
  expect((await send('POST', '/', { form })).status).toBeGreaterThanOrEqual(400)
  expect(await query('SELECT * FROM "Tag"')).toEqual([])
  await query(`UPDATE "User" SET role = 'admin'`)
  expect((await send('POST', '/admin/tags/new', { form })).status).toBe(303)
})

test('scripts can create, update and delete', async ({ query, send }) => {
  const created = await send('POST', '/admin/posts', {
    form: { title: 'One', slug: 'one', published: 'on' },
  })
  expect([created.status, created.headers.location]).toEqual([303, '/admin/posts/1001'])
  expect(
    (await send('POST', '/admin/posts/1001', { data: { title: 'Two', views: 5 } })).status,
  ).toBe(303)
  expect(await query('SELECT title, slug, views, published, "lockVersion" FROM "Post"')).toEqual([
    { title: 'Two', slug: 'one', views: 5, published: true, lockVersion: 1 },
  ])
  expect(
    (await send('POST', '/admin/posts/1001', { form: { title: 'Old', lockVersion: 0 } })).status,
  ).toBe(409)
  const refused = await send('POST', '/admin/posts', {
    form: { title: 'x'.repeat(81), views: 2 ** 31, status: 'GONE' },
  })
  expect([refused.status, JSON.parse(refused.text).errors]).toEqual([
    422,
    {
      title: 'Use at most 80 characters.',
      slug: 'This is required.',
      status: 'Choose one of the options.',
      views: 'Enter a number from -2147483648 to 2147483647.',
    },
  ])
  expect((await send('POST', '/admin/posts', { data: [1] })).status).toBe(400)
  expect((await send('DELETE', '/admin/posts/1001')).status).toBe(204)
  for (const key of ['1001', 'abc', '99999999999'])
    expect((await send('DELETE', `/admin/posts/${key}`)).status).toBe(404)
})

test('hidden, read-only and excluded fields cannot be written', async ({ query, send }) => {
  const extra = { id: 77, apiKey: 'mine', signIns: 9, source: 'mine', createdAt: '2001-01-01' }
  await send('POST', '/admin/users', {
    form: { email: 'New@Example.com', passwordHash: 'pw', ...extra },
  })
  await send('POST', '/admin/users/2', { form: { email: 'renamed@example.com', ...extra } })
  const kept = { apiKey: 'kept-key', signIns: 0, source: 'sign-up', recent: true }
  expect(
    await query(
      `SELECT id, email, "apiKey", "signIns", source, "createdAt" > '2002-01-01' AS recent FROM "User" WHERE id > 1 ORDER BY id`,
    ),
  ).toEqual([
    { id: 2, email: 'renamed@example.com', ...kept },
    { id: 1001, email: 'new@example.com', ...kept },
  ])
  const refused = await send('POST', '/admin/users/2', { form: { role: 'owner', email: 'none' } })
  expect(JSON.parse(refused.text).errors).toEqual({
    email: 'Enter an address.',
    role: 'Choose one of the options.',
  })
})

test('a password is hashed, kept when blank, and never shown, exported or logged', async ({
  app,
  page,
  query,
  send,
}) => {
  const stored = async () =>
    (await query('SELECT "passwordHash" FROM "User" WHERE id = 2'))[0].passwordHash
  await page.goto('/admin/users/2/edit')
  await page.getByLabel('Role').selectOption('Content Editor')
  await page.getByRole('button', { name: 'Save' }).click()
  await expect(page.getByText('Saved “viewer@example.com”.')).toBeVisible()
  expect(await stored()).toBe('second-hash')

  await page.goto('/admin/users/2/edit')
  await page.getByLabel('Email').fill('admin@example.com')
  await page.getByLabel('Password').fill('typed secret')
  await page.getByRole('button', { name: 'Save' }).click()
  await expect(page.getByRole('link', { name: 'Email: That is already taken.' })).toBeVisible()
  const seen = [await page.content()]
  await send('POST', '/admin/users/2', { form: { passwordHash: 'typed secret' } })
  expect(await stored()).toMatch(/^\$scrypt\$/)

  await query(`CREATE FUNCTION fail() RETURNS trigger LANGUAGE plpgsql AS
      $$ BEGIN RAISE 'Broken by %', NEW USING ERRCODE = 'XX000'; END $$;
    CREATE TRIGGER fail BEFORE UPDATE ON "User" FOR EACH ROW EXECUTE FUNCTION fail()`)
  const failed = await send('POST', '/admin/users/2', { form: { passwordHash: 'typed secret' } })
  await query('DROP FUNCTION fail CASCADE')
  expect(failed.status).toBe(500)
  await app.waitFor(/Broken by/)

  for (const path of ['users', 'users/2', 'users/2/edit', 'users/export.csv', 'history'])
    seen.push((await send('GET', `/admin/${path}`)).text)
  expect(seen.at(-1)).toContain('Password was set')
  expect(seen.join()).not.toContain('kept-key')
  seen.push(app.log(), JSON.stringify(await query('SELECT * FROM autumn_admin.history')))
  expect(seen.join()).not.toMatch(/typed secret|scrypt|first-hash|second-hash/)
  // Nor can it be guessed through the list.
  expect((await send('GET', '/admin/users?q=first-hash')).text).toContain('0 users found')
  expect((await send('GET', '/admin/users?passwordHash=first-hash&apiKey=no')).text).toContain(
    '2 users',
  )
})

test('a scope and `can` limit reads and changes', async ({ query, send }) => {
  await query(
    `INSERT INTO "Note" VALUES (1, 'Mine', false, 1), (2, 'Locked', true, 1), (3, 'Theirs', false, 2)`,
  )
  const list = (await send('GET', '/admin/notes')).text
  expect([list.includes('Mine'), list.includes('Theirs'), list.includes('Export CSV')]).toEqual([
    true,
    false,
    false,
  ])
  const form = { title: 'Changed' }
  const statuses = [
    await send('GET', '/admin/notes/3'),
    await send('POST', '/admin/notes/3', { form }),
    await send('DELETE', '/admin/notes/3'),
    await send('GET', '/admin/history?model=notes&key=3'),
    await send('POST', '/admin/notes/2', { form }),
    await send('DELETE', '/admin/notes/2'),
    await send('GET', '/admin/notes/export.csv'),
    await send('POST', '/admin/notes/1', { form: { ownerId: 2 } }),
  ].map(({ status }) => status)
  expect(statuses).toEqual([404, 404, 404, 404, 403, 403, 403, 422])
  expect((await send('GET', '/admin/notes/bulk?_key=3')).text).toContain('Nothing is selected')
  expect(await query('SELECT title, "ownerId" FROM "Note" ORDER BY id')).toEqual([
    { title: 'Mine', ownerId: 1 },
    { title: 'Locked', ownerId: 1 },
    { title: 'Theirs', ownerId: 2 },
  ])
})

test('signing out ends the visit', async ({ page, send }) => {
  await page.goto('/admin')
  await page.getByRole('button', { name: 'Sign out' }).click()
  await expect(page).toHaveURL('/')
  expect((await send('GET', '/admin')).status).toBe(401)
})
