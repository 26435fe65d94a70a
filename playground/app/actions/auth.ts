'use server'
import { action, announce, invalid, rateLimit, redirect } from 'autumn-web'
import {
  currentUser,
  publicUrl,
  requireUser,
  returnPath,
  signIn,
  verifyPassword,
} from 'autumn-web/auth'
import { db } from 'autumn-web/db'
import { z } from 'zod'
import { addUser, Email, findReset, NewPassword, NewUser, setPassword } from '../auth/users.ts'
import { mailResetLink } from '../jobs/mail-reset-link.ts'

const perVisitor = rateLimit({ name: 'auth', limit: 30, window: 60 })
const guesses = rateLimit({ name: 'password-guesses', limit: 10, window: 15 * 60 })
const resetMails = rateLimit({ name: 'reset-mails', limit: 5, window: 60 * 60 })

const Password = z.string().min(1, 'Enter your password.')

export const signUp = action(
  NewUser,
  async (input) => {
    // The answer is the same for a taken address, so it tells nobody who has an account.
    await addUser(input)
    announce('You can now sign in. If you already had an account, its password is unchanged.')
    redirect('/login')
  },
  { middleware: [perVisitor] },
)

export const logIn = action(
  z.object({ email: Email, password: Password, next: z.string().optional() }),
  async ({ email, password, next }) => {
    await guesses.hit(email)
    const user = await db.user.findUnique({ where: { email } })
    const correct = await verifyPassword(password, user?.passwordHash)
    if (!user || !correct) return invalid({}, 'The email address or password is not right.')
    await guesses.reset(email)
    await signIn(user)
    announce('You are signed in.')
    redirect(returnPath(next, '/account'))
  },
  { middleware: [perVisitor] },
)

export const changePassword = action(
  z.object({ currentPassword: Password, password: NewPassword }),
  async ({ currentPassword, password }) => {
    const { id, email } = await currentUser({ required: true })
    await guesses.hit(email)
    const { passwordHash } = await db.user.findUniqueOrThrow({ where: { id } })
    if (!(await verifyPassword(currentPassword, passwordHash))) {
      return invalid({ currentPassword: 'That is not your current password.' })
    }
    await guesses.reset(email)
    await signIn(await setPassword(id, password))
    announce('Your password is changed, and your other devices are signed out.')
    redirect('/account')
  },
  { middleware: [requireUser()] },
)

export const requestReset = action(
  z.object({ email: Email }),
  async ({ email }) => {
    await resetMails.hit(email)
    await mailResetLink.enqueue({ email, page: publicUrl('/reset-password') })
    announce('If that address has an account, a link to reset its password is on its way.')
    redirect('/login')
  },
  { middleware: [perVisitor] },
)

export const resetPassword = action(
  z.object({ token: z.string(), password: NewPassword }),
  async ({ token, password }) => {
    const reset = await findReset(token)
    // Of two requests with one link, only one deletes the row.
    const used =
      reset && (await db.passwordReset.deleteMany({ where: { tokenHash: reset.tokenHash } }))
    if (!reset || !used?.count) return invalid({}, 'This link no longer works.')
    await setPassword(reset.userId, password)
    await guesses.reset(reset.user.email)
    announce('Your password is changed. Sign in with the new one.')
    redirect('/login')
  },
  { middleware: [perVisitor] },
)
