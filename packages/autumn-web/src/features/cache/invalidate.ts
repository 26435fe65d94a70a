import { currentApp, whenCommitted } from '../../plugin/index.ts'
import { entriesOf } from './entries.ts'
import { checkNames } from './options.ts'

/**
 * Drops the results and responses that have one of these keys, tags or paths. Inside a transaction
 * it takes effect at the commit. If the store is down, it still resolves, and is retried until it
 * succeeds.
 *
 * @example await invalidate('posts', `posts:${post.id}`)
 */
export async function invalidate(...keys: string[]): Promise<void> {
  const app = currentApp('invalidate()')
  if (checkNames('invalidate()', keys).length === 0) return
  await whenCommitted(app, () =>
    app.trace('cache.invalidate', {}, () => entriesOf(app).invalidate(keys)),
  )
}
