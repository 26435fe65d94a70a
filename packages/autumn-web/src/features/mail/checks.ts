import type { App, Diagnosis } from '../../plugin/index.ts'
import { readCaCertificates } from './ca-certificates.ts'
import { mailSection } from './config.ts'
import { transportOf } from './transport.ts'

const fail = (message: string, fix: string): Diagnosis => ({ status: 'fail', message, fix })

function* smtpProblems(app: App): Generator<Diagnosis> {
  const { from, smtp } = app.section(mailSection)
  if (!smtp.host) yield fail('The SMTP transport has no server.', 'Set mail.smtp.host.')
  if (!from)
    yield fail('The SMTP transport has no sender.', 'Set mail.from = "Acme <noreply@example.com>".')
  if (!smtp.username !== !smtp.password_env) {
    yield fail(
      'SMTP has only half of its credentials.',
      'Set both mail.smtp.username and mail.smtp.password_env, or neither.',
    )
  }
  // The name is not repeated, in case it is the password itself.
  if (smtp.password_env && !app.config.env[smtp.password_env]) {
    const named = /^[A-Z][A-Z\d]*(_[A-Z\d]+)+$/.test(smtp.password_env)
    yield fail(
      'The environment variable that mail.smtp.password_env names is not set.',
      `Put the SMTP password in ${named ? smtp.password_env : 'that variable'}.`,
    )
  }
  try {
    if (smtp.ca_file) readCaCertificates(app.root, smtp.ca_file)
  } catch (error) {
    yield fail((error as Error).message, 'Correct mail.smtp.ca_file.')
  }
}

function undelivered(app: App): Diagnosis | undefined {
  const { transport, allow_log_in_production: accepted } = app.section(mailSection)
  if (transport === 'smtp' || accepted || !app.deployed) return undefined
  return {
    status: app.mode === 'prod' ? 'fail' : 'warn',
    message: `mail.transport is "${transport}", so no mail reaches anyone.`,
    fix: 'Set mail.transport = "smtp", or accept that with mail.allow_log_in_production = true.',
  }
}

/** Everything that is wrong with `[mail]`. */
export async function checkSettings(app: App): Promise<Diagnosis[]> {
  const config = app.section(mailSection)
  const found: Diagnosis[] = []
  for (const key of ['from', 'reply_to'] as const) {
    if (config[key] === undefined) continue
    const { mailbox } = await import('./address.ts')
    try {
      mailbox(config[key], key)
    } catch {
      const message = `mail.${key} is ${JSON.stringify(config[key])}, which is not one address.`
      found.push(fail(message, 'Write it as "Acme <noreply@example.com>".'))
    }
  }
  if (config.transport === 'smtp') found.push(...smtpProblems(app))
  const lost = undelivered(app)
  // A command's output is no place for a warning about the deployment.
  if (lost && (lost.status === 'fail' || app.role !== 'command')) found.push(lost)
  return found
}

/** For settings that `checkSettings` has not refused. */
export async function diagnoseMail(app: App): Promise<Diagnosis> {
  const problem = undelivered(app)
  if (problem) return problem
  const { transport, smtp } = app.section(mailSection)
  if (transport !== 'smtp') return { status: 'pass', message: `Mail goes to "${transport}".` }
  try {
    await (
      await transportOf(app)
    ).verify!()
  } catch (error) {
    return fail((error as Error).message, 'Check the server and the settings in [mail.smtp].')
  }
  if (smtp.tls === 'none' && smtp.username) {
    return {
      status: 'warn',
      message: 'The SMTP password travels in plain text.',
      fix: 'Set mail.smtp.tls = "starttls".',
    }
  }
  return { status: 'pass', message: `SMTP at ${smtp.host} accepts connections.` }
}
