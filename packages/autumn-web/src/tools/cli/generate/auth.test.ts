import { expect, test } from 'vitest'
import { makeApp } from '../../../../../../e2e/support/apps.ts'
import auth from './auth.ts'
import { Plan } from './plan.ts'
import { SCHEMA_FILE } from './schema.ts'

const FILES = [SCHEMA_FILE, 'app/app.ts', 'app/auth/users.ts']

async function planned(files: Record<string, string> = {}, force = false) {
  const plan = new Plan(makeApp(undefined, files), { force })
  await auth.plan(plan, { name: '', tokens: [], flags: {} })
  return plan
}
const withUser = (...lines: string[]) => ({
  [SCHEMA_FILE]: `// Ours.\nmodel User {\n${lines.map((line) => `  ${line}\n`).join('')}}\n`,
})
const ID = 'id Int @id @default(autoincrement())'

test('it registers itself, and a second run changes nothing', async () => {
  const first = await planned()
  expect(first.read('app/app.ts')).toContain('createApp().plugin(users)')
  const second = await planned(Object.fromEntries(FILES.map((path) => [path, first.read(path)!])))
  expect(FILES.filter((path) => second.alters(path))).toEqual([])
})

test('with --force it adds to a User model that exists', async () => {
  const files = withUser(ID, 'name String?', 'email String @unique')
  await expect(planned(files)).rejects.toThrow(/without passwordHash, role, .* Pass --force/)
  const schema = (await planned(files, true)).read(SCHEMA_FILE)!
  expect(schema).toContain(files[SCHEMA_FILE].slice(0, -2) + '  passwordHash String\n')
  expect(schema.match(/^model \w+/gm)).toEqual(['model User', 'model Login', 'model PasswordReset'])
})

test.each([
  [withUser(ID, 'name String'), 'make name optional'],
  [withUser(ID, 'email String'), 'write email as "email String @unique"'],
  [withUser('id String @id'), 'write id as "id Int @id'],
  [{ [SCHEMA_FILE]: `model Login {\n  ${ID}\n}\n` }, 'Rename Login first'],
  [{ 'app/routes/login/index.tsx': '' }, 'already serves /login'],
])('it refuses an app with %j', async (files, message) => {
  await expect(planned(files, true)).rejects.toThrow(message)
})
