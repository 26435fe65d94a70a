import type { PageProps } from 'autumn-web'
import { Form, HiddenInput, Link, PasswordInput, SubmitButton } from 'autumn-web/ui'
import { resetPassword } from '../../actions/auth.ts'
import { findReset } from '../../auth/users.ts'

export default async function ResetPassword({ searchParams }: PageProps<'/reset-password'>) {
  const token = searchParams.get('token') ?? ''
  const reset = await findReset(token)
  if (!reset) {
    return (
      <>
        <title>This link no longer works</title>
        <h1>This link no longer works</h1>
        <p>
          A reset link works once, for an hour. <Link href="/forgot-password">Get a new link</Link>
        </p>
      </>
    )
  }
  return (
    <>
      <title>Choose a new password</title>
      <h1>Choose a new password</h1>
      <Form action={resetPassword}>
        <HiddenInput name="token" value={token} />
        {/* Tells a password manager which entry to update. */}
        <input type="email" value={reset.user.email} autoComplete="username" readOnly hidden />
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
