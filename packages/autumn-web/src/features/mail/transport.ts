import { randomBytes } from 'node:crypto'
import { mkdir, rename, writeFile } from 'node:fs/promises'
import { join, resolve } from 'node:path'
import { type App, defineService } from '../../plugin/index.ts'
import { mailSection } from './config.ts'
import type { RenderedMail } from './types.ts'

export interface Transport {
  /** Throws a `MailError` unless at least one of `recipients` was accepted. */
  deliver(mail: RenderedMail, recipients: string[]): Promise<{ rejected: string[] } | void>
  /** Connects and signs in, and sends nothing. */
  verify?(): Promise<unknown>
}

function logTransport(app: App): Transport {
  return {
    async deliver({ subject, text }, to) {
      const heading = `Mail to ${to.join(', ')}: ${subject}`
      // In a terminal the text gets lines of its own, so that its links can be followed.
      if (app.logs.json) app.log.named('mail').info(heading, { text })
      else app.log.named('mail').info(`${heading}\n${text}`)
    },
  }
}

function fileTransport(app: App): Transport {
  const folder = resolve(app.root, app.section(mailSection).file_dir)
  return {
    async deliver(mail) {
      const { toEml } = await import('./mime.ts')
      const time = new Date().toISOString().replaceAll(':', '')
      const file = join(folder, `${time}-${randomBytes(4).toString('hex')}.eml`)
      await mkdir(folder, { recursive: true })
      // Whoever watches the folder never sees half a message.
      await writeFile(`${file}.part`, await toEml(mail), { mode: 0o600 })
      await rename(`${file}.part`, file)
      app.log.named('mail').info(`Wrote ${file}`)
    },
  }
}

export const transportOf = defineService('mail.transport', async (app): Promise<Transport> => {
  const { transport } = app.section(mailSection)
  if (transport === 'smtp') return (await import('./smtp.ts')).smtpTransport(app)
  if (transport === 'file') return fileTransport(app)
  // What is delivered is also kept in the outbox, which is all that `memory` needs.
  return transport === 'log' ? logTransport(app) : { deliver: async () => {} }
})
