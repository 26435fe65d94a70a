import { SetupError } from 'autumn-web'
import { auth, hashPassword, hashToken } from 'autumn-web/auth'
import { db, modelHooks } from 'autumn-web/db'
import { z } from 'zod'

/** In lower case, so that addresses match however they are typed. */
export const Email = z
  .string()
  .trim()
  .toLowerCase()
  .max(254, 'Use 254 characters at most.')
  .pipe(z.email({ pattern: z.regexes.html5Email, error: 'Enter an address like ada@example.com.' }))

export const NewPassword = z
  .string()
  .min(8, 'Use at least 8 characters.')
  .max(256, 'Use 256 characters at most.')

export const NewUser = z.object({ email: Email, password: NewPassword })

/** Resolves to false if the address is taken. */
export async function addUser({ email, password }: z.output<typeof NewUser>, role?: string) {
  const data = { email, role, passwordHash: await hashPassword(password) }
  const { count } = await db.user.createMany({ data, skipDuplicates: true })
  return count === 1
}

/** Signs the user out everywhere, and voids any reset link. */
export async function setPassword(id: number, password: string) {
  const passwordHash = await hashPassword(password)
  await db.passwordReset.deleteMany({ where: { userId: id } })
  return db.user.update({ where: { id }, data: { passwordHash, logins: { deleteMany: {} } } })
}

/** The reset that a link's token stands for, unless it is used or has expired. */
export function findReset(token: string) {
  return db.passwordReset.findUnique({
    where: { tokenHash: hashToken(token), expiresAt: { gt: new Date() } },
    include: { user: { select: { email: true } } },
  })
}

export const users = auth({
  findUser: (id, loginId) =>
    db.user.findFirst({ where: { id: Number(id), logins: { some: { id: loginId } } } }),
  async onSignIn(user, login) {
    await db.login.deleteMany({ where: { userId: user.id, expiresAt: { lt: new Date() } } })
    await db.login.create({ data: { ...login, userId: user.id } })
  },
  onSignOut: (id) => db.login.deleteMany({ where: { id } }),
  async createUser({ role, ...user }) {
    if (!(await addUser(NewUser.parse(user), role))) {
      throw new SetupError(`${user.email} already has an account. Nothing was changed.`)
    }
  },
})

function lowerCase(_context: unknown, data: { email?: unknown }) {
  if (typeof data.email === 'string') data.email = data.email.trim().toLowerCase()
}

/** Covers addresses that are written elsewhere, such as in the admin. */
export const userHooks = modelHooks('User', { beforeCreate: lowerCase, beforeUpdate: lowerCase })

declare module 'autumn-web/auth' {
  interface Register {
    user: Awaited<ReturnType<typeof setPassword>>
  }
}
