import { type AuthUser, policy } from 'autumn-web/auth'
import type { Row } from 'autumn-web/db'

const owns = (user: AuthUser | null, post: Row<'Post'>): boolean =>
  user?.role === 'admin' || user?.id === post.authorId

export const postPolicy = policy({
  view: (user, post: Row<'Post'>) => post.published || owns(user, post),
  update: owns,
  delete: owns,
})
