import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { AUTUMN, autumn, builtFixture, makeApp, startApp } from '../support/apps.ts'
import { launch } from '../support/processes.ts'
import { startRedis } from '../support/redis.ts'
import { startS3 } from '../support/s3.ts'

async function doctor(root: string, args: string[], env = {}) {
  const command = [AUTUMN, 'doctor', '--json', '--timeout', '100', ...args]
  const started = launch(process.execPath, command, { cwd: root, env, input: '' })
  let stdout = ''
  started.child.stdout.on('data', (text) => (stdout += text))
  const [code, output] = [await started.exited, started.log()]
  const report = JSON.parse(stdout)
  const having = (status: string) =>
    report.checks.filter((check) => check.status === status).map(({ name }) => name)
  return { code, output, report, having }
}

test('in an image: guards, servers, --strict and the checklist', async () => {
  const [root, redis, s3] = await Promise.all([
    builtFixture('services'),
    startRedis({ password: 'hunter2' }),
    startS3(),
  ])
  onTestFinished(async () => void (await Promise.all([redis.stop(), s3.stop()])))
  rmSync(join(root, 'app'), { recursive: true })

  const bare = await doctor(root, ['--profile', 'prod'])
  expect([bare.code, bare.having('fail').toSorted()]).toEqual([1, ['secret', 'storage']])

  const single = {
    ...s3.env,
    AUTUMN_PROFILE: 'prod',
    AUTUMN_SECURITY__SECRET: 'a secret that is long enough for production',
  }
  const strict = await doctor(root, ['--strict'], single)
  expect([strict.code, strict.having('fail')]).toEqual([1, []])
  expect(strict.having('warn')).toEqual(expect.arrayContaining(['cache', 'channels']))

  const env = {
    ...single,
    REDIS_URL: redis.url,
    AUTUMN_REDIS__TIMEOUT_SECS: '30',
    AUTUMN_ACTUATOR__HEALTH_TIMEOUT_SECS: '60',
    AUTUMN_CACHE__BACKEND: 'redis',
    AUTUMN_CHANNELS__BACKEND: 'redis',
    AUTUMN_SESSION__BACKEND: 'redis',
  }
  const app = await startApp(root, 'build', env)
  onTestFinished(async () => void (await app.stop('SIGKILL')))
  const ready = await doctor(root, ['--strict', '--url', app.url], env)
  expect([ready.code, ready.report.ok, ready.report.profile], ready.output).toEqual([
    0,
    true,
    'prod',
  ])
  expect(ready.having('pass')).toEqual(
    expect.arrayContaining(['node', 'flight', 'storage', 'cache.redis', 'checklist.deployment']),
  )
  expect(ready.output).toMatch(/\d+\.\d+\.\d+ in the build/)

  await Promise.all([redis.stop(), s3.kill(), app.stop('SIGKILL')])
  const down = await doctor(root, ['--url', app.url], env)
  expect([down.code, down.having('fail').toSorted()]).toEqual([
    1,
    ['cache.redis', 'channels.redis', 'checklist.deployment', 'session.redis', 'storage'],
  ])
  expect(down.output).not.toMatch(/hunter2|S3RVER/)
})

test('from source: a plugin’s check counts, and an invalid configuration is a failed check', async () => {
  const root = makeApp(undefined, {
    'app/routes/index.tsx': 'export default () => <h1>Hello</h1>',
    'app/app.ts': `import { createApp } from 'autumn-web'
      export default createApp().doctorCheck('billing', () => ({ status: 'warn', message: 'Test mode.', fix: 'Go live.' }))`,
  })
  const { code, output } = await autumn(root, ['doctor', '--timeout', '100'])
  expect(output).toMatch(/^warn +billing +Test mode\.\n +Fix: Go live\.$/m)
  expect(code).toBe(0)

  const invalid = await doctor(root, [], { AUTUMN_CACHE__BACKEND: 'reddis' })
  expect([invalid.code, invalid.having('pass'), invalid.having('fail')]).toEqual([
    1,
    ['node', 'flight'],
    ['configuration'],
  ])
  expect(invalid.output).toContain('AUTUMN_CACHE__BACKEND')
})
