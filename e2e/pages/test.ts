import { test as base, expect } from '@playwright/test'
import { builtFixture, makeApp, type RunningApp, startApp } from '../support/apps.ts'
import { hydrated, watchErrors } from '../support/browser.ts'

interface Fixtures {
  /** What the browser reported. Any left at the end fails the test. */
  errors: string[]
  /** Loads a page that has a client component, and lets it hydrate if it can. */
  open(path: string): Promise<void>
}

/** Tests of the `pages` fixture, which run against `vite dev` and against its build. */
export const test = base.extend<Fixtures, { mode: 'dev' | 'build'; app: RunningApp }>({
  mode: ['build', { option: true, scope: 'worker' }],
  app: [
    async ({ mode }, provide) => {
      const app = await startApp(
        mode === 'dev' ? makeApp('pages') : await builtFixture('pages'),
        mode,
      )
      await provide(app)
      await app.stop()
    },
    { scope: 'worker' },
  ],
  baseURL: ({ app }, provide) => provide(app.url),
  errors: async ({ page }, provide) => {
    const errors = watchErrors(page)
    await provide(errors)
    expect(errors).toEqual([])
  },
  open: ({ page, javaScriptEnabled, errors: _ }, provide) =>
    provide(async (path) => {
      await page.goto(path)
      if (javaScriptEnabled) await hydrated(page)
    }),
})

export { expect }

/** Declares tests twice: with JavaScript, and without. */
export function withAndWithoutScript(declare: (js: boolean) => void): void {
  for (const js of [true, false]) {
    test.describe(js ? 'with JavaScript' : 'without JavaScript', () => {
      test.use({ javaScriptEnabled: js })
      declare(js)
    })
  }
}
