import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { makeApp } from '../support/apps.ts'
import { run } from '../support/processes.ts'

const VITEST = join(import.meta.dirname, '../../node_modules/vitest/vitest.mjs')

const testFile = `import { existsSync, writeFileSync } from 'node:fs'
import { TestApp } from 'autumn-web/test'
import { expect, test } from 'vitest'
import { save } from '../app/actions.ts'
import { Badge } from '../app/badge.tsx'
import { shout } from '../app/notes.ts'

const app = await TestApp.create({
  extend: (builder) => builder.onStop(() => writeFileSync(import.meta.filename + '.stopped', '')),
})

test('imports the modules of the app', () => {
  expect([shout('a'), Badge().type, typeof save]).toEqual(['A', 'p', 'function'])
})

test('serves it', async () => {
  const page = await app.client().submit('/new', { Title: 'Hello' }).followRedirects()
  page.assertBodyContains("Ada's 1 notes")
})`

test("an app's own Vitest runs files side by side on a cold cache, quietly", async () => {
  const files = ['tests/a.test.ts', 'tests/b.test.ts']
  const root = makeApp('kit', {
    ...Object.fromEntries(files.map((file) => [file, testFile])),
    'app/app.ts': `import { createApp } from 'autumn-web'
export default createApp().onStart(({ role }) => role === 'test' || console.log('warning: started'))`,
  })
  const { code, output } = await run(
    process.execPath,
    [VITEST, 'run', '--maxWorkers=2', '--testTimeout=120000'],
    { cwd: root },
  )
  expect(output).toMatch(/Tests +4 passed/)
  expect(output).not.toMatch(/\[vite\]|warning|stdout|stderr|close timed out/i)
  expect(code).toBe(0)
  expect(files.map((file) => existsSync(join(root, `${file}.stopped`)))).toEqual([true, true])
})
