import { spawnSync } from 'node:child_process'
import { ensureTools } from './tools.ts'

const env = {
  ...process.env,
  AWS_EC2_METADATA_DISABLED: 'true',
  CHECKPOINT_DISABLE: '1',
  DO_NOT_TRACK: '1',
}
const passes = (command: string): boolean =>
  spawnSync(command, { shell: true, stdio: 'inherit', env }).status === 0

ensureTools()
if (!passes('node packages/autumn-web/scripts/build.js')) process.exit(1)

const suites = [
  'vitest run',
  // `autumn routes` also writes the types that the playground's source needs.
  'cd playground && node ../packages/autumn-web/bin/autumn.js routes && tsc && vitest run',
  'playwright test',
]
const failed = suites.filter((suite) => !passes(suite))
if (failed.length > 0) {
  console.error(`Failed: ${failed.join(', ')}`)
  process.exit(1)
}
