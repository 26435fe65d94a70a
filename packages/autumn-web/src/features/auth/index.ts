// Tests sign in without a login page through `signedInCookie` in ./testing.ts.
export type { AuthOptions, AuthUser, Login, Register } from './options.ts'
export { hashPassword, verifyPassword } from './password.ts'
export { auth } from './plugin.ts'
export { authorize, type Policy, policy } from './policy.ts'
export { createToken, hashToken } from './token.ts'
export { publicUrl, returnPath } from './urls.ts'
export { currentUser, requireRole, requireUser, signIn, signOut } from './user.ts'
