import type { Page } from '@playwright/test'
import { expect, POSTS, test } from './test.ts'

const save = (page: Page) => page.getByRole('button', { name: 'Save', exact: true }).click()

const SAMPLES = `INSERT INTO "Sample" (id, text, optional, lines, amount, ratio, flag, at, day, clock, data, settings, words, numbers, states, blob) VALUES
  (9007199254740993, '', '', E'\\nfirst\\r\\nsecond\\r ', 12345678901234567.89, 1e-7, NULL, '2026-03-29 01:30:00.123456+00', '2026-01-01', '23:59:59.5', 'null', '{}', '{}', NULL, '{}', '\\x00ff'),
  (2, ' padded ', NULL, NULL, -5, 'NaN', false, '2026-12-31 23:00+00', '0044-03-15', '00:00', NULL, 'null', '{"",a,"[b"}', '{1,1}', '{LIVE,DRAFT,LIVE}', ''),
  (3, 'x', ' ', 'x', 0, 0.1, true, '12026-01-01 00:00+00', NULL, NULL, '[]', '{"n": 9007199254740993, "e": 1.0}', '{a,b}', '{}', '{}', '')`

for (const timezoneId of ['Australia/Brisbane', 'America/Los_Angeles']) {
  test.describe(timezoneId, () => {
    test.use({ timezoneId })
    test('saving an untouched row changes nothing, and one field only that', async ({
      page,
      query,
    }) => {
      await query(SAMPLES)
      const rows = () =>
        query(
          `SELECT (to_jsonb(s) - 'uuid')::text AS row, data IS NULL AS "sqlNull" FROM "Sample" s ORDER BY id`,
        )
      const before = await rows()
      for (const id of ['9007199254740993', '2', '3']) {
        await page.goto(`/admin/samples/${id}/edit`)
        await save(page)
        await expect(page.getByText('Nothing had changed.')).toBeVisible()
        await page.goto(`/admin/samples/${id}/edit`)
        await page.getByLabel('UUID').fill('123e4567-e89b-12d3-a456-426614174000')
        await save(page)
        await expect(page.getByText(`Saved “Sample ${id}”.`)).toBeVisible()
      }
      expect(await rows()).toEqual(before)
    })
  })
}

test('every type can be entered, and keeps every digit', async ({ page, query, send }) => {
  await page.goto('/admin/samples/new')
  const typed = {
    ID: '9007199254740993',
    Text: '=1+1',
    Amount: '12345678901234567.89',
    Ratio: '-5',
    At: '2027-01-31T14:30:05',
    Day: '2027-01-31',
    Clock: '14:30',
    Data: 'null',
    Words: 'один\ntwo',
    Numbers: '1\n2',
  }
  for (const [label, text] of Object.entries(typed))
    await page.getByLabel(label, { exact: true }).fill(text)
  await page.getByLabel('Flag').selectOption('No')
  await page.getByLabel('States').selectOption(['Draft', 'Live'])
  await save(page)
  await expect(page).toHaveURL('/admin/samples/9007199254740993')
  expect(await query('SELECT s::text FROM "Sample" s')).toEqual([
    {
      s: '(9007199254740993,=1+1,,,12345678901234567.89,-5,f,,"2027-01-31 14:30:05+00",2027-01-31,14:30:00,null,{},"{один,two}","{1,2}","{DRAFT,LIVE}","\\\\x")',
    },
  ])
  await page.getByRole('link', { name: 'Edit' }).click()
  await expect(page.getByLabel('Amount')).toHaveValue(typed.Amount)

  await query(
    `INSERT INTO "Sample" (id, text, amount, blob) VALUES (9007199254740992, 'neighbour', 12345678901234567.88, '')`,
  )
  for (const filter of [`id=${typed.ID}`, `amount=${typed.Amount}`, `q=${typed.ID}`]) {
    await page.goto(`/admin/samples?${filter}`)
    await expect(page.locator('tbody tr')).toHaveText([/9007199254740993.*12345678901234567\.89/])
  }
  expect((await send('GET', `/admin/samples/export.csv?id=${typed.ID}`)).text).toContain(
    `\r\n9007199254740993,"'=1+1",,,12345678901234567.89,-5,"false",,2027-01-31T14:30:05Z,"2027-01-31",`,
  )
})

test('a value that its column would round or refuse is an error of its field', async ({ send }) => {
  const form = {
    id: '1,000',
    text: 'a\0b',
    amount: '1.239',
    day: '2027-02-30',
    data: '{',
    numbers: '1\nx',
    uuid: '1',
  }
  const { errors } = JSON.parse((await send('POST', '/admin/samples', { form })).text)
  expect(Object.keys(errors).toSorted()).toEqual(Object.keys(form).toSorted())
  expect(errors.amount).toBe('Use at most 2 digits after the point.')
})

test('a refused form keeps its input, whoever refused it', async ({ page, query }) => {
  await query(`${POSTS}; INSERT INTO "Tag" VALUES (1, 'Fruit'), (2, 'Trees')`)
  await page.goto('/admin/posts/new')
  await page.getByLabel('Body').fill('Two\nlines')
  await page.getByLabel('Published').check()
  await page.getByLabel('Tags').selectOption(['Fruit', 'Trees'])
  await save(page)
  await expect(page.locator('.autumn-error-summary')).toBeFocused()
  await expect(page.getByRole('link', { name: 'Title: This is required.' })).toBeVisible()
  await page.getByLabel('Title').fill('Again')
  await page.getByLabel('Slug').fill('cider')
  await save(page)
  await expect(page.getByRole('link', { name: 'Slug: That is already taken.' })).toBeVisible()
  await page.getByLabel('Slug').fill('again')
  await page.getByLabel('Views').fill('-1')
  await query('ALTER TABLE "Post" ADD CONSTRAINT views_not_negative CHECK (views >= 0)')
  await save(page)
  await expect(page.getByRole('alert')).toContainText('breaks the rule views_not_negative')
  await page.getByLabel('Views').fill('1')
  await page.getByLabel('Views').press('Enter')
  await expect(page.getByText('Created “Again”.')).toBeVisible()
  await expect(page.locator('dd', { hasText: 'Fruit' })).toHaveText('Fruit, Trees')
  expect(await query(`SELECT body, published FROM "Post" WHERE slug = 'again'`)).toEqual([
    { body: 'Two\nlines', published: true },
  ])

  await page.getByRole('link', { name: 'Edit' }).click()
  await page.getByLabel('Tags').selectOption([])
  await page.getByLabel('Published').uncheck()
  await save(page)
  await expect(page.getByRole('listitem').filter({ hasText: 'Changed' })).toContainText([
    /admin@example.com.*Published: “true” → “false”/,
  ])
  expect(await query('SELECT * FROM "_PostToTag"')).toEqual([])
})

test('a conflict keeps the input, and a second save overwrites', async ({ page, query }) => {
  await query(POSTS)
  await page.goto('/admin/posts/1/edit')
  await page.getByLabel('Title').fill('Mine')
  await query(`UPDATE "Post" SET title = 'Theirs', "lockVersion" = 1 WHERE id = 1`)
  await save(page)
  await expect(page.getByRole('alert')).toContainText('Someone else changed this')
  await expect(page.getByLabel('Title')).toHaveValue('Mine')
  expect(await query('SELECT title FROM "Post" WHERE id = 1')).toEqual([{ title: 'Theirs' }])
  await save(page)
  await expect(page.getByText('Saved “Mine”.')).toBeVisible()
})

test('without a version, a field that was not touched keeps a newer value', async ({
  page,
  query,
}) => {
  await page.goto('/admin/users/2/edit')
  await page.getByLabel('Email').fill('moved@example.com')
  await query(`UPDATE "User" SET role = 'admin' WHERE id = 2`)
  await save(page)
  await expect(page.getByText('Saved “moved@example.com”.')).toBeVisible()
  expect(await query('SELECT role FROM "User" WHERE id = 2')).toEqual([{ role: 'admin' }])
})

test('a composite key may hold slashes and commas', async ({ page, query }) => {
  await query(`INSERT INTO "Page" VALUES ('a', 'b,c/../%2F', 'Neighbour')`)
  await page.goto('/admin/pages/new')
  await page.getByLabel('Folder').fill('a,b')
  await page.getByLabel('File').fill('c/../%2F')
  await page.getByLabel('Title').fill('First')
  await save(page)
  await page.getByRole('link', { name: 'Edit' }).click()
  await page.getByLabel('Title').fill('Second')
  await save(page)
  await page.getByRole('link', { name: 'Pages' }).last().click()
  await page.getByLabel('Select Second').check()
  await page.getByRole('button', { name: 'Continue' }).click()
  await page.getByRole('button', { name: 'Delete' }).click()
  await expect(page.getByText('Deleted “Second”.')).toBeVisible()
  expect(await query('SELECT title FROM "Page"')).toEqual([{ title: 'Neighbour' }])
})

test('among 100,000 related rows, the choice is kept and any can be picked', async ({
  page,
  query,
}) => {
  const id = '123e4567-e89b-12d3-a456-426614174000'
  await query(`INSERT INTO "Country" SELECT n, 'C/' || n, 'Land ' || n FROM generate_series(1, 100000) n;
    INSERT INTO "City" VALUES ('${id}', 'Town', 'C/500'); ANALYZE "Country"`)
  const country = page.getByLabel('Country', { exact: true })
  await page.goto(`/admin/cities/${id}/edit`)
  await expect(country.locator(':checked')).toHaveText('Land 500')
  await expect(country.locator('option')).toHaveCount(101)
  await page.getByLabel('Name').fill('Renamed')
  await page.getByRole('searchbox').fill('land 54321')
  await page.getByRole('button', { name: 'Find' }).click()
  await expect(country).toBeFocused()
  await expect(country.locator('option')).toHaveText(['Land 500', 'Land 54321'])
  await expect(page.getByRole('alert')).toHaveCount(0)
  await page.getByRole('searchbox').fill('C/7')
  await page.getByRole('searchbox').press('Enter')
  await country.selectOption('Land 7')
  await save(page)
  await expect(page.getByText('Saved “Renamed”.')).toBeVisible()
  expect(await query('SELECT "countryCode" FROM "City"')).toEqual([{ countryCode: 'C/7' }])
  await page.goto('/admin/cities?countryCode=C/7')
  await expect(page.locator('tbody tr')).toHaveText(['RenamedLand 7'])
  await query('TRUNCATE "Country" CASCADE')
})

test('a model need not be a Prisma one', async ({ page, send }) => {
  await page.goto('/admin/feature-flags/new')
  await page.getByLabel('Name').fill('new')
  await save(page)
  await page.getByRole('link', { name: 'Edit' }).click()
  await page.getByLabel('Enabled').check()
  await save(page)
  await expect(page.locator('dd')).toHaveText(['new', 'Yes'])
  await expect(page.getByRole('link', { name: 'Delete' })).toHaveCount(0)
  expect((await send('DELETE', '/admin/feature-flags/dark-mode')).status).toBe(403)
})
