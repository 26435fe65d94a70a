import { createToken } from 'autumn-web/auth'
import { db } from 'autumn-web/db'
import { job } from 'autumn-web/jobs'
import { mailer } from 'autumn-web/mail'

// In a job, so that the form takes as long for any address, and no token waits in the mail queue.
export const mailResetLink = job(
  { name: 'mail-reset-link' },
  async ({ email, page }: { email: string; page: string }) => {
    const user = await db.user.findUnique({ where: { email } })
    if (!user) return

    const { token, hash } = createToken()
    const reset = { tokenHash: hash, expiresAt: new Date(Date.now() + 60 * 60 * 1000) }
    await db.passwordReset.upsert({
      where: { userId: user.id },
      create: { userId: user.id, ...reset },
      update: reset,
    })
    await mailer.send({
      to: user.email,
      subject: 'Reset your password',
      text: [
        'Someone asked to reset your password. If it was not you, ignore this mail.',
        'To choose a new password, open this link within an hour:',
        `${page}?token=${token}`,
      ].join('\n\n'),
    })
  },
)
