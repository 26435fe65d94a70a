import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { beforeEach, expect, test } from 'vitest'
import { runGenerator } from '../generator.ts'
import generator from './index.ts'

const SCHEMA = `
enum Tier {
  FREE
  PAID
}
model Person {
  id           Int      @id @default(autoincrement())
  email        String
  passwordHash String
  bio          String?
  role         String   @default("viewer")
  tier         Tier
  lockVersion  Int      @default(0)
  createdAt    DateTime @default(now())
  posts        BlogPost[]
}
model BlogPost {
  id       Int    @id @default(autoincrement())
  author   Person @relation(fields: [authorId], references: [id])
  authorId Int
}
`

let root
const read = (path) => readFileSync(join(root, path), 'utf8')
const generate = (line) => runGenerator(generator, line.split(' '), root)

beforeEach(() => {
  root = mkdtempSync(join(tmpdir(), 'autumn-admin-'))
  mkdirSync(join(root, 'prisma'))
  writeFileSync(join(root, 'package.json'), '{}')
  writeFileSync(join(root, 'prisma/schema.prisma'), SCHEMA)
  return () => rmSync(root, { recursive: true })
})

test('without tokens the schema decides, and each model is registered once', async () => {
  await generate('blog_post --dry-run')
  expect(existsSync(join(root, 'app'))).toBe(false)
  for (const name of ['blog_post', 'Person', 'BlogPost']) await generate(name)
  expect(read('app/admin/blog-post.ts')).toContain(
    "export const BlogPostAdmin = adminModel('BlogPost')\n",
  )
  expect(read('app/app.ts')).toContain(`import { PersonAdmin } from './admin/person.ts'

const adminSite = admin()
  .requireRole('admin')
  .register(BlogPostAdmin)
  .register(PersonAdmin)

export default createApp().plugin(adminSite)
`)
  expect(read('tests/person-admin.test.ts')).toContain("'/admin/people'")
})

test('tokens and flags become options, and --exclude wins', async () => {
  await generate(
    'Person email:String password_hash:String bio:Text role:String tier:String lock_version:i32 created_at:DateTime ' +
      "--password password_hash --exclude password_hash --select role=admin,o'neil --readonly created_at --readonly role --hidden lock_version",
  )
  expect(read('app/admin/person.ts')).toContain(`adminModel('Person', {
  only: ['email', 'bio', 'role', 'tier', 'lockVersion', 'createdAt'],
  fields: {
    passwordHash: { exclude: true },
    bio: { widget: 'textarea' },
    role: { options: ['admin', 'o\\'neil'], readonly: true },
    lockVersion: { widget: 'hidden' },
    createdAt: { readonly: true },
  },
  // The form does not set passwordHash, which a new row needs. Replace the stand-in.
  create: (data, inherited) => inherited({ ...data, passwordHash: crypto.randomUUID() }),
})`)
  await expect(generate('Person')).rejects.toThrow('--force')
  await generate('Person --force --hidden tier')
  expect(read('app/admin/person.ts')).toContain('create: false')
})

test('a user made in the admin is held to the rules of sign-up', async () => {
  writeFileSync(join(root, 'prisma/schema.prisma'), SCHEMA.replaceAll('Person', 'User'))
  mkdirSync(join(root, 'app/auth'), { recursive: true })
  writeFileSync(
    join(root, 'app/auth/users.ts'),
    'export const Email = 1\nexport const NewPassword = 2',
  )
  await generate('User')
  expect(read('app/admin/user.ts')).toMatch(
    /import { Email, NewPassword } from[^]*email: { schema: Email }[^]*passwordHash: { schema: NewPassword }/,
  )
})

test('the tests follow the path and role that the app has chosen', async () => {
  mkdirSync(join(root, 'app'))
  writeFileSync(
    join(root, 'app/app.ts'),
    `import { createApp } from 'autumn-web'\nimport { admin } from 'autumn-web/admin'\n
export default createApp().plugin(admin({ path: '/office' }).requireRole('staff'))\n`,
  )
  await generate('BlogPost')
  expect(read('tests/blog-post-admin.test.ts')).toMatch(/'\/office\/blog-posts'[^]*role: 'staff'/)
})

test.each([
  ['Nobody', 'Its models are Person, BlogPost'],
  ['Person nickname:String', 'Its fields are id, email, passwordHash'],
  ['Person --readonly posts', 'has no field posts'],
  ['Person email:i32', 'is String in the schema'],
  ['Person --password created_at', 'takes a String field'],
  ['Person --select role', 'needs values'],
  ['Person --select tier=GOLD', 'Its values are FREE, PAID'],
])('%s is refused, and writes nothing', async (line, message) => {
  await expect(generate(line)).rejects.toThrow(message)
  expect(existsSync(join(root, 'app'))).toBe(false)
})
