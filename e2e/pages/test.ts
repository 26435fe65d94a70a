import { test as base, expect } from '@playwright/test'
import { buildApp, builtFixture, makeApp, type RunningApp, startApp } from '../support/apps.ts'
import { hydrated, watchErrors } from '../support/browser.ts'
import { UNTESTED_REACT } from './untested-react.ts'

interface Fixtures {
  /** What the browser reported. Any left at the end fails the test. */
  errors: string[]
  /** Loads a page that has a client component, and lets it hydrate if it can. */
  open(path: string): Promise<void>
}

const roots = {
  dev: () => makeApp('pages'),
  build: () => builtFixture('pages'),
  'untested-react': () => buildApp(makeApp('pages', UNTESTED_REACT)),
}

/** Tests of the `pages` fixture, run against `vite dev`, its build, and the plain Flight path. */
export const test = base.extend<Fixtures, { mode: keyof typeof roots; app: RunningApp }>({
  mode: ['build', { option: true, scope: 'worker' }],
  app: [
    async ({ mode }, provide) => {
      const app = await startApp(await roots[mode](), mode === 'dev' ? 'dev' : 'build')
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
