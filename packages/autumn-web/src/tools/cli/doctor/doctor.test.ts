import { mkdtempSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { bootApp } from '../../../../../../e2e/services/boot.ts'
import { writeFiles } from '../../../../../../e2e/support/apps.ts'
import '../../../features/cache/index.ts'
import '../../../features/storage/index.ts'
import { checkFlight, checkNode } from './basics.ts'
import { checklist } from './checklist.ts'
import { checkContainer, checkProbeTargets } from './deployment.ts'
import { pass, runChecks, warn } from './findings.ts'
import { toReport, toText } from './report.ts'
import { createRedactor } from './secrets.ts'

function folder(files = {}) {
  const root = mkdtempSync(join(process.env.E2E_FOLDER!, 'doctor-'))
  writeFiles(root, files)
  return root
}

test('checks run side by side, and one that hangs or throws hinders no other', async () => {
  const met = Promise.withResolvers<void>()
  const checks = {
    waits: () => met.promise.then(() => pass('Met.')),
    hangs: () => new Promise(() => {}),
    throws: () => {
      throw new Error('Broken.')
    },
    silent: () => undefined,
    odd: () => true,
    meets: () => (met.resolve(), warn('Hm.', 'Do this.')),
  }
  const found = await runChecks(Object.entries(checks), 0.01)
  expect(found.map(({ name, status, message }) => `${name} ${status} ${message}`)).toEqual([
    'waits pass Met.',
    'hangs fail No answer within 0.01 s.',
    'throws fail Broken.',
    'odd fail The check gave no status.',
    'meets warn Hm.',
  ])
})

test('a failure fails, a warning only when strict, and a manual item never', () => {
  const ok = (status, strict) => toReport([{ name: 'a', status, message: '' }], 'prod', strict).ok
  const statuses = ['pass', 'manual', 'warn', 'fail']
  expect(statuses.map((status) => ok(status, false))).toEqual([true, true, true, false])
  expect(statuses.map((status) => ok(status, true))).toEqual([true, true, false, false])
  const text = toText(toReport([{ name: 'a', ...warn('Hm.', 'Do this.') }], 'prod', true))
  expect(text).toMatch(
    /warn.* a {2}Hm\.\n +Fix: Do this\.\n\n0 passed, 1 warned, 0 failed\. With --strict/,
  )
})

test('versions are compared as numbers', () => {
  const statuses = ['20.20.0', '22.9.0', '22.13.0', '24.0.0', '100.0.0'].map(
    (v) => checkNode(v).status,
  )
  expect(statuses).toEqual(['fail', 'fail', 'pass', 'pass', 'pass'])
})

test('an old Flight runtime fails, in the build or among the dependencies', () => {
  const built = (flight) => checkFlight(folder({ 'dist/autumn.json': JSON.stringify({ flight }) }))
  expect(checkFlight(folder()).status).toBe('pass')
  expect(built('19.10.0').status).toBe('pass')
  for (const old of ['19.3.0', '19.3.1-canary-1', undefined])
    expect(built(old)).toMatchObject({ status: 'fail', fix: 'Run: vite build' })
  const overriding = folder({
    'package.json': '\uFEFF{ "dependencies": { "react-server-dom-webpack": "*" } }',
    'node_modules/react-server-dom-webpack/package.json': '{ "version": "19.2.0" }',
  })
  expect(checkFlight(overriding)).toMatchObject({
    status: 'fail',
    message: expect.stringContaining('19.2.0'),
  })
})

test('no configured secret, and no URL’s credentials, are shown', async () => {
  const { config } = await bootApp({
    env: {
      DATABASE_URL: 'postgres://app:p%40ssword@127.0.0.1/app',
      AUTUMN_STORAGE__S3__SECRET_ACCESS_KEY: 'bucket-key',
      AUTUMN_MAIL__SMTP__PASSWORD_ENV: 'SMTP_PASSWORD',
      SMTP_PASSWORD: 'letters',
    },
  })
  expect(
    createRedactor(config)('p@ssword p%40ssword bucket-key letters redis://u:a@b@host:1 fine'),
  ).toBe('[redacted] [redacted] [redacted] [redacted] redis://[redacted]@host:1 fine')
})

test('the checklist accepts no allowance for one process, and skips what is not used', async () => {
  async function statuses(overrides, extend?) {
    const app = await bootApp({ root: folder(), profile: 'prod', overrides, extend })
    const found = await runChecks(checklist(app, undefined), 100)
    return Object.fromEntries(found.map(({ name, status }) => [name.split('.')[1], status]))
  }
  const alone = {
    log: { level: 'silent', format: 'pretty' },
    session: { backend: 'memory', allow_memory_in_production: true },
    cache: { allow_memory_in_production: true },
    storage: { allow_local_in_production: true },
  }
  const failing = { telemetry: 'fail', sessions: 'fail', cache: 'fail', uploads: 'fail' }
  expect(await statuses(alone)).toMatchObject({ ...failing, mail: 'pass', channels: 'pass' })
  const shared = { session: { backend: 'redis' }, cache: { backend: 'redis' } }
  expect(await statuses(shared, (app) => app.withBlobStore({}))).toMatchObject({
    telemetry: 'manual',
    sessions: 'pass',
    cache: 'pass',
    uploads: 'manual',
  })
})

test('probes are read from Kubernetes manifests', () => {
  const manifest = (ready) => `containers:
  - livenessProbe: { httpGet: { path: /live, port: 3000 } }
    # readinessProbe: { httpGet: { path: /ready } }
    readinessProbe:
      httpGet:

        path: "${ready}"
    startupProbe:
      httpGet: { path: '/app/startup' }
`
  const check = (text) => checkProbeTargets(folder({ 'deploy/web.yaml': text }))
  const windows = Buffer.from(`\uFEFF${manifest('/ready').replaceAll('\n', '\r\n')}`, 'utf16le')
  for (const text of [manifest('/ready'), windows]) expect(check(text).status).toBe('pass')
  expect(check(manifest('/health')).message).toBe(
    'deploy/web.yaml points readinessProbe at /health.',
  )
  expect(check('kind: Service').status).toBe('manual')
})

test('the Dockerfile’s last stage decides', () => {
  expect(
    checkContainer(folder({ Dockerfile: 'FROM a\nENV AUTUMN_PROFILE=prod\nUSER node\nFROM b' }))
      .fix,
  ).toMatch(/USER.*AUTUMN_PROFILE.*dockerignore/)
  const fit = {
    Dockerfile: 'FROM a\r\nENV AUTUMN_PROFILE=prod\r\nUSER 1000:1000',
    '.dockerignore': '',
  }
  expect(checkContainer(folder(fit)).status).toBe('manual')
})
