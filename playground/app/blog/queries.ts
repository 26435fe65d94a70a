import { db, escapeLike, type Row } from 'autumn-web/db'

const PAGE_SIZE = 6

export type Listed = Row<'Post'> & { author: { email: string } }

/** One page of the published posts, newest first, by the `q` and `page` of a query. */
export async function searchPosts(
  query: URLSearchParams,
): Promise<{ posts: Listed[]; q: string; page: number; pages: number; total: number }> {
  const q = query.get('q')?.replaceAll('\0', '').trim() ?? ''
  const text = { contains: escapeLike(q), mode: 'insensitive' } as const
  const where = { published: true, OR: [{ title: text }, { body: text }] }
  const total = await db.$replica.post.count({ where })
  const pages = Math.max(1, Math.ceil(total / PAGE_SIZE))
  const page = Math.min(Math.max(Math.trunc(Number(query.get('page'))) || 1, 1), pages)
  const posts = await db.$replica.post.findMany({
    where,
    include: { author: { select: { email: true } } },
    orderBy: [{ createdAt: 'desc' }, { id: 'desc' }],
    skip: (page - 1) * PAGE_SIZE,
    take: PAGE_SIZE,
  })
  return { posts, q, page, pages, total }
}
