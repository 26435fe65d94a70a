import type { PageProps } from 'autumn-web'
import { Form, HiddenInput, Link, PasswordInput, SubmitButton, TextInput } from 'autumn-web/ui'
import { logIn } from '../../actions/auth.ts'

export default function Login({ searchParams }: PageProps<'/login'>) {
  return (
    <>
      <title>Sign in</title>
      <h1>Sign in</h1>
      <Form action={logIn}>
        <HiddenInput name="next" value={searchParams.get('next') ?? ''} />
        <TextInput name="email" label="Email" type="email" autoComplete="username" required />
        <PasswordInput name="password" label="Password" autoComplete="current-password" required />
        <SubmitButton>Sign in</SubmitButton>
      </Form>
      <p>
        <Link href="/forgot-password">Forgot your password?</Link>
      </p>
      <p>
        New here? <Link href="/signup">Create an account</Link>
      </p>
    </>
  )
}
