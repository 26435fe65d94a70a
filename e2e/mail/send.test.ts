import { mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { simpleParser } from 'mailparser'
import { generate } from 'selfsigned'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { MailError, mailer } from '../../packages/autumn-web/src/features/mail/index.ts'
import { mailQueuePlugin } from '../../packages/autumn-web/src/features/mail/deliver-later.ts'
import { boot } from '../../packages/autumn-web/src/server/runtime/boot.ts'
import { startSmtp } from '../support/smtp.ts'

const hello = { to: 'ada@example.com', subject: 'Hello', text: 'Hello.' }
const folder = () => mkdtempSync(join(process.env.E2E_FOLDER!, 'mail-'))

async function open({
  env = {},
  mail = {},
  profile = 'prod',
  extend = (_) => {},
  later = false,
} = {}) {
  const app = await boot(
    { builder: undefined, folders: {} },
    {
      root: folder(),
      role: 'web',
      defaultProfile: profile,
      env: { AUTUMN_SECURITY__SECRET: 'kq83Hd02mZpx71LwRb5Tn9Vc4Ye6Ug0Aj2Sf8Xo1', ...env },
      overrides: { mail, log: { level: 'silent' } },
      extend,
    },
  )
  if (later) app.install(mailQueuePlugin)
  await app.settle()
  onTestFinished(() => app.stop())
  return Object.assign(app, {
    send: (message) => app.run(() => mailer.send({ ...hello, ...message })),
    doctor: (name) => app.hooks.registry.doctorChecks.get(name)(app),
  })
}

async function server(options?) {
  const smtp = await startSmtp(options)
  onTestFinished(smtp.stop)
  return smtp
}

const transports = {
  async smtp() {
    const smtp = await server()
    return { app: await open({ env: smtp.env }), read: async () => smtp.received[0] }
  },
  async file() {
    const file_dir = join(folder(), 'new')
    const app = await open({ mail: { transport: 'file', file_dir } })
    async function read() {
      expect(readdirSync(file_dir)).toEqual([expect.stringMatching(/\.eml$/)])
      return simpleParser(readFileSync(join(file_dir, readdirSync(file_dir)[0])))
    }
    return { app, read }
  },
}

describe.for(['smtp', 'file'])('the %s transport', (name) => {
  test('carries both parts, the headers and the attachments', async () => {
    const { app, read } = await transports[name]()
    const receipt = await app.send({
      to: ['Ada <ada@example.com>', '"Hopper, Grace" <grace@example.com>'],
      bcc: 'hidden@example.com',
      replyTo: 'help@example.com',
      text: undefined,
      html: '<h1>Påsk</h1><table><tr><td>one</td><td>two</td></tr></table><a href="https://example.com/?a=1&amp;b=2">Go</a>',
      headers: { 'X-Campaign': 'spring' },
      attachments: [
        { filename: 'räkning.bin', content: new Uint8Array([0, 255, 10]) },
        { filename: 'a.csv', content: new Blob(['1,2']) },
      ],
    })
    const mail = await read()
    expect(receipt).toEqual({
      messageId: mail.messageId,
      accepted: ['ada@example.com', 'grace@example.com', 'hidden@example.com'],
      rejected: [],
    })
    expect(mail.to.value[1]).toEqual({ name: 'Hopper, Grace', address: 'grace@example.com' })
    expect(mail.headers.has('bcc')).toBe(name === 'file')
    expect(mail.headers.get('x-campaign')).toBe('spring')
    expect(mail.replyTo.text).toBe('help@example.com')
    expect(mail.html).toContain('<h1>Påsk</h1>')
    expect(mail.text.trim()).toBe('Påsk\n\none\n\ntwo\n\nGo <https://example.com/?a=1&b=2>')
    expect(mail.attachments.map((a) => [a.filename, a.contentType, [...a.content]])).toEqual([
      ['räkning.bin', 'application/octet-stream', [0, 255, 10]],
      ['a.csv', 'text/csv', [49, 44, 50]],
    ])
  })

  test.for([
    ['Hi\r\nBcc: eve@example.com', 'Hi Bcc: eve@example.com'],
    ['", <eve@example.com>, "x', '", <eve@example.com>, "x'],
    ['=?utf-8?b?aGk=?= and more', '=?utf-8?b?aGk=?= and more'],
    ['Åsa 日本語 🍂', 'Åsa 日本語 🍂'],
  ])('keeps %j as text in a subject and a name', async ([typed, shown]) => {
    const { app, read } = await transports[name]()
    await app.send({ subject: typed, to: { name: typed, address: 'ada@example.com' } })
    const mail = await read()
    expect(mail.subject).toBe(shown)
    expect(mail.to.value).toEqual([{ name: shown, address: 'ada@example.com' }])
    expect(mail.headers.has('bcc')).toBe(false)
    if (name === 'smtp') expect(mail.recipients).toEqual(['ada@example.com'])
  })
})

test('the log transport writes the recipients, the subject and the text', async () => {
  const app = await open()
  const info = vi.spyOn(app.log.named('mail'), 'info')
  await app.send({})
  expect(info).toHaveBeenCalledWith('Mail to ada@example.com: Hello', { text: 'Hello.' })
})

test('a mistake in a message is named, and nothing is sent', async () => {
  const smtp = await server()
  const app = await open({ env: smtp.env })
  const mistakes = [
    [{ to: 'ada@example.com, eve@example.com' }, 'to must be one address'],
    [{ to: 'x <eve@example.com> <ada@example.com>' }, 'to must be one address'],
    [{ to: 'eve@example.com, x <ada@example.com>' }, 'to must be one address'],
    [{ cc: { address: 'ada@example.com\r\nRCPT TO:<eve@example.com>' } }, 'cc must be one address'],
    [{ to: 'ada' }, 'to must be one address'],
    [{ to: [] }, 'needs a recipient'],
    [{ subject: undefined }, 'needs a subject'],
    [{ text: undefined }, 'needs a body'],
    [{ html: { path: 'autumn.toml' } }, 'needs a body'],
    [{ attachments: [{ filename: 'a', content: { path: 'autumn.toml' } }] }, 'An attachment needs'],
    [{ headers: { Bcc: 'eve@example.com' } }, 'own fields'],
    [{ headers: { 'A: b\r\nC': 'd' } }, 'not a valid name'],
  ]
  for (const [message, words] of mistakes) {
    await expect(app.send(message)).rejects.toMatchObject({
      permanent: true,
      message: expect.stringContaining(words),
    })
  }
  expect(smtp.offered).toEqual([])
})

describe('SMTP', () => {
  const certificate = generate([{ name: 'commonName', value: 'test' }], {
    keyType: 'ec',
    algorithm: 'sha256',
    extensions: [{ name: 'subjectAltName', altNames: [{ type: 7, ip: '127.0.0.1' }] }],
  })

  test('tells permanent refusals from temporary ones, and reports partial ones', async () => {
    const smtp = await server()
    const app = await open({ env: smtp.env })
    smtp.refuse.set('gone@example.com', 550).set('full@example.com', 452)
    const outcome = (to) => app.send({ to }).catch((error) => error)
    expect(await outcome('gone@example.com')).toBeInstanceOf(MailError)
    expect(await outcome('gone@example.com')).toMatchObject({ permanent: true })
    expect(await outcome('full@example.com')).toMatchObject({ permanent: false })
    expect(await outcome(['full@example.com', 'gone@example.com'])).toMatchObject({
      permanent: false,
    })
    expect(await outcome(['ada@example.com', 'gone@example.com'])).toMatchObject({
      accepted: ['ada@example.com'],
      rejected: ['gone@example.com'],
    })
    await smtp.stop()
    expect(await outcome('ada@example.com')).toMatchObject({ permanent: false })
    const counts = app.metrics.all.get('autumn_mail_deliveries_total').read()
    expect(counts).toEqual([
      { labels: ['smtp', 'failed'], value: 5 },
      { labels: ['smtp', 'partial'], value: 1 },
    ])
  })

  test('sends neither mail nor password to a server that does not offer STARTTLS', async () => {
    const onAuth = vi.fn()
    const smtp = await server({ allowInsecureAuth: true, onAuth })
    const app = await open({
      env: { ...smtp.env, SMTP_PASSWORD: 'right' },
      mail: { smtp: { tls: 'starttls', username: 'app', password_env: 'SMTP_PASSWORD' } },
    })
    await expect(app.send({})).rejects.toMatchObject({
      permanent: false,
      message: expect.stringContaining('STARTTLS'),
    })
    expect(onAuth).not.toHaveBeenCalled()
    expect(smtp.offered).toEqual([])
  })

  test.for(['starttls', 'tls'])('with %s, checks the certificate and signs in', async (tls) => {
    const { cert, private: key } = await certificate
    const ca_file = join(folder(), 'ca.pem')
    // As PowerShell saves it.
    writeFileSync(ca_file, `\uFEFF${cert}`, tls === 'tls' ? 'utf16le' : 'utf8')
    const smtp = await server({
      cert,
      key,
      secure: tls === 'tls',
      disabledCommands: [],
      authOptional: false,
      onAuth: ({ username, password }, _session, done) =>
        password === 'right' ? done(null, { user: username }) : done(new Error('Wrong password')),
    })
    const send = async (SMTP_PASSWORD, more) => {
      const mail = { smtp: { tls, username: 'app', password_env: 'SMTP_PASSWORD', ...more } }
      return (await open({ env: { ...smtp.env, SMTP_PASSWORD }, mail })).send({})
    }
    await expect(send('right', {})).rejects.toThrow(/certificate/)
    await expect(send('wrong', { ca_file })).rejects.toMatchObject({
      permanent: false,
      message: expect.stringContaining('Wrong password'),
    })
    await send('right', { ca_file })
    expect(smtp.received).toMatchObject([{ secure: true }])
  })

  test('the doctor and the health check say whether the server answers', async () => {
    const smtp = await server()
    expect(await (await open({ env: smtp.env })).doctor('mail')).toMatchObject({ status: 'pass' })
    await smtp.stop()
    const app = await open({ env: smtp.env })
    expect(await app.doctor('mail')).toMatchObject({
      status: 'fail',
      message: expect.stringContaining(`127.0.0.1:${smtp.port}`),
    })
    const { check, critical } = app.hooks.registry.healthChecks.get('mail')
    await expect(check(app)).rejects.toThrow('ECONNREFUSED')
    expect(critical).toBe(false)
  })
})

describe('guards', () => {
  const smtp = { transport: 'smtp', from: 'a@example.com' }
  const host = '127.0.0.1'

  test.for([
    [{}, 'mail.allow_log_in_production = true'],
    [{ transport: 'file' }, 'mail.allow_log_in_production = true'],
    [smtp, 'Set mail.smtp.host'],
    [{ transport: 'smtp', smtp: { host } }, 'Set mail.from'],
    [{ ...smtp, from: 'Acme', smtp: { host } }, 'mail.from is "Acme"'],
    [{ ...smtp, smtp: { host, username: 'app' } }, 'password_env'],
    [
      { ...smtp, smtp: { host, username: 'app', password_env: 'SMTP_PASSWORD' } },
      'in SMTP_PASSWORD',
    ],
    [{ ...smtp, smtp: { host, ca_file: 'no.pem' } }, 'no.pem is missing'],
  ])('production does not start with %j', async ([mail, words]) => {
    const app = await open({ mail })
    expect(await app.doctor('mail')).toMatchObject({ status: 'fail' })
    await expect(app.start()).rejects.toThrow(words)
  })

  test('the standalone profile, and production that has agreed, start with the log', async () => {
    const standalone = await open({ profile: 'standalone' })
    await standalone.start()
    expect(await standalone.doctor('mail')).toMatchObject({ status: 'warn' })
    const agreed = await open({ mail: { allow_log_in_production: true } })
    await agreed.start()
    expect(agreed.state).toBe('running')
  })

  test('production does not start with deliverLater and no durable queue', async () => {
    const app = await open({ mail: { allow_log_in_production: true }, later: true })
    expect(await app.doctor('mail.queue')).toMatchObject({ status: 'fail' })
    await expect(app.start()).rejects.toThrow('mail.allow_in_process_deliver_later_in_production')
  })

  test('the in-process queue, once agreed to, retries and finishes before the app stops', async () => {
    const smtp = await server()
    const mail = { allow_in_process_deliver_later_in_production: true, retry_delay_secs: 3000 }
    const app = await open({ env: smtp.env, mail, later: true })
    await app.start()
    smtp.refuse.set('ada@example.com', 451)
    await app.run(() => mailer.deliverLater(hello))
    await expect.poll(() => app.metrics.all.has('autumn_mail_deliveries_total')).toBe(true)
    smtp.refuse.clear()
    await app.stop()
    expect(smtp.offered).toHaveLength(2)
    expect(smtp.received).toHaveLength(1)
  })

  test('a queue of the app’s own gets mail that survives JSON', async () => {
    const smtp = await server()
    const kept = []
    const queue = { enqueue: (mail) => kept.push(JSON.stringify(mail)) }
    const app = await open({
      env: smtp.env,
      later: true,
      extend: (b) => b.withMailDeliveryQueue(queue),
    })
    await app.start()
    const attachments = [{ filename: 'a.bin', content: new Uint8Array([0, 255]) }]
    await app.run(() => mailer.deliverLater({ ...hello, attachments }))
    expect(smtp.offered).toEqual([])
    await app.run(() => mailer.send(JSON.parse(kept[0])))
    expect(smtp.received[0].messageId).toBe(JSON.parse(kept[0]).messageId)
    expect([...smtp.received[0].attachments[0].content]).toEqual([0, 255])
  })
})
