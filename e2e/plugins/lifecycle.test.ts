import { z } from 'zod'
import { expect, test } from 'vitest'
import { job, jobNames } from '../../packages/autumn-web/src/features/jobs/index.ts'
import {
  configSection,
  defineService,
  signingKeys,
} from '../../packages/autumn-web/src/plugin/index.ts'
import { bootApp, runningApp } from '../services/boot.ts'

test('build comes before the configuration, setup after it, and both before checks and start hooks', async () => {
  const steps = []
  const section = configSection({ name: 'shop', schema: z.object({ open: z.boolean() }) })
  const plugin = {
    name: 'shop',
    build(builder) {
      steps.push('build')
      builder.configSection(section).onStart(() => steps.push('start'))
    },
    async setup(app, builder) {
      await Promise.resolve()
      steps.push(`setup ${app.section(section).open}`)
      builder
        .setupCheck('shop', () => void steps.push('check'))
        .onStart(() => steps.push('start of setup'))
    },
  }
  const app = await bootApp({
    overrides: { shop: { open: true } },
    extend: (builder) => builder.plugin(plugin),
  })
  expect(steps).toEqual(['build', 'setup true'])
  await app.start()
  expect(steps).toEqual(['build', 'setup true', 'check', 'start', 'start of setup'])
})

test('the features see what a setup step registers', async () => {
  const plugin = {
    name: 'late',
    setup: (_, builder) => builder.withJobs(job({ name: 'late' }, () => {})),
  }
  const app = await bootApp({ extend: (builder) => builder.plugin(plugin) })
  expect(app.run(jobNames)).toEqual(['late'])
})

test('a setup step that fails stops the boot, and closes what was opened', async () => {
  let closed = false
  const connection = defineService('connection', () => ({}), { close: () => (closed = true) })
  const plugin = {
    name: 'broken',
    setup: (app) => (connection(app), Promise.reject(new Error('No.'))),
  }
  await expect(bootApp({ extend: (builder) => builder.plugin(plugin) })).rejects.toThrow('No.')
  expect(closed).toBe(true)
})

test('services close by phase, newest first, after the app’s stop hooks, whatever fails', async () => {
  const closed = []
  const named = (name, phase, also) =>
    defineService(name, () => name, { phase, close: (_, app) => (closed.push(name), also?.(app)) })
  const [traces, pool, unused] = [
    named('traces', 'telemetry'),
    named('pool', 'connections'),
    named('unused'),
  ]
  const late = named('opened while closing')
  const worker = named('worker', 'work', late)
  const failing = named('failing', undefined, () => Promise.reject(new Error('No.')))
  const errors = []
  const app = await runningApp({
    extend: (builder) =>
      builder.onStop(() => closed.push('own')).onError((error) => errors.push(error.message)),
  })
  for (const service of [worker, traces, failing, pool, worker]) service(app)
  await app.stop()
  expect(closed).toEqual(['own', 'failing', 'worker', 'opened while closing', 'pool', 'traces'])
  expect([unused.peek(app), errors]).toEqual([
    undefined,
    ['The service "failing" failed to close: No.'],
  ])
})

test('an unknown phase is refused', async () => {
  const app = await bootApp()
  expect(() => app.onStop(() => {}, 'last')).toThrow('Use one of: work, connections, telemetry.')
})

test('a signature holds for its purpose, and after the secret has rotated', async () => {
  const [older, newer] = ['a'.repeat(32), 'b'.repeat(32)]
  const [before, during, after] = await Promise.all(
    [[older], [newer, older], [newer]].map((secret) =>
      bootApp({ overrides: { security: { secret } } }),
    ),
  )
  const signature = signingKeys(before, 'link').sign('ada')
  expect(signingKeys(during, 'link').verify('ada', signature)).toBe(true)
  expect(signingKeys(during, 'link').verify('bob', signature)).toBe(false)
  expect(signingKeys(during, 'other').verify('ada', signature)).toBe(false)
  expect(signingKeys(after, 'link').verify('ada', signature)).toBe(false)
})

test('an error inside an onError hook does not come back to it, and a stop waits for the hook', async () => {
  const told = []
  const app = await runningApp({
    extend: (builder) =>
      builder.onError(async (error) => {
        app.reportError(new Error('While reporting.'))
        await new Promise(setImmediate)
        told.push(error.message)
      }),
  })
  app.waitUntil(Promise.reject(new Error('In the background.')))
  await app.stop()
  expect(told).toEqual(['In the background.'])
})

test('a plugin that is set up after the jobs feature can still add a job, with its tables', async () => {
  const app = await bootApp()
  app.install({
    name: 'later',
    setup: (_, builder) => builder.withJobs(job({ name: 'later' }, () => {})),
  })
  await app.settle()
  expect(app.run(jobNames)).toEqual(['later'])
  expect(app.hooks.hasPlugin('autumn:schema:autumn_queue')).toBe(true)
})

test('what an app provides wins over a built-in feature’s', async () => {
  const apps = await Promise.all(
    ['a', 'b'].map((letter) =>
      bootApp({ extend: (builder) => builder.provide('secrets', () => [letter]) }),
    ),
  )
  const [first, second] = apps.map((app) => signingKeys(app, 'link').sign('ada'))
  expect(first).not.toBe(second)
})

test.for([
  [() => ({ name: 'status', build() {} }), 'Call this function'],
  [undefined, 'Check its import'],
])('what is no plugin is refused: %s', ([plugin, words]) =>
  expect(bootApp({ extend: (builder) => builder.plugin(plugin) })).rejects.toThrow(words),
)
