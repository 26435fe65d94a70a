import { expect, test } from 'vitest'
import { autumn } from '../support/apps.ts'

test.each([
  ['migrate --dry-run', "Unknown option '--dry-run'. `autumn migrate` takes --profile."],
  ['migrate --profile prod status', "Unexpected argument 'status'"],
  ['db reset --yes --profle=prod', "Unknown option '--profle'"],
  ['doctor --profile', 'argument missing'],
  ['--profile=prod migrate', 'Name the command before its options'],
  // Accepted, so it gets as far as looking for the app.
  ['db reset -y --no-seed --profile=dev', 'holds no app'],
])('autumn %s', async (line, message) => {
  const { code, output } = await autumn(process.env.E2E_FOLDER, line.split(' '))
  expect(output).toContain(message)
  expect(code).toBe(1)
})

test('autumn --version', async () => {
  const { code, output } = await autumn(process.env.E2E_FOLDER, ['--version'])
  expect([code, output]).toEqual([0, expect.stringMatching(/^\d+\.\d+\.\d+\n$/)])
})
