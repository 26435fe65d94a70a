import { TestApp } from 'autumn-web/test'
import { test } from 'vitest'

const app = await TestApp.create()
const ada = { Email: 'ada@example.com', Password: 'analytical engine' }

test('a visitor signs up, in and out', async () => {
  const client = app.client({ followRedirects: true })
  await client.submit('/signup', ada)

  const refused = await client.submit('/login', { ...ada, Password: 'a wrong guess' })
  refused.assertStatus(422).assertAccessible()

  const account = await client.submit(refused, ada)
  account.assertOk().assertBodyContains(ada.Email).assertAccessible()

  await client.submit('/logout')
  const signedOut = await client.get('/account')
  signedOut.assertStatus(401)
})
