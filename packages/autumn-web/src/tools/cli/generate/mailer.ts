import { render } from './code.ts'
import { defineGenerator } from './generator.ts'
import { namesOf } from './names.ts'

export default defineGenerator({
  name: 'mailer',
  description: 'Write a mail template, with a preview and a test.',
  nameHelp: 'The name, such as welcome.',
  example: 'autumn generate mailer welcome',
  plan(plan, { name }) {
    // WelcomeMailer, as Rails would name it, means welcome.
    const names = namesOf(name.replace(/(?<=\w)([_-]mail(er)?|Mail(er)?)$/, ''), 'mailer')
    plan.create(`app/mailers/${names.kebab}.tsx`, render('mailer/mailer.tsx', { names }))
    plan.create(`app/mailers/${names.kebab}.test.ts`, render('mailer/test.ts', { names }))
    plan.note(`Send it with: await mailer.deliverLater(${names.camel}Mail({ to, name }))`)
    plan.note('See it at /_autumn/mail while the dev server runs.')
  },
})
