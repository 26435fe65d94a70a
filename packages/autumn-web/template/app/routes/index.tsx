import type { PageProps } from 'autumn-web'
import { Form, SubmitButton, TextInput } from 'autumn-web/ui'
import { greet } from '../actions/greet.ts'

const steps = [
  ['Add a page', 'app/routes/about.tsx'],
  ['Add a model, with its pages', 'npx autumn generate scaffold Post title:String'],
  ['Add sign-up and login', 'npx autumn generate auth'],
]

export default function Home({ searchParams }: PageProps<'/'>) {
  const name = searchParams.get('name')
  return (
    <>
      <title>APP_NAME</title>
      <h1 className="text-4xl sm:text-5xl">{name ? `Hello, ${name}` : 'Welcome to Autumn'}</h1>
      <p className="mb-10 text-lg text-muted">
        This page is <code>app/routes/index.tsx</code>. Edit it, and it updates here.
      </p>

      <div className="grid gap-6 md:grid-cols-2">
        <section className="card">
          <h2>Try a form</h2>
          <Form action={greet}>
            <TextInput
              name="name"
              label="Your name"
              hint="Checked on the server, with or without JavaScript."
              autoComplete="given-name"
              required
            />
            <SubmitButton>Say hello</SubmitButton>
          </Form>
        </section>

        <section className="card">
          <h2>Next steps</h2>
          <dl className="grid gap-4">
            {steps.map(([goal, how]) => (
              <div key={goal}>
                <dt className="font-semibold">{goal}</dt>
                <dd className="text-muted">
                  <code>{how}</code>
                </dd>
              </div>
            ))}
          </dl>
        </section>
      </div>
    </>
  )
}
