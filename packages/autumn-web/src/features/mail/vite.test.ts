import { expect, test } from 'vitest'
import { usesDeliverLater } from './vite.ts'

test.for([
  ['mailer.deliverLater(mail)', true],
  ['mailer\n  ?.deliverLater(mail)', true],
  ["mailer['deliverLater'](mail)", true],
  ['const { deliverLater: later } = mailer', true],
  ['/* a */ mails.forEach(mailer.deliverLater)', true],
  ['mailer.send(mail) // or mailer.deliverLater(mail)', false],
  ['/*\nmailer.deliverLater(mail)\n*/', false],
  ["log('mailer.deliverLater(mail)', `.deliverLater`)", false],
  ['const page = <code>mailer.deliverLater()</code>', false],
  ['const deliverLater = { deliverLater: true }; options[deliverLater]', false],
])('%s: %s', ([code, uses]) => expect(usesDeliverLater(code)).toBe(uses))
