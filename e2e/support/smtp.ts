import { once } from 'node:events'
import type { Readable } from 'node:stream'
import { type ParsedMail, simpleParser } from 'mailparser'
import { SMTPServer, type SMTPServerOptions, type SMTPServerSession } from 'smtp-server'
import { type Env, freePort, until } from './processes.ts'

export interface ReceivedMail extends ParsedMail {
  /** The envelope's, so `Bcc` is among them. */
  recipients: string[]
  secure: boolean
  raw: string
}

export interface Smtp {
  port: number
  /** Points an app at this server. */
  env: Env
  received: ReceivedMail[]
  /** Every recipient that was offered, accepted or not. */
  offered: string[]
  /** Reply codes with which to refuse recipients, by address. */
  refuse: Map<string, number>
  /** Waits for the first mail to this address. */
  waitFor(recipient: string): Promise<ReceivedMail>
  stop(): Promise<void>
  /** Comes back on the same port, with what it has received. */
  restart(): Promise<void>
}

/** An SMTP server on loopback: by default in plain text, and open to anyone. */
export async function startSmtp(options: SMTPServerOptions = {}): Promise<Smtp> {
  const port = await freePort()
  const received: ReceivedMail[] = []
  const offered: string[] = []
  const refuse = new Map<string, number>()
  let server: SMTPServer | undefined

  async function receive(stream: Readable, { envelope, secure }: SMTPServerSession): Promise<void> {
    const recipients = envelope.rcptTo.map(({ address }) => address)
    const raw = Buffer.concat(await stream.toArray())
    received.push({ ...(await simpleParser(raw)), recipients, secure, raw: raw.toString() })
  }

  async function stop(): Promise<void> {
    const running = server
    server = undefined
    if (running) await new Promise<void>((resolve) => running.close(resolve))
  }

  async function restart(): Promise<void> {
    await stop()
    server = new SMTPServer({
      authOptional: true,
      disabledCommands: ['STARTTLS'],
      disableReverseLookup: true,
      closeTimeout: 1,
      onRcptTo({ address }, _session, done) {
        offered.push(address)
        const responseCode = refuse.get(address)
        done(responseCode ? Object.assign(new Error('Refused'), { responseCode }) : undefined)
      },
      // It fails when the sender is killed halfway through a message.
      onData: (stream, session, done) => void receive(stream, session).then(() => done(), done),
      ...options,
    })
    // A client that is killed resets its connection.
    server.on('error', () => {})
    await once(server.listen(port, '127.0.0.1'), 'listening')
  }

  await restart()
  return {
    port,
    env: {
      AUTUMN_MAIL__TRANSPORT: 'smtp',
      AUTUMN_MAIL__FROM: 'Test <noreply@example.com>',
      AUTUMN_MAIL__SMTP__HOST: '127.0.0.1',
      AUTUMN_MAIL__SMTP__PORT: String(port),
      AUTUMN_MAIL__SMTP__TLS: 'none',
    },
    received,
    offered,
    refuse,
    waitFor: (recipient) =>
      until(
        () => received.find((mail) => mail.recipients.includes(recipient)),
        `a mail to ${recipient}`,
      ),
    stop,
    restart,
  }
}
