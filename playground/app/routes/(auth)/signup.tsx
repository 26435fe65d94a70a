import { Form, Link, PasswordInput, SubmitButton, TextInput } from 'autumn-web/ui'
import { signUp } from '../../actions/auth.ts'

export default function SignUp() {
  return (
    <>
      <title>Create an account</title>
      <h1>Create an account</h1>
      <Form action={signUp}>
        <TextInput name="email" label="Email" type="email" autoComplete="username" required />
        <PasswordInput
          name="password"
          label="Password"
          hint="At least 8 characters."
          autoComplete="new-password"
          required
        />
        <SubmitButton>Create account</SubmitButton>
      </Form>
      <p>
        Already have one? <Link href="/login">Sign in</Link>
      </p>
    </>
  )
}
