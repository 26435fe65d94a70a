import { currentUser, requireUser } from 'autumn-web/auth'
import { Form, PasswordInput, SubmitButton } from 'autumn-web/ui'
import { changePassword } from '../../actions/auth.ts'

export const middleware = [requireUser()]

export default async function Account() {
  const { email } = await currentUser({ required: true })
  return (
    <>
      <title>Your account</title>
      <h1>Your account</h1>
      <p>
        You are signed in as <strong>{email}</strong>.
      </p>
      <Form action="/logout">
        <SubmitButton>Sign out</SubmitButton>
      </Form>

      <h2>Change your password</h2>
      <Form action={changePassword}>
        {/* Tells a password manager which entry to update. */}
        <input type="email" value={email} autoComplete="username" readOnly hidden />
        <PasswordInput
          name="currentPassword"
          label="Current password"
          autoComplete="current-password"
          required
        />
        <PasswordInput
          name="password"
          label="New password"
          hint="At least 8 characters."
          autoComplete="new-password"
          required
        />
        <SubmitButton>Change password</SubmitButton>
      </Form>
    </>
  )
}
