import { announce, redirect } from 'autumn-web'
import { signOut } from 'autumn-web/auth'
import { Form, SubmitButton } from 'autumn-web/ui'

export async function POST() {
  await signOut()
  announce('You are signed out.')
  redirect('/login')
}

// Only a post signs out, so a link to this page asks first.
export default function Logout() {
  return (
    <>
      <title>Sign out</title>
      <h1>Sign out</h1>
      <Form action="/logout">
        <SubmitButton>Sign out</SubmitButton>
      </Form>
    </>
  )
}
