import { globSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'

const INTERNALS =
  /\$\$(typeof|id|bound|async)\b|_INTERNALS_|\._(store|payload|init|owner)\b|Symbol\.for\('react\.|\$ACTION_|_httpMessage/

test('no file outside this folder uses the internals of React or Node', () => {
  const source = join(import.meta.dirname, '../../..')
  const users = globSync('**/*.{ts,tsx}', { cwd: source }).filter(
    (file) =>
      !/react-internals|\.test\./.test(file) &&
      INTERNALS.test(readFileSync(join(source, file), 'utf8')),
  )
  // Core cannot import from here, and only skips these fields. The other file answers React's
  // check for an element with `undefined`.
  expect(users.map((file) => file.split('/').at(-1)).toSorted()).toEqual([
    'accessors.ts',
    'protocol.ts',
  ])
})
