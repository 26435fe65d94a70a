import { defineGenerator } from './generator.ts'
import { type Names, namesOf } from './names.ts'

function mailerSource({ camel, pascal, title }: Names): string {
  return `import type { Message } from 'autumn-web/mail'

interface ${pascal}Props {
  to: string
  name: string
}

export function ${camel}Mail({ to, name }: ${pascal}Props): Message {
  return {
    to: { name, address: to },
    subject: '${title}',
    html: (
      <main style={{ fontFamily: 'sans-serif', lineHeight: 1.5 }}>
        <h1>${title}</h1>
        <p>Hello {name},</p>
      </main>
    ),
  }
}

/** Shown at /_autumn/mail in development. */
export const preview = (): Message => ${camel}Mail({ to: 'ada@example.com', name: 'Ada' })
`
}

function testSource({ camel, kebab, title }: Names): string {
  return `import { mailer } from 'autumn-web/mail'
import { TestApp } from 'autumn-web/test'
import { expect, test } from 'vitest'
import { ${camel}Mail } from './${kebab}.tsx'

const app = await TestApp.create()

test('greets its reader by name', async () => {
  await app.run(() => mailer.send(${camel}Mail({ to: 'ada@example.com', name: 'Ada' })))

  expect(app.mail).toMatchObject([{ subject: '${title}', to: [{ address: 'ada@example.com' }] }])
  expect(app.mail[0]?.text).toContain('Hello Ada')
})
`
}

export default defineGenerator({
  name: 'mailer',
  description: 'Write a mail template, with a preview and a test.',
  subject: 'The name, such as welcome.',
  example: 'autumn generate mailer welcome',
  plan(plan, { name }) {
    // WelcomeMailer, as Rails would name it, means welcome.
    const names = namesOf(name.replace(/(?<=\w)([_-]mail(er)?|Mail(er)?)$/, ''), 'mailer')
    plan.create(`app/mailers/${names.kebab}.tsx`, mailerSource(names))
    plan.create(`app/mailers/${names.kebab}.test.ts`, testSource(names))
    plan.note(`Send it with: await mailer.deliverLater(${names.camel}Mail({ to, name }))`)
    plan.note('See it at /_autumn/mail while the dev server runs.')
  },
})
