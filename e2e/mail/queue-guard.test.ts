import { expect, test } from 'vitest'
import { autumn, makeApp } from '../support/apps.ts'

const env = {
  AUTUMN_SECURITY__SECRET: 'kq83Hd02mZpx71LwRb5Tn9Vc4Ye6Ug0Aj2Sf8Xo1',
  AUTUMN_MAIL__ALLOW_LOG_IN_PRODUCTION: 'true',
}

// A worker boots as a server does, but needs no build; with nothing to run, it then ends.
test.for([
  ['mailer.send(mail)', 'The app has no jobs or schedules.'],
  ['mailer.deliverLater(mail)', 'mail.allow_in_process_deliver_later_in_production'],
])('production with no database, in an app that calls %s', async ([call, words]) => {
  const root = makeApp(undefined, {
    'app/routes/contact.ts': `
      import { mailer } from 'autumn-web/mail'
      // A comment may mention mailer.deliverLater.
      const mail = { to: 'a@example.com', subject: 'Not mailer.deliverLater', text: '' } /* deliverLater */
      export const POST = () => ${call}`,
  })
  const { output } = await autumn(root, ['worker', '--profile', 'prod'], { env })
  expect(output).toContain(words)
})

test('an app without mail can have a deliverLater of its own', async () => {
  const root = makeApp(undefined, {
    'app/routes/parcel.ts': `export const POST = () => globalThis.courier.deliverLater()`,
  })
  const { output } = await autumn(root, ['worker', '--profile', 'prod'], { env })
  expect(output).toContain('The app has no jobs or schedules.')
})
