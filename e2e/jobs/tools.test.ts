import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import generateJob from '../../packages/autumn-web/src/tools/cli/generate/job.ts'
import { runGenerator } from '../../packages/autumn-web/src/tools/cli/generate/generator.ts'
import { autumn, makeApp, writeFiles } from '../support/apps.ts'
import { run } from '../support/processes.ts'

const tool = (path) => join(import.meta.dirname, '../../node_modules', path)
let root

beforeAll(async () => {
  root = makeApp()
  expect(await autumn(root, ['generate', 'mailer', 'WelcomeMailer'])).toMatchObject({ code: 0 })
  const generated = await autumn(root, [
    'generate',
    'job',
    'SendDigest',
    'user_id:Int',
    'since:Date?',
  ])
  expect(generated.output).toContain('app/jobs/send-digest.ts')
  await runGenerator(generateJob, ['tidy_up'], root)
  await runGenerator(generateJob, ['nightly', '--cron', '0 3 * * *'], root)
  await runGenerator(generateJob, ['often', '--every', '5m'], root)
})

test.for([
  [['delete'], 'reserved name'],
  [['job'], 'reserved name'],
  [['a', 'id:Thing'], '"Thing" is not a type'],
  [['a', '--cron', "0 3 * * *'"], 'cannot use the cron'],
  [['a', '--every', 'often'], '--every is "often"'],
  [['a', '--every', '5m', '--cron', '* * * * *'], 'not both'],
  [['a', 'id:Int', '--every', '5m'], 'takes no arguments'],
  [['tidy_up', 'id:Int'], '--force'],
])('generate job %j is refused', async ([args, words]) => {
  await expect(runGenerator(generateJob, args, root)).rejects.toThrow(words)
  expect(existsSync(join(root, 'app/jobs/a.ts'))).toBe(false)
  expect(readFileSync(join(root, 'app/jobs/tidy-up.ts'), 'utf8')).not.toContain('z.int()')
})

test('the generated code type-checks and passes its tests, with the test kit’s helpers', async () => {
  writeFiles(root, {
    'tsconfig.json': JSON.stringify({
      extends: join(import.meta.dirname, '../../tsconfig.json'),
      // The package's built types, as an app sees them.
      compilerOptions: { paths: {} },
      include: ['app'],
      exclude: [],
    }),
    'app/jobs/welcome.ts': `
      import { job } from 'autumn-web/jobs'
      import { mailer } from 'autumn-web/mail'
      import { welcomeMail } from '../mailers/welcome.tsx'

      export const welcome = job({ name: 'welcome', retries: 1 }, (to: string) =>
        mailer.deliverLater(welcomeMail({ to, name: 'Grace' })),
      )`,
    'app/jobs/kit.test.ts': `
      import { db } from 'autumn-web/db'
      import { listJobs } from 'autumn-web/jobs'
      import { mailer } from 'autumn-web/mail'
      import { TestApp } from 'autumn-web/test'
      import { expect, test } from 'vitest'
      import { sendDigest } from './send-digest.ts'
      import { tidyUp } from './tidy-up.ts'
      import { welcome } from './welcome.ts'

      const app = await TestApp.create()

      test('jobs wait to be run', async () => {
        await app.run(() => welcome.enqueue('grace@example.com'))
        await app.run(() => sendDigest.enqueue({ userId: 1 }, { delay: '1h' }))
        expect(app.mail).toEqual([])
        expect(await app.runJobs()).toMatchObject([{ name: 'welcome', state: 'completed' }])
        expect(app.mail).toMatchObject([{ to: [{ name: 'Grace' }] }])
        expect(await app.runJobs({ waiting: true })).toMatchObject([{ args: { userId: 1 } }])
        await app.run(() => tidyUp.enqueue())
      })

      test('the next test starts with no mail and no jobs', async () => {
        expect(app.mail).toEqual([])
        expect(await app.run(listJobs)).toEqual([])
      })

      test('errors are thrown, or left in the records', async () => {
        // @ts-expect-error
        await expect(app.run(() => sendDigest.enqueue({ userId: '1' }))).rejects.toThrow('userId')
        await app.run(() => welcome.enqueue('nobody'))
        await expect(app.runJobs()).rejects.toThrow('must be one address')
        expect(await app.runJobs({ waiting: true, throws: false })).toMatchObject([{ state: 'failed' }])
        await app.runSchedule('nightly')
        await expect(app.runSchedule('daily')).rejects.toThrow('nightly, often')
      })

      test('mail is captured only if its transaction commits', async () => {
        for (const subject of ['undone', 'done']) {
          const write = async () => {
            await mailer.deliverLater({ to: 'ada@example.com', subject, text: '' })
            if (subject === 'undone') throw new Error('No.')
          }
          await app.run(() => db.$transaction(write)).catch(() => {})
        }
        expect(app.mail).toMatchObject([{ subject: 'done' }])
      })`,
  })
  const node = (...args) => run(process.execPath, args, { cwd: root })
  expect(await node(tool('typescript/bin/tsc'))).toEqual({ code: 0, output: '' })
  const patient = ['--testTimeout', '100000', '--hookTimeout', '100000', '--maxWorkers', '1']
  const { output } = await node(tool('vitest/vitest.mjs'), 'run', ...patient)
  expect(output).toMatch(/Tests +5 passed \(5\)/)
}, 240_000)
