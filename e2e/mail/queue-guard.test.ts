import { expect, test } from 'vitest'
import { autumn, makeApp } from '../support/apps.ts'

const env = {
  AUTUMN_SECURITY__SECRET: 'kq83Hd02mZpx71LwRb5Tn9Vc4Ye6Ug0Aj2Sf8Xo1',
  AUTUMN_MAIL__ALLOW_LOG_IN_PRODUCTION: 'true',
}

// A worker boots as a server does, but needs no build; with nothing to run, it then ends.
test.for([
  ['send', 'The app has no jobs or schedules.'],
  ['deliverLater', 'mail.allow_in_process_deliver_later_in_production'],
])('production with no database, in an app that calls %s', async ([method, words]) => {
  const root = makeApp(undefined, {
    'app/routes/contact.ts': `
      import { mailer } from 'autumn-web/mail'
      // A comment may mention mailer.deliverLater.
      export const POST = () => mailer.${method}({ to: 'a@example.com', subject: '', text: '' })`,
  })
  const { output } = await autumn(root, ['worker', '--profile', 'prod'], { env })
  expect(output).toContain(words)
})
