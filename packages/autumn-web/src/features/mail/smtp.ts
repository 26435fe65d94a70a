import { createTransport, type NodemailerError } from 'nodemailer'
import type { App } from '../../plugin/index.ts'
import { readCaCertificates } from './ca-certificates.ts'
import { mailSection } from './config.ts'
import { MailError } from './error.ts'
import { toNodemailer } from './mime.ts'
import type { Transport } from './transport.ts'

const AUTHENTICATION_REQUIRED = 530

/**
 * Only a refusal of this message is final. A wrong password or a failed TLS upgrade also comes
 * with a 5xx code, but the mail should go out once that has been mended.
 */
function isPermanent({ code, responseCode }: NodemailerError): boolean {
  if (code !== 'EENVELOPE' && code !== 'EMESSAGE' && code !== 'EMAXRECIPIENTS') return false
  return !responseCode || (responseCode >= 500 && responseCode !== AUTHENTICATION_REQUIRED)
}

export function smtpTransport(app: App): Transport {
  const { host, tls, username, password_env, ca_file, ...config } = app.section(mailSection).smtp
  const port = config.port ?? (tls === 'tls' ? 465 : 587)
  const timeout = config.timeout_secs * 1000
  const smtp = createTransport({
    pool: true,
    // The pool would resend after a dropped connection, unknown to a caller who retries too.
    maxRequeues: 0,
    host,
    port,
    secure: tls === 'tls',
    requireTLS: tls === 'starttls',
    ignoreTLS: tls === 'none',
    tls: ca_file ? { ca: readCaCertificates(app.root, ca_file) } : {},
    auth: username ? { user: username, pass: app.config.env[password_env ?? ''] } : undefined,
    connectionTimeout: timeout,
    greetingTimeout: timeout,
    socketTimeout: timeout,
  })
  app.onStop(() => smtp.close())

  function fail(cause: NodemailerError): never {
    throw new MailError(`SMTP at ${host}:${port} failed: ${cause.message}`, {
      permanent: isPermanent(cause),
      cause,
    })
  }
  return {
    async deliver(mail, to) {
      const envelope = { from: mail.from.address, to }
      const { rejected } = await smtp.sendMail({ ...toNodemailer(mail), envelope }).catch(fail)
      return { rejected }
    },
    verify: () => smtp.verify().catch(fail),
  }
}
