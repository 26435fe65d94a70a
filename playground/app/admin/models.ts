import { adminModel } from 'autumn-web/admin'
import { Email } from '../auth/users.ts'

export const PostAdmin = adminModel('Post', {
  sort: '-createdAt',
  fields: { coverKey: { exclude: true } },
})

export const CommentAdmin = adminModel('Comment', { title: 'body', sort: '-createdAt' })

export const UserAdmin = adminModel('User', {
  title: 'email',
  fields: { email: { schema: Email }, role: { options: ['user', 'admin'] } },
})
