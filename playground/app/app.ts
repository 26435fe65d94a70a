import { createApp } from 'autumn-web'
import { type HookContext, modelHooks } from 'autumn-web/db'
import { users } from './auth/users.ts'
import { prepareDemo } from './blog/demo.ts'

const expire = (context: HookContext): void => context.invalidate('posts')

export default createApp()
  .plugin(users)
  .plugin(modelHooks('Post', { afterCreate: expire, afterUpdate: expire, afterDelete: expire }))
  .withExtension('demo', {})
  .onStart(prepareDemo)
