import { TestApp } from 'autumn-web/test'
import { test } from 'vitest'

const app = await TestApp.create()

test('the home page greets a visitor by name', async () => {
  const client = app.client({ followRedirects: true })

  const refused = await client.submit('/', { 'Your name': 'A' })
  refused.assertStatus(422).assertBodyContains('Use at least 2 characters.').assertAccessible()

  const greeted = await client.submit(refused, { 'Your name': 'Ada' })
  greeted.assertOk().assertBodyContains('Hello, Ada').assertAccessible()
})
