import { expect, POSTS, test } from './test.ts'

const titlesIn = (html: string) =>
  [...html.matchAll(/<th scope="row"><a [^>]*>([^<]*)/g)].map(([, title]) => title)
const [CIDER, LEAVES, SQUASH] = ['Pressing cider at home', 'Why leaves turn red', 'Storing squash']

test('search, filters and order come from the URL', async ({ query, send }) => {
  await query(POSTS)
  const cases = {
    '': [SQUASH, LEAVES, CIDER],
    'q=100%25': [CIDER],
    'q=a_b': [LEAVES],
    'q=%5C': [SQUASH],
    'q=APPLES+home': [CIDER],
    'q=3': [SQUASH],
    'q=%00cider': [CIDER],
    ...Object.fromEntries(
      ['true', 'yes', '1', 'YES'].map((word) => [`published=${word}`, [LEAVES, CIDER]]),
    ),
    ...Object.fromEntries(['false', 'no', '0'].map((word) => [`published=${word}`, [SQUASH]])),
    'published=maybe': [],
    'status=IN_REVIEW': [SQUASH],
    'status=NOPE': [],
    'authorId=2': [LEAVES],
    'authorId=~none': [SQUASH],
    'createdAt.from=2026-09-02&createdAt.to=2026-09-30': [LEAVES],
    'createdAt.to=9999-12-31&reach=popular': [CIDER],
    'sort=title': [CIDER, SQUASH, LEAVES],
    'sort=-views&published=yes': [CIDER, LEAVES],
    'sort=nonsense&page=-4': [SQUASH, LEAVES, CIDER],
  }
  for (const [search, titles] of Object.entries(cases)) {
    const { status, text } = await send('GET', `/admin/posts?${search}`)
    expect([status, titlesIn(text)], search).toEqual([200, titles])
  }
  expect((await send('GET', '/admin/posts?published=maybe')).text).toContain('Choose yes or no.')
  expect((await send('GET', '/admin/posts/export.csv?published=maybe')).status).toBe(400)
  expect((await send('GET', '/admin/posts')).text).not.toContain('<script')
})

test('the controls keep each other’s state, page after page', async ({ page, query }) => {
  await query(`INSERT INTO "Post" (title, slug, published, "updatedAt")
    SELECT 'Post ' || lpad(n::text, 3, '0'), n, n % 2 = 0, now() FROM generate_series(1, 120) n`)
  await page.goto('/admin/posts')
  await page.getByRole('link', { name: 'Title' }).click()
  await page.getByText('Filters').first().click()
  await page.getByLabel('Published').selectOption('Yes')
  await page.getByRole('searchbox').fill('post')
  await page.getByRole('searchbox').press('Enter')
  await expect(page.getByText('60 posts found')).toBeVisible()
  await page.getByRole('link', { name: 'Next' }).click()
  await expect(page).toHaveURL('/admin/posts?q=post&published=yes&sort=title&page=2')
  await expect(page.getByRole('rowheader').first()).toHaveText('Post 052')
  await expect(page.getByRole('columnheader', { name: 'Title' })).toHaveAttribute(
    'aria-sort',
    'ascending',
  )
  await page.goto('/admin/posts?page=99')
  await expect(page.getByText('Page 5 of 5')).toBeVisible()
})

test('a bulk action applies to what was confirmed, wholly or not at all', async ({
  page,
  query,
}) => {
  await query(`${POSTS}; UPDATE "Post" SET published = false`)
  await page.goto('/admin/posts?status=LIVE')
  await page.getByLabel('Apply to').selectOption('page')
  await page.getByRole('button', { name: 'Continue' }).click()
  await query(`UPDATE "Post" SET status = 'LIVE'`)
  await page.getByRole('button', { name: 'Publish' }).click()
  await expect(page.getByText('Publish: done for 2 posts.')).toBeFocused()
  await expect(page).toHaveURL('/admin/posts?status=LIVE')
  expect(await query('SELECT id FROM "Post" WHERE NOT published')).toEqual([{ id: 3 }])

  await page.getByLabel(`Select ${CIDER}`).check()
  await page.getByLabel(`Select ${SQUASH}`).check()
  await page.getByLabel('Action').selectOption('Delete')
  await page.getByRole('button', { name: 'Continue' }).click()
  await query(`INSERT INTO "Award" VALUES (1, 'Gold', 1)`)
  await page.getByRole('button', { name: 'Delete' }).click()
  await expect(page.getByRole('alert')).toContainText('Other records depend on this one.')
  expect(await query('SELECT id FROM "Post"')).toHaveLength(3)

  await query('DELETE FROM "Award"')
  await page.goto('/admin/posts/bulk?_do=delete&_key=1&_key=3')
  await page.getByRole('button', { name: 'Delete' }).click()
  await expect(page.getByText('Deleted 2 posts.')).toBeVisible()
  expect(await query('SELECT id FROM "Post"')).toEqual([{ id: 2 }])
  expect(
    (await query('SELECT action FROM autumn_admin.history ORDER BY id')).map(
      ({ action }) => action,
    ),
  ).toEqual(['publish', 'publish', 'delete', 'delete'])
})

test('deleting shows what cascades, what is unlinked and what blocks', async ({ page, query }) => {
  await query(`${POSTS}; INSERT INTO "Award" VALUES (1, 'Gold', 2);
    INSERT INTO "Comment" VALUES (1, 'First', 1, NULL), (2, 'Reply', 1, 1), (3, 'Deep', NULL, 2), (4, 'Other', 3, NULL), (5, 'Child', 3, 4);
    UPDATE "Comment" SET "parentId" = 3 WHERE id = 1`)
  const main = page.getByRole('main')
  await page.goto('/admin/users/2/delete')
  await expect(main).toContainText(`Kept, but no longer linked1 post: ${LEAVES}`)
  await page.goto('/admin/posts/2/delete')
  await expect(main).toContainText('Delete or reassign these first1 award: Gold')
  await expect(page.getByRole('button', { name: 'Delete' })).toHaveCount(0)
  await page.goto('/admin/comments/4/delete')
  await expect(main).toContainText('Also deleted1 comment: Child')
  await page.goto('/admin/posts/1/delete')
  await expect(main).toContainText('Also deleted3 comments: First, Reply, Deep')
  await page.getByRole('button', { name: 'Delete' }).click()
  await expect(page.getByText(`Deleted “${CIDER}”.`)).toBeVisible()
  expect(await query('SELECT id FROM "Comment" ORDER BY id')).toEqual([{ id: 4 }, { id: 5 }])

  await query(`UPDATE "Comment" SET "parentId" = 5 WHERE id = 4`)
  await page.goto('/admin/comments/bulk?_do=delete&_on=all')
  await page.getByRole('button', { name: 'Delete' }).click()
  await expect(page.getByText('Deleted 2 comments.')).toBeVisible()
})

test('a large table is estimated, and exported whole', async ({ query, send }) => {
  await query(`INSERT INTO "Page" SELECT 'folder ' || n % 7, 'file ' || n, 'Page ' || n FROM generate_series(1, 12000) n;
    ANALYZE "Page"`)
  expect((await send('GET', '/admin/pages')).text).toContain('About 12,000 pages')
  expect((await send('GET', '/admin/pages?q=page')).text).toContain('More than 10,000 pages found')
  expect((await send('GET', '/admin/pages/bulk?_on=all')).text).toContain('Too many at once')
  const { text, headers } = await send('GET', '/admin/pages/export.csv?sort=title')
  const lines = text.trimEnd().split('\r\n')
  expect([lines.length, new Set(lines).size]).toEqual([12_001, 12_001])
  expect(headers['content-length']).toBeUndefined()
  expect(
    (await send('GET', '/admin/pages/export.csv?q=1199&folder=folder+2&sort=-title')).text,
  ).toBe(
    '\uFEFF"folder","file","title"\r\n"folder 2","file 11993","Page 11993"\r\n"folder 2","file 1199","Page 1199"\r\n',
  )
})

test('a failed job can be retried or discarded', async ({ page, send }) => {
  for (const note of ['one', 'two']) await send('GET', `/harness?job=${note}`)
  const shown = (state: string) =>
    expect.poll(
      async () =>
        new RegExp(`${state} \\((\\d+)`).exec((await send('GET', '/admin/jobs')).text)![1],
    )
  await shown('Failed').toBe('2')
  await page.goto('/admin/jobs?state=failed')
  await page
    .getByRole('row', { name: /refused one/ })
    .getByRole('button', { name: 'Retry' })
    .click()
  await expect(page.getByText('The job was retried.')).toBeVisible()
  await shown('Completed').toBe('1')
  await page
    .getByRole('row', { name: /refused two/ })
    .getByRole('link', { name: 'Discard' })
    .click()
  await page.getByRole('button', { name: 'Discard' }).click()
  await expect(page.getByText('The job was discarded.')).toBeVisible()
  await shown('Failed').toBe('0')
})
