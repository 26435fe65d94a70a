import { Form, Link, SubmitButton, TextInput } from 'autumn-web/ui'
import { requestReset } from '../../actions/auth.ts'

export default function ForgotPassword() {
  return (
    <>
      <title>Reset your password</title>
      <h1>Reset your password</h1>
      <p>We will email you a link to choose a new one.</p>
      <Form action={requestReset}>
        <TextInput name="email" label="Email" type="email" autoComplete="username" required />
        <SubmitButton>Send the link</SubmitButton>
      </Form>
      <p>
        <Link href="/login">Back to sign in</Link>
      </p>
    </>
  )
}
