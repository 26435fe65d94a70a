import { createApp } from 'autumn-web'
import { admin } from 'autumn-web/admin'
import { type HookContext, modelHooks } from 'autumn-web/db'
import { CommentAdmin, PostAdmin, UserAdmin } from './admin/models.ts'
import { users } from './auth/users.ts'
import { prepareDemo } from './blog/demo.ts'

const expire = (context: HookContext): void => context.invalidate('posts')

export default createApp()
  .plugin(users)
  .plugin(
    admin().requireRole('admin').register(PostAdmin).register(CommentAdmin).register(UserAdmin),
  )
  .plugin(modelHooks('Post', { afterCreate: expire, afterUpdate: expire, afterDelete: expire }))
  .withExtension('demo', {})
  .onStart(prepareDemo)
