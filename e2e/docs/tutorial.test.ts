import { mkdirSync, mkdtempSync, symlinkSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { visitorOf } from '../cluster/visitor.ts'
import { AUTUMN, startApp, writeFiles } from '../support/apps.ts'
import { run } from '../support/processes.ts'
import { blocksOf, ROOT } from './manual.ts'

test('the tutorial works as it is written', async () => {
  let cwd = mkdtempSync(join(process.env.E2E_FOLDER!, 'tutorial-'))
  const env = { PATH: join(ROOT, 'node_modules/.bin') + delimiter + process.env.PATH }
  let url = ''

  async function follow(line: string) {
    if (line.startsWith('cd ')) {
      cwd = join(cwd, line.slice(3))
    } else if (line === 'npm install') {
      // Real installs have tests of their own. Here the workspace's packages stand in.
      mkdirSync(join(cwd, 'node_modules'))
      symlinkSync(join(ROOT, 'packages/autumn-web'), join(cwd, 'node_modules/autumn-web'))
    } else if (line === 'npm start') {
      const app = await startApp(cwd)
      onTestFinished(async () => void (await app.stop()))
      url = app.url
    } else {
      const command = line.replace(/npx (--package \S+ )?autumn/, `node "${AUTUMN}"`)
      const { code, output } = await run('sh', ['-c', command], { cwd, env })
      expect(code, `${line}\n${output}`).toBe(0)
    }
  }
  for (const { language, code, file } of blocksOf('docs/tutorial.md')) {
    if (language !== 'sh') writeFiles(cwd, { [file!]: code })
    else for (const line of code.trim().split('\n')) await follow(line)
  }

  const visitor = visitorOf(url)
  await visitor.submit(`${url}/seats`, { seat: '3', name: 'Grace', email: 'grace@example.com' })
  expect((await visitor.get(`${url}/seats`)).text).toContain('11 seats are free.')
  await visitor.submit(`${url}/login`, {
    email: 'you@example.com',
    password: 'choose your own password',
  })
  expect((await visitor.get(`${url}/admin/reservations`)).text).toContain('grace@example.com')
}, 400_000)
