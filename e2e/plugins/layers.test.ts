// The linter holds the layers. This shows that its rules refuse what docs/architecture.md says they do.
import { cpSync, mkdtempSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { ROOT } from '../docs/manual.ts'
import { writeFiles } from '../support/apps.ts'
import { run } from '../support/processes.ts'

const SRC = 'packages/autumn-web/src'

const REFUSED = [
  ['core/app', '../../pages/router/table.ts'],
  ['core/http', '../../plugin/index.ts'],
  ['core/http', 'autumn-web'],
  ['core/app', '../../index.ts'],
  ['pages/render', '../../features/db/index.ts'],
  ['pages/ui/client', '../../../server/index.ts'],
  ['plugin', '../features/db/index.ts'],
  ['features/mail', '../../core/app/app.ts'],
  ['features/mail', '../../plugin/runtime.ts'],
  ['features/mail', '../../pages/render/markup.ts'],
  ['features/mail', '../../server/index.ts'],
  ['features/mail', '../../admin/plugin.ts'],
  ['features/mail', '../../index.ts'],
  ['features/mail', '../list.ts'],
  ['features/mail', '../jobs/definitions.ts'],
  ['features/mail', '../jobs/queue/enqueue.ts'],
  ['features/jobs/queue', '../../db/connection/pool.ts'],
  ['features/jobs/queue', '../../../core/app/app.ts'],
  ['features/db/client', '../schema/compile.ts'],
  ['features/db/client', '../../../core/app/app.ts'],
  ['features/a/b/c', '../../../../tools/cli/index.ts'],
  ['server', '../tools/cli/index.ts'],
  ['server/runtime', '../../admin/index.ts'],
  ['admin', '../plugin/index.ts'],
  ['admin', '../index.ts'],
  ['admin/pages', '../../features/db/index.ts'],
]
const ALLOWED = [
  ['features/mail', '../../plugin/index.ts'],
  ['features/mail', '../jobs/plugin.ts'],
  ['features/jobs/queue', '../../db/index.ts'],
  ['features/jobs/queue', '../config.ts'],
  ['admin', 'autumn-web/plugin'],
  ['tools/cli', '../../features/db/schema/read.ts'],
]

test('imports point one way, and a feature has only the contract', async () => {
  const root = mkdtempSync(join(process.env.E2E_FOLDER, 'layers-'))
  cpSync(join(ROOT, '.oxlintrc.json'), join(root, '.oxlintrc.json'))
  const cases = [
    ...[...REFUSED, ...ALLOWED].map(([folder, id]) => [folder, `export { a } from '${id}'`]),
    ['features/mail', 'export const a = (app) => app.hooks.registry'],
  ]
  const files = cases.map(([folder], index) => `${SRC}/${folder}/case${index}.ts`)
  writeFiles(root, Object.fromEntries(files.map((file, index) => [file, cases[index][1]])))
  const oxlint = join(ROOT, 'node_modules/oxlint/bin/oxlint')
  const { output } = await run(process.execPath, [oxlint, '--no-ignore', '-f', 'unix', ...files], {
    cwd: root,
  })
  const refused = cases.filter((_, index) => output.includes(`${files[index]}:`))
  expect(refused).toEqual([...cases.slice(0, REFUSED.length), cases.at(-1)])
})

test('the source has its eight entries', () => {
  expect(readdirSync(join(ROOT, SRC)).toSorted().join(' ')).toBe(
    'admin core features index.ts pages plugin server tools',
  )
})
