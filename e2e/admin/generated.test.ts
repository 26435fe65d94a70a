import { join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { autumn, makeApp, startApp } from '../support/apps.ts'
import { sql, startPostgres } from '../support/postgres.ts'
import { type Env, run } from '../support/processes.ts'
import { ENV } from './env.ts'

const VITEST = join(import.meta.dirname, '../../node_modules/vitest/vitest.mjs')

// The fixture's schema, with none of its admin.
const root = makeApp('admin', {
  'app/app.ts': `import { createApp } from 'autumn-web'
import { auth } from 'autumn-web/auth'
import { db } from 'autumn-web/db'

export default createApp().plugin(auth({ findUser: (id) => db.user.findUnique({ where: { id: Number(id) } }) }))
`,
})

async function smokeTests(name: string, env: Env = {}) {
  const args = [VITEST, 'run', name, '--root', root, '--testTimeout', '100000', '--maxWorkers', '1']
  const { code, output } = await run(process.execPath, args, { cwd: root, env })
  expect(code, output).toBe(0)
  return output
}

beforeAll(async () => {
  for (const line of ['City --readonly name', 'Sample id:i64 text:Text amount:Decimal']) {
    const { code, output } = await autumn(root, ['generate', 'admin', ...line.split(' ')])
    expect(code, output).toBe(0)
  }
})

test('the generated tests pass in-process', { timeout: 300_000 }, async () => {
  expect(await smokeTests('city')).toContain('3 passed')
})

test('the generated tests pass against a running dev server', { timeout: 300_000 }, async () => {
  const postgres = await startPostgres()
  const app = await startApp(root, 'dev', { ...ENV, DATABASE_URL: postgres.url })
  try {
    await fetch(app.url)
    await sql(
      postgres.url,
      `INSERT INTO "User" (email, "passwordHash", role) VALUES ('a@example.com', '', 'admin')`,
    )
    const [cookie] = (await fetch(`${app.url}/harness?as=a@example.com`)).headers.getSetCookie()
    const session = /^autumn_session=([^;]*)/.exec(cookie!)![1]
    await smokeTests('sample', {
      AUTUMN_TEST_BASE_URL: app.url,
      AUTUMN_TEST_ADMIN_SESSION: session,
    })
    expect(await sql(postgres.url, 'SELECT id FROM "Sample"')).toHaveLength(1)
  } finally {
    await app.stop()
    await postgres.stop()
  }
})
