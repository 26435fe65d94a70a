import { expect, test } from 'vitest'
import { makeApp } from '../../../../../../e2e/support/apps.ts'
import model from './model.ts'
import { Plan } from './plan.ts'
import scaffold from './scaffold/index.ts'
import { SCHEMA_FILE } from './schema.ts'

const USER = `model User {
  id    String @id @default(uuid()) @db.Uuid
  email String @unique
}
`
const AUTH = { 'app/users.ts': "import { auth, hashToken } from 'autumn-web/auth'" }

function planned(generator, command, files = {}, force = false) {
  const plan = new Plan(makeApp(undefined, { [SCHEMA_FILE]: USER, ...files }), { force })
  const [name, ...tokens] = command.split(' ')
  generator.plan(plan, { name, tokens, flags: {} })
  return plan
}

test('a model gets its columns, its indexes and the other side of each relation', () => {
  const fields =
    'slug:String:unique body:Text? lock_version:i32 author:references:User editor:references:User:optional:unique parent:references:BlogPost?'
  const schema = planned(model, `blog_post ${fields}`).read(SCHEMA_FILE)
  expect(schema).toMatchInlineSnapshot(`
    "model User {
      id    String @id @default(uuid()) @db.Uuid
      email String @unique
      authorBlogPosts BlogPost[] @relation("BlogPostAuthor")
      editorBlogPost  BlogPost?  @relation("BlogPostEditor")
    }

    model BlogPost {
      id              Int        @id @default(autoincrement())
      slug            String     @unique
      body            String?    @db.Text
      lockVersion     Int        @default(0)
      author          User       @relation("BlogPostAuthor", fields: [authorId], references: [id])
      authorId        String     @db.Uuid
      editor          User?      @relation("BlogPostEditor", fields: [editorId], references: [id])
      editorId        String?    @unique @db.Uuid
      parent          BlogPost?  @relation("BlogPostParent", fields: [parentId], references: [id])
      parentId        Int?
      parentBlogPosts BlogPost[] @relation("BlogPostParent")
      createdAt       DateTime   @default(now())
      updatedAt       DateTime   @updatedAt

      @@index([authorId])
      @@index([parentId])
    }
    "
  `)
  const again = planned(model, `BlogPost ${fields}`, { [SCHEMA_FILE]: schema })
  expect(again.preview()[0]).toMatch(/keep/)
  expect(again.preview().join()).not.toContain('migration')
})

test('--force adds to a model, and removes nothing', () => {
  const plan = planned(model, 'User name:String?', {}, true)
  expect(plan.read(SCHEMA_FILE)).toBe(USER.replace('}', '  name  String?\n}'))
  expect(plan.preview().join()).toContain('change_users')
})

test.each([
  [model, 'Class name:String', /Class is a reserved name/],
  [model, 'Post id:Int', /reserved field name/],
  [model, 'Post created_at:String', /createdAt is filled in for you/],
  [model, 'Post data:Json:unique', /cannot be unique/],
  [model, 'Post author:references', /no model Author. Its models are User./],
  [model, 'Post parent:references:Post', /Add :optional/],
  [model, 'Email user:references:unique', /User needs the field email/],
  [model, 'User name:String', /exists, without name. Pass --force/],
  [model, 'User email:Int', /User.email is String in the schema/],
  [scaffold, 'Post', /no model Post/],
  [scaffold, 'User', /let every signed-in user change any user/, AUTH],
  [
    scaffold,
    'Post title:String',
    /posts\/\[slug\].tsx serves a path/,
    { 'app/routes/(blog)/posts/[slug].tsx': '' },
  ],
])('a mistake is refused (%#)', (generator, command, message, files) => {
  expect(() => planned(generator, command, files)).toThrow(message)
})

test('where auth exists, each action and each page that writes is guarded', () => {
  const guards = (files) => {
    const plan = planned(scaffold, 'Post title:String', files)
    const pages = ['new', '[id]/edit', '[id]/delete', 'index'].map(
      (page) => `routes/posts/${page}.tsx`,
    )
    return ['actions/posts.ts', ...pages].map(
      (path) => plan.read(`app/${path}`).split('[requireUser()]').length - 1,
    )
  }
  expect(guards(AUTH)).toEqual([3, 1, 1, 1, 0])
  expect(guards({})).toEqual([0, 0, 0, 0, 0])
})
