import { test as base, expect } from '@playwright/test'
import { builtFixture, type RunningApp, startApp } from '../support/apps.ts'
import { sql, startPostgres } from '../support/postgres.ts'
import { ENV } from './env.ts'

// Deleting is much quicker than truncating, for tables this small.
const RESET = `
  ${['Award', 'Comment', 'Post', 'Tag', 'Note', 'User', 'Sample', 'Page', 'City', 'Country'].map((table) => `DELETE FROM "${table}";`).join('')}
  DELETE FROM autumn_admin.history;
  SELECT setval(oid, 1000) FROM pg_class WHERE relkind = 'S' AND relnamespace = 'public'::regnamespace;
  INSERT INTO "User" (id, email, "passwordHash", role) VALUES
    (1, 'admin@example.com', 'first-hash', 'admin'), (2, 'viewer@example.com', 'second-hash', 'viewer')`

interface Fixtures {
  /** Runs SQL on the app's database, which is emptied for each test. */
  query(text: string): Promise<any[]>
  /** A request as a script sends it, with the page's cookies. It follows no redirect. */
  send(
    method: string,
    path: string,
    body?: { form?: object; data?: unknown },
  ): Promise<{ status: number; text: string; headers: Record<string, string> }>
}

/** Each test starts signed in as an admin, with JavaScript off. */
export const test = base.extend<Fixtures, { app: RunningApp & { database: string } }>({
  app: [
    // oxlint-disable-next-line no-empty-pattern -- Playwright reads the pattern
    async ({}, provide) => {
      const [postgres, root] = await Promise.all([startPostgres(), builtFixture('admin')])
      const app = await startApp(root, 'build', {
        ...ENV,
        DATABASE_URL: postgres.url,
        TZ: 'Asia/Kathmandu',
      })
      await provide({ ...app, database: postgres.url })
      await app.stop()
      await postgres.stop()
    },
    { scope: 'worker' },
  ],
  javaScriptEnabled: false,
  baseURL: ({ app }, provide) => provide(app.url),
  query: [
    async ({ app, context }, provide) => {
      await sql(app.database, RESET)
      await context.request.get('/harness?as=admin@example.com')
      await provide((text) => sql(app.database, text))
    },
    { auto: true },
  ],
  send: ({ app, context }, provide) =>
    provide(async (method, path, body) => {
      const options = { method, headers: { origin: app.url }, maxRedirects: 0, ...body }
      const response = await context.request.fetch(path, options as never)
      return { status: response.status(), text: await response.text(), headers: response.headers() }
    }),
})

export { expect }

export const POSTS = `
  INSERT INTO "Post" (id, title, slug, body, published, status, views, "authorId", "createdAt", "updatedAt") VALUES
    (1, 'Pressing cider at home', 'cider', 'Ripe apples, 100% juice.', true, 'LIVE', 1204, 1, '2026-09-01 08:30', now()),
    (2, 'Why leaves turn red', 'leaves', 'About a_b testing of 1000 maples.', true, 'LIVE', 87, 2, '2026-09-30 23:59:59', now()),
    (3, 'Storing squash', 'squash', 'See C:\\cellar and axb.', false, 'IN_REVIEW', 0, NULL, '2026-10-01 00:00', now())`
