import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { autumn, buildApp, makeApp } from '../support/apps.ts'
import { run } from '../support/processes.ts'

const SECRET = 'kq83Hd02mZpx71LwRb5Tn9Vc4Ye6Ug0Aj2Sf8Xo1'

let root
beforeAll(async () => {
  root = await buildApp(
    makeApp(undefined, {
      'app/routes/index.tsx': 'export default () => <p>Hello</p>',
      'app/jobs/never.ts': `
        import { scheduled } from 'autumn-web/jobs'
        export const never = scheduled({ name: 'never', cron: process.env.CRON ?? '0 0 * * *' }, () => {})`,
      'app/app.ts': `
        import { writeFileSync } from 'node:fs'
        import { createApp } from 'autumn-web'
        import { admin } from 'autumn-web/admin'
        import { auth } from 'autumn-web/auth'
        import 'autumn-web/cache'
        import 'autumn-web/mail'
        import 'autumn-web/storage'
        export default createApp()
          .onStart(() => writeFileSync('started', ''))
          .plugin(auth({ findUser: () => null }))
          .plugin(process.env.NO_GATE ? admin() : admin().requireRole('admin'))
          .setupCheck('billing', () =>
            process.env.NO_KEY ? { status: 'fail', message: 'No key.', fix: 'Set one.' } : undefined)`,
    }),
  )
})

const start = (env) =>
  run(process.execPath, ['server'], {
    cwd: root,
    env: { HOST: '127.0.0.1', PORT: '0', AUTUMN_PROFILE: 'prod', ...env },
  })

const BROKEN = {
  CRON: 'often',
  NO_GATE: '1',
  NO_KEY: '1',
  AUTUMN_CACHE__BACKEND: 'redis',
  AUTUMN_SECURITY__RATE_LIMIT__BACKEND: 'redis',
  AUTUMN_SESSION__COOKIE_NAME: '__Host-id',
  AUTUMN_SESSION__COOKIE_DOMAIN: 'example.com',
  AUTUMN_MAIL__TRANSPORT: 'smtp',
  AUTUMN_STORAGE__BACKEND: 's3',
  AUTUMN_STORAGE__S3__ACCESS_KEY_ID: 'half-a-pair',
}
const PROBLEMS = [
  'needs security.secret',
  'Set database.primary_url',
  'cache.backend is "redis", but no server',
  'security.rate_limit.backend is "redis", but no server',
  'Browsers refuse a __Host- cookie',
  'Set mail.smtp.host',
  'has no sender',
  'no bucket is named',
  'Set both storage.s3.access_key_id',
  'often',
  'has no gate',
  'No key.',
]

test('one start names every problem, and runs no start hook', async () => {
  const { code, output } = await start(BROKEN)
  expect(code).toBe(1)
  expect(output).toContain(`The set-up has ${PROBLEMS.length} problems:`)
  for (const problem of [...PROBLEMS, 'Set server.public_url']) expect(output).toContain(problem)
  expect(existsSync(join(root, 'started'))).toBe(false)
})

test('several workers name each problem once', async () => {
  const env = { AUTUMN_SERVER__WORKERS: '2' }
  const { output } = await start(env)
  for (const problem of [
    'needs security.secret',
    'Set database.primary_url',
    'local disk',
    'no mail reaches',
  ])
    expect(output.split(problem), problem).toHaveLength(2)
})

test('a single problem stands alone', async () => {
  const { output } = await start({
    AUTUMN_SECURITY__SECRET: SECRET,
    AUTUMN_SERVER__PUBLIC_URL: 'https://example.com',
    AUTUMN_MAIL__ALLOW_LOG_IN_PRODUCTION: 'true',
    AUTUMN_STORAGE__ALLOW_LOCAL_IN_PRODUCTION: 'true',
  })
  expect(output).toBe(
    'The prod profile does not use the embedded database. Set database.primary_url (AUTUMN_DATABASE__PRIMARY_URL or DATABASE_URL).\n',
  )
})

test('a start that is refused creates neither a secret nor a database', async () => {
  expect((await start({ AUTUMN_PROFILE: 'standalone', NO_KEY: '1' })).output).toContain(
    'No key. Set one.',
  )
  for (const name of ['secret', 'postgres'])
    expect(existsSync(join(root, '.autumn', name))).toBe(false)
})

test('the doctor fails on the same problems', async () => {
  const env = { ...BROKEN, AUTUMN_SESSION__BACKEND: 'memory' }
  const { code, output } = await autumn(root, ['doctor', '--profile', 'prod'], { env })
  expect(code).toBe(1)
  for (const problem of PROBLEMS) expect(output).toContain(problem)
})
