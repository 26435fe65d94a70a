import { href } from 'autumn-web'
import { cacheResponse } from 'autumn-web/cache'
import { db } from 'autumn-web/db'
import { Link } from 'autumn-web/ui'
import type { ReactNode } from 'react'

// The model hooks in app/app.ts invalidate this tag whenever a post changes.
export const middleware = [cacheResponse({ ttl: 600, tags: ['posts'] })]

const month = new Intl.DateTimeFormat('en-GB', { month: 'long', year: 'numeric', timeZone: 'UTC' })

export default async function Archive(): Promise<ReactNode> {
  // From the primary: what a lagging replica gave would be kept for ten minutes.
  const posts = await db.post.findMany({
    where: { published: true },
    select: { slug: true, title: true, createdAt: true },
    orderBy: { createdAt: 'desc' },
  })
  const months = Map.groupBy(posts, (post) => month.format(post.createdAt))
  return (
    <>
      <title>Archive</title>
      <h1>Archive</h1>
      {posts.length === 0 && <p>Nothing has been published yet.</p>}
      {[...months].map(([name, some]) => (
        <section key={name} className="mt-8">
          <h2 className="mb-2">{name}</h2>
          <ul className="space-y-2">
            {some.map(({ slug, title }) => (
              <li key={slug}>
                <Link href={href('/posts/[slug]', { slug })}>{title}</Link>
              </li>
            ))}
          </ul>
        </section>
      ))}
    </>
  )
}
