import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { autumn, makeApp } from '../support/apps.ts'

const SCHEMA_FILE = 'prisma/schema.prisma'

test('when no migration can be made, the app is left as it was', async () => {
  const broken = `model User {
  id    String @id @default(uuid()) @db.Uuid
  email Strng
}
`
  const root = makeApp(undefined, { [SCHEMA_FILE]: broken })
  const { code, output } = await autumn(root, ['generate', 'scaffold', 'Post', 'title:String'])
  expect(code).toBe(1)
  expect(output).toMatch(/Strng[^]*Nothing was written/)
  expect(readFileSync(join(root, SCHEMA_FILE), 'utf8')).toBe(broken)
  expect(['app', 'tests'].filter((folder) => existsSync(join(root, folder)))).toEqual([])
})
