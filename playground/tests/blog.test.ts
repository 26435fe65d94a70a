import { db } from 'autumn-web/db'
import { TestApp } from 'autumn-web/test'
import { expect, test } from 'vitest'

const app = await TestApp.create()

async function signedIn(email: string) {
  const user = await app.factory.user.create({ email })
  return { user, client: await app.client({ followRedirects: true }).signIn(user) }
}

test('search matches literally, and shows no drafts', async () => {
  const { user: author } = await signedIn('ada@example.com')
  await app.factory.post.create({ author, title: '100% rye', published: true })
  await app.factory.post.create({ author, title: '100 oaks', published: true })
  await app.factory.post.create({ author, title: '100% draft', slug: 'draft' })

  const page = await app.client().get('/?q=100%25')
  page.assertOk().assertBodyContains('Posts with “100%”: 1.').assertAccessible()
  const json = await app.client().get('/api/posts?q=100%25')
  expect(json.json().posts).toMatchObject([{ title: '100% rye', author: 'ada' }])
  ;(await app.client().get('/posts/draft')).assertStatus(404)
})

test('only its author edits a post, and a stale edit is a conflict', async () => {
  const { client } = await signedIn('ada@example.com')
  await client.submit('/write', { Title: 'Beech', Text: 'Mast year.', Published: true })
  const stranger = await signedIn('eve@example.com')
  ;(await stranger.client.get('/posts/beech/edit')).assertStatus(403)

  const opened = await client.get('/posts/beech/edit')
  await client.submit('/posts/beech/edit', { Text: 'First.' })
  const refused = await client.submit(opened, { Text: 'Second.' })
  refused.assertStatus(422).assertBodyContains('Second.').assertAccessible()
  const saved = await client.submit(refused, { Title: 'Beech' })
  saved.assertOk().assertBodyContains('Post saved.').assertBodyContains('Second.')
})

test('a comment mails the author', async () => {
  const { user: author } = await signedIn('ada@example.com')
  await app.factory.post.create({ author, title: 'Oak', slug: 'oak', published: true })
  const { client } = await signedIn('bob@example.com')
  const page = await client.submit('/posts/oak', { 'Your comment': 'Fine <tree>.' })
  page.assertBodyContains('Comment added.')

  await app.runJobs()
  expect(app.mail).toMatchObject([{ subject: 'bob commented on “Oak”' }])
  expect(app.mail[0]!.html).toContain('Fine &lt;tree&gt;.')
})

test('the schedule publishes what is due, and the cached archive shows it', async () => {
  const { user: author } = await signedIn('ada@example.com')
  await app.factory.post.create({ author, title: 'Due', publishAt: new Date(0) })
  await app.factory.post.create({ author, title: 'Later', publishAt: new Date('2999-01-01') })
  await app.client().get('/archive')
  ;(await app.client().get('/archive')).assertHeader('cache-status', 'autumn; hit')

  await app.runSchedule('publish-due')
  expect(await app.run(() => db.post.count({ where: { published: true } }))).toBe(1)
  ;(await app.client().get('/archive')).assertBodyContains('>Due<')
})
